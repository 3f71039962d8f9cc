/** Gnome::Gtk4 goes by C types. Methods take Raku's own types, and what C calls takes native ones. */
import { isEnumeration } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import type { TypeRef } from '../../model/types.js';
import { cTypeOf, structOf, type CType, type Typed } from '../common/c-type.js';
import { code, typeName, type Token } from '../tokens.js';

// prettier-ignore
const NUMBERS = new Map([
  ...['boolean', '_Bool'].map((name) => [name, 'Bool'] as const),
  ...['float', 'double'].map((name) => [name, 'Num'] as const),
  ...['char', 'short', 'int', 'long', 'size', 'ssize', 'int8', 'int16', 'int32', 'int64']
    .map((name) => [name, 'Int'] as const),
  ...['uchar', 'ushort', 'uint', 'ulong', 'unichar', 'uint8', 'uint16', 'uint32', 'uint64']
    .map((name) => [name, 'UInt'] as const),
]);

/** A C type's name without GLib's prefix: `int` for both `int` and `gint`. */
function stemOf({ base }: CType): string {
  return base === 'gconstpointer' ? 'pointer' : base.replace(/^g/, '').replace('unsigned ', 'u');
}

function elementOf(type: TypeRef): TypeRef {
  return type.kind === 'array' && type.container === 'c' ? elementOf(type.of) : type;
}

function parameterised(outer: string, inner: string): Token[] {
  return code`${typeName(outer)}[${typeName(inner)}]`;
}

export const ERROR_TYPE = parameterised('CArray', 'N-Error');

/** The types that are spelled alike in a method's signature and in native code. */
function sharedType(scope: Scope, type: TypeRef, cType: CType): Token[] | undefined {
  const stem = stemOf(cType);
  const depth = cType.pointers.length;
  if ((stem === 'char' || stem === 'uchar') && depth === 1) return [typeName('Str')];
  if (stem === 'pointer' && depth === 0) return [typeName('gpointer')];
  if (cType.base === 'GType' && depth === 0) return [typeName('GType')];
  const entry = structOf(scope, elementOf(type))?.entry;
  const isCairo = entry?.namespace === 'cairo';
  return isCairo ? [typeName(`Cairo::${cType.base}`, entry)] : undefined;
}

/** The type in a method's signature. As an input, most are coercions such as `Int()`. */
export function rakuType(scope: Scope, value: Typed, isInput: boolean): Token[] | undefined {
  const cType = cTypeOf(scope, value);
  const shared = sharedType(scope, value.type, cType);
  if (shared) return shared;
  const stem = stemOf(cType);
  const number = NUMBERS.get(stem);
  const coercion = isInput && '()';
  if (cType.pointers.length > 0) {
    if (stem === 'char') return parameterised('Array', 'Str');
    if (stem === 'pointer') return [typeName('Array')];
    if (stem.endsWith('size')) return parameterised('Array', 'gsize');
    if (number?.endsWith('Int')) return parameterised('Array', 'Int');
  }
  if (number) return code`${typeName(number)}${coercion}`;
  if (cType.base === 'GQuark') return [typeName('UInt')];

  const type = elementOf(value.type);
  const entry = resolveType(scope, type);
  if (isEnumeration(entry)) return [typeName(entry.kind === 'enum' ? entry.symbol : 'UInt', entry)];
  const struct = structOf(scope, type);
  if (!struct || unalias(scope, type) !== type) return undefined;
  if (type.kind === 'list') return code`${typeName(`N-${struct.name}`, struct.entry)}${coercion}`;
  const isObject = entry?.kind === 'class' || entry?.kind === 'interface';
  return code`${typeName('N-Object', struct.entry)}${isObject && coercion}`;
}

/** The type in a signal handler, a callback or a struct. */
export function nativeType(scope: Scope, value: Typed): Token[] | undefined {
  const cType = cTypeOf(scope, value);
  const shared = sharedType(scope, value.type, cType);
  if (shared) return shared;
  const stem = stemOf(cType);
  const depth = cType.pointers.length;
  if (NUMBERS.has(stem) || stem === 'pointer') {
    const name = stem === '_Bool' ? 'gboolean' : `g${stem}`;
    if (depth === 0) return [typeName(name)];
    if (stem === 'char') return [typeName('gchar-pptr')];
    return stem.endsWith('int') ? [typeName(`${name}-ptr`)] : parameterised('CArray', name);
  }
  if (cType.base === 'GQuark') return [typeName('GQuark')];
  const type = elementOf(value.type);
  const entry = resolveType(scope, type);
  if (isEnumeration(entry)) return [typeName(entry.kind === 'enum' ? 'GEnum' : 'GFlag', entry)];
  const struct = structOf(scope, type);
  return struct && [typeName('N-Object', struct.entry)];
}
