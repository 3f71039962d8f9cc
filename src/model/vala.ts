/** What `valac` writes that no GIR file defines. */
import type { TypeName } from './types.js';

/** Vala's own kinds of string. */
export function isValaString({ namespace, name }: TypeName): boolean {
  return namespace === 'GLib' && (name === 'ObjectPath' || name === 'BusName');
}

/** A type of a namespace inside another: `Outer.Inner.Type`. */
export function isInNestedNamespace({ name }: TypeName): boolean {
  return name.includes('.');
}
