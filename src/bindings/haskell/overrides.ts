/** What the GIR files don't tell: the bindings' own overrides, and facts known only at run time. */
import { qualifiedName } from '../../model/library.js';
import type { Entry } from '../../model/types.js';

const VISIBLE_CLASS_STRUCTS = new Set([
  'GObject.InitiallyUnownedClass',
  'GObject.ObjectClass',
  'Gtk.ContainerClass',
  'Gtk.WidgetClass',
]);

/** Interfaces that are registered without GObject as a prerequisite. */
const PLAIN_INTERFACES = new Set([
  'GObject.TypePlugin',
  'Gtk-3.0.CellAccessibleParent',
  'Gtk-3.0.StyleProvider',
  'Gtk.TreeDragDest',
  'Gtk.TreeDragSource',
]);

export function isVisibleClassStruct(entry: Entry): boolean {
  return VISIBLE_CLASS_STRUCTS.has(qualifiedName(entry));
}

export function isPlainInterface(entry: Entry): boolean {
  const { namespaceId, name } = entry;
  return (
    PLAIN_INTERFACES.has(qualifiedName(entry)) || PLAIN_INTERFACES.has(`${namespaceId}.${name}`)
  );
}

/** Key values are signed in the GIR file, and unsigned wherever they are used. */
export function isKeyValue({ namespace, name }: Entry): boolean {
  return namespace === 'Gdk' && name.startsWith('KEY_');
}
