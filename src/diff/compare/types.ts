/** Uses of types, compared across two scopes. */
import { supertypesOf } from '../../model/ancestry.js';
import { innerTypes, isCompound } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import type { ScalarName, TypeName, TypeRef } from '../../model/types.js';
import type { Sides } from '../comparison.js';

/** Names that GLib defines as the same C type on every platform. */
const SYNONYMS = new Map<ScalarName, ScalarName>([
  ['gint8', 'gchar'],
  ['guint8', 'guchar'],
  ['gint16', 'gshort'],
  ['guint16', 'gushort'],
  ['gint32', 'gint'],
  ['guint32', 'guint'],
]);

/** Identifies a type across versions, even if the compared namespace changed its name. */
export function typeKey(scope: Scope, { namespace, name }: TypeName): string {
  return `${namespace === scope.namespace.name ? '' : namespace}.${name}`;
}

/** A type's C name, or its GIR name if no file defines it. */
export function typeSymbol(scope: Scope, name: TypeName): string {
  return findType(scope, name)?.symbol ?? qualifiedName(name);
}

/** A key for a type's outer form, without the types inside it. */
function shapeOf(scope: Scope, type: TypeRef): string {
  switch (type.kind) {
    case 'scalar':
      return SYNONYMS.get(type.name) ?? type.name;
    case 'named':
      return typeKey(scope, type);
    case 'array':
      return `${type.container} array ${type.fixedSize ?? ''}`;
    case 'list':
      return type.container;
    default:
      return type.kind;
  }
}

const bareCType = ({ cType = '' }: TypeRef): string => cType.replace(/\bconst\b|\s/g, '');

/**
 * Whether two scalars have the same C type, such as `time_t`, which scanners map to different GIR
 * types.
 */
function isSameCNumber(old: TypeRef, current: TypeRef): boolean {
  if (old.kind !== 'scalar' || current.kind !== 'scalar') return false;
  return old.cType === current.cType && /^\w+_t\*?$/.test(old.cType ?? '');
}

/** What a name stands for, if it is an alias or a callback. */
function expanded(scope: Scope, type: TypeRef): TypeRef {
  const entry = resolveType(scope, type);
  return entry?.kind === 'callback' ? { kind: 'callback', signature: entry } : unalias(scope, type);
}

export function isSameType(
  sides: Sides,
  old: TypeRef,
  current: TypeRef,
  unaliased = false,
): boolean {
  if (old.kind === 'unknown' || current.kind === 'unknown') {
    return bareCType(old) === bareCType(current) && (old.kind === current.kind || !!old.cType);
  }
  if (shapeOf(sides.old, old) !== shapeOf(sides.new, current)) {
    if (isSameCNumber(old, current)) return true;
    // Aliases are expanded once on each path, since nested ones would otherwise take exponential
    // time.
    if (unaliased) return false;
    return isSameType(sides, expanded(sides.old, old), expanded(sides.new, current), true);
  }
  const [before, after] = [innerTypes(old), innerTypes(current)];
  return (
    before.length === after.length &&
    before.every((each, index) => isSameType(sides, each, after[index] ?? each, unaliased))
  );
}

/** Whether a value of the first type, in its scope, can stand where the named second is wanted. */
export function isSubtype(scope: Scope, type: TypeRef, otherScope: Scope, other: TypeRef): boolean {
  const entry = resolveType(scope, type);
  if (!isCompound(entry) || other.kind !== 'named') return false;
  const wanted = typeKey(otherScope, other);
  return supertypesOf(scope, entry).some((each) => typeKey(scope, each) === wanted);
}

const SCALAR_WORDS = new Map<ScalarName, string>([
  ['none', 'void'],
  ['utf8', 'string'],
  ['filename', 'file name'],
]);

/** A type, for a message. */
export function describeType(scope: Scope, type: TypeRef): string {
  const inner = innerTypes(type).map((each) => describeType(scope, each));
  switch (type.kind) {
    case 'scalar':
      return SCALAR_WORDS.get(type.name) ?? type.name;
    case 'named':
      return typeSymbol(scope, type);
    case 'array':
      return type.container === 'c'
        ? `${inner[0]}[${type.fixedSize ?? ''}]`
        : `${type.container}<${inner[0]}>`;
    case 'list':
      return `${type.container}<${inner[0]}>`;
    case 'map':
      return `GHashTable<${inner.join(', ')}>`;
    case 'callback':
      return `${inner.at(-1)} (*) (${inner.slice(0, -1).join(', ')})`;
    case 'varargs':
      return '...';
    case 'unknown':
      return type.cType ?? 'unknown';
  }
}

/** Describes a change of type for a message: `is now guint, not gint`. */
export function describeTypeChange(sides: Sides, old: TypeRef, current: TypeRef): string {
  return `is now ${describeType(sides.new, current)}, not ${describeType(sides.old, old)}`;
}
