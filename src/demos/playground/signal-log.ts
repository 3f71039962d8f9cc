import { Variant } from '../gio/variant.js';
import { GObject } from '../gobject/object.js';
import type { Property } from '../gobject/property.js';
import { addSignal } from './log.js';

/** A property's value as the log shows it: `true`, `"Save"`, `bottom`, `'small'`. */
function formatValue({ value, nicks }: Property<unknown>): string {
  if (value instanceof Variant) return value.print();
  if (value instanceof GObject) return '(object)';
  if (value && typeof value === 'object') return `(${Object.values(value).join(', ')})`;
  return nicks ? String(value) : JSON.stringify(value);
}

/** Adds a line to the log for each signal that one of the objects emits. */
export function logSignals(log: HTMLElement, objects: ReadonlyMap<string, GObject>): void {
  for (const [name, object] of objects) {
    object.watch((signal, property) => {
      if (property) addSignal(log, name, `notify::${property.name}`, formatValue(property));
      else addSignal(log, name, signal);
    });
  }
}
