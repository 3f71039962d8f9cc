/** Parses C types, for the bindings that go by a value's C type rather than by its annotations. */
import { isCompound } from '../../model/entries.js';
import { findType, resolveType, type Scope } from '../../model/library.js';
import type { Compound, Parameter, TypeName, TypeRef } from '../../model/types.js';
import { spellingOf } from '../c/types.js';

export type Typed = Pick<Parameter, 'type'> &
  Partial<Pick<Parameter, 'direction' | 'callerAllocates'>>;

export interface CType {
  /** The type without stars and qualifiers: `char` for `const char**`. */
  readonly base: string;
  /** One item for each star, innermost first: whether what it points to is `const`. */
  readonly pointers: readonly boolean[];
}

export function cTypeOf(scope: Scope, { type, direction, callerAllocates }: Typed): CType {
  const isOut = direction !== undefined && direction !== 'in' && !callerAllocates;
  const spelling = spellingOf(scope, type) + (isOut && type.cType === undefined ? '*' : '');
  if (!/[* ]/.test(spelling)) return { base: spelling, pointers: [] };
  const levels = spelling.split('*').map((level) => level.split(' '));
  const words = levels[0]?.filter((word) => word && word !== 'const' && word !== 'volatile');
  return {
    base: words?.join(' ') || 'void',
    pointers: levels.slice(0, -1).map((level) => level.includes('const')),
  };
}

/** A struct or object type by name, with its entry if that is loaded. */
export interface Struct extends TypeName {
  readonly entry?: Compound;
}

export function asStruct(entry: Compound): Struct {
  return { namespace: entry.namespace, name: entry.name, entry };
}

/** The struct behind a type, counting GLib's containers as the structs that they are in C. */
export function structOf(scope: Scope, type: TypeRef): Struct | undefined {
  const container = 'container' in type ? type.container : type.kind === 'map' && 'GHashTable';
  if (container === 'c') return undefined;
  if (!container) {
    const entry = resolveType(scope, type);
    return isCompound(entry) ? asStruct(entry) : undefined;
  }
  const name = { namespace: 'GLib', name: container.slice(1) };
  const entry = findType(scope, name);
  return isCompound(entry) ? asStruct(entry) : name;
}
