import { qualifiedName } from '../../model/library.js';
import type { TypeName } from '../../model/types.js';
import { camelCase, pascalCase } from '../casing.js';
import { withoutLeadingDigit } from '../common/naming.js';

// prettier-ignore
const RESERVED = new Set([
  'continue', 'default', 'double', 'false', 'int', 'interface', 'native', 'new', 'private', 'true',
]);

const RENAMES = new Map([
  ['...', '_elipse'],
  ['toString', 'toStr'],
]);

// prettier-ignore
const PUBLISHED = new Set([
  'Adw', 'GLib', 'GObject', 'Gdk', 'GdkPixbuf', 'Geoclue', 'Gio', 'Graphene', 'Gsk', 'Gst', 'Gtk', 'Pango',
  'PangoCairo', 'cairo',
]);

export function identifier(name: string): string {
  return RENAMES.get(name) ?? (RESERVED.has(name) ? `_${name}` : withoutLeadingDigit(name));
}

export function methodName(name: string): string {
  return identifier(camelCase(name));
}

export function className(type: TypeName): string {
  return qualifiedName(type) === 'GLib.String' ? 'GString' : withoutLeadingDigit(type.name);
}

/** The class of a namespace's functions: `Gtk`, `Glib`. */
export function namespaceClass(namespace: string): string {
  return pascalCase(namespace.toLowerCase());
}

export function packageOf(namespace: string): string | undefined {
  return PUBLISHED.has(namespace) ? `ch.bailu.gtk.${namespace.toLowerCase()}` : undefined;
}
