import type { GObject } from '../gobject/object.js';
import { Popover } from '../gtk/popover.js';
import type { Widget } from '../gtk/widget.js';
import type { Window } from '../gtk/window.js';

function ownerOf({ parent }: Widget): string {
  return parent ? parent.name.value || ownerOf(parent) : 'window';
}

/** A widget's name in the log. One made from a menu model is named after its owner: `file/Open`. */
function nameOf(widget: Widget): string | undefined {
  const { name, properties } = widget;
  if (name.value) return name.value;
  if (widget instanceof Popover) return `${ownerOf(widget)}/popover`;
  if (!properties.has('text')) return undefined;
  const isTitle = properties.get('role')?.value === 'title';
  return `${ownerOf(widget)}/${isTitle ? 'Back' : String(properties.get('text')?.value)}`;
}

/** The widgets and actions that the playground reports on, by name. */
export function namedObjects(window: Window): Map<string, GObject> {
  const named = new Map<string, GObject>();
  for (const widget of window.walk()) {
    const name = nameOf(widget);
    if (name) named.set(name, widget);
  }
  for (const [name, action] of window.application.value?.actions ?? []) named.set(name, action);
  return named;
}
