import { Variant } from '../gio/variant.js';
import { GObject } from '../gobject/object.js';
import type { Property } from '../gobject/property.js';

const MOST_LINES = 500;

/** A property's value as the log shows it: `true`, `"Save"`, `bottom`, `'small'`. */
function formatValue({ value, nicks }: Property<unknown>): string {
  if (value instanceof Variant) return value.print();
  if (value instanceof GObject) return '(object)';
  if (value && typeof value === 'object') return `(${Object.values(value).join(', ')})`;
  return nicks ? String(value) : JSON.stringify(value);
}

function part(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}

/** Adds a line to the log for each signal that one of the objects emits. */
export function logSignals(log: HTMLElement, objects: ReadonlyMap<string, GObject>): void {
  log.replaceChildren();
  for (const [name, object] of objects) {
    object.watch((signal, property) => {
      const line = log.appendChild(document.createElement('div'));
      line.append(
        part('span', name),
        ' ',
        part('b', property ? `notify::${property.name}` : signal),
      );
      if (property) line.append(' ', formatValue(property));
      if (log.childElementCount > MOST_LINES) log.firstElementChild?.remove();
      log.scrollTop = log.scrollHeight;
    });
  }
}
