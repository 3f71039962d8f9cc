import { isCompound, isEnumeration } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import type { Parameter, ScalarName, TypeName, TypeRef, Value } from '../../model/types.js';
import { upperFirst } from '../../model/wording.js';
import { cTypeOf } from '../common/c-type.js';
import { annotated } from '../common/java.js';
import { code, joined, typeName, type Token } from '../tokens.js';
import { CONVERTED } from './libraries.js';
import { className } from './names.js';

// C's `long` has 32 bits on Windows, so java-gi makes it an `int` on every platform.
// prettier-ignore
const SCALARS: Record<ScalarName, string> = {
  none: 'void', gboolean: 'boolean', gpointer: 'MemorySegment', va_list: 'MemorySegment',
  utf8: 'String', filename: 'Filename', gunichar: 'int', GType: 'Type', gchar: 'byte', guchar: 'byte',
  gshort: 'short', gushort: 'short', gint: 'int', guint: 'int', glong: 'int', gulong: 'int',
  gint8: 'byte', guint8: 'byte', gint16: 'short', guint16: 'short', gint32: 'int', guint32: 'int',
  gint64: 'long', guint64: 'long', gsize: 'long', gssize: 'long', gintptr: 'long', guintptr: 'long',
  gfloat: 'float', gdouble: 'double', 'long double': 'double', time_t: 'long', off_t: 'long',
  dev_t: 'long', gid_t: 'int', pid_t: 'int', socklen_t: 'int', uid_t: 'int',
};

const POINTER = [typeName(SCALARS.gpointer)];

export function primitiveOf(type: TypeRef): string | undefined {
  const name = type.kind === 'scalar' ? SCALARS[type.name] : undefined;
  return name !== undefined && name !== upperFirst(name) ? name : undefined;
}

export function named(scope: Scope, reference: TypeName): Token {
  const entry = findType(scope, reference);
  const name = entry ?? reference;
  // A class struct is nested in its class.
  const outer = isCompound(entry) && entry.typeStructFor;
  const prefix = outer ? `${className(scope, { namespace: name.namespace, name: outer })}.` : '';
  return typeName(CONVERTED.get(qualifiedName(name)) ?? prefix + className(scope, name), entry);
}

function generic(outer: Token, ...inner: (readonly Token[])[]): Token[] {
  return code`${outer}<${joined(inner)}>`;
}

export function boxed(scope: Scope, type: TypeRef): Token[] {
  const primitive = primitiveOf(type);
  if (!primitive) return typeOf(scope, type);
  return [typeName(primitive === 'int' ? 'Integer' : upperFirst(primitive))];
}

export function isFlags(scope: Scope, type: TypeRef): boolean {
  return resolveType(scope, type)?.kind === 'flags';
}

/** The type without regard to how it is passed. A flags type gives a single flag, not a `Set`. */
export function typeOf(scope: Scope, type: TypeRef): Token[] {
  const glib = (name: string): Token => named(scope, { namespace: 'GLib', name });
  switch (type.kind) {
    case 'scalar':
      return [typeName(SCALARS[type.name])];
    case 'named':
      return [named(scope, type)];
    case 'array':
      return code`${typeOf(scope, type.of)}[]`;
    case 'list':
      return generic(glib(type.container.slice(1)), boxed(scope, type.of));
    case 'map':
      return generic(glib('HashTable'), boxed(scope, type.key), boxed(scope, type.value));
    case 'varargs':
      return code`${typeName('Object')}...`;
    default:
      return POINTER;
  }
}

/** An object that C fills in, or an alias, which is an object too, needs no `Out` around it. */
function needsOut(scope: Scope, value: Pick<Value, 'type'> | Parameter): boolean {
  if (!('direction' in value) || value.direction === 'in') return false;
  const { type } = value;
  if (type.kind === 'array') {
    const isSized = type.length !== undefined || type.fixedSize !== undefined;
    return isSized || type.zeroTerminated === true || type.container !== 'c';
  }
  if (type.kind === 'named' && unalias(scope, type).kind === 'scalar') return false;
  return !isCompound(resolveType(scope, type)) || cTypeOf(scope, value).pointers.length > 1;
}

export function valueType(scope: Scope, value: Pick<Value, 'type'> | Parameter): Token[] {
  const { type } = value;
  const set = isFlags(scope, type) && generic(typeName('Set'), typeOf(scope, type));
  if (needsOut(scope, value)) return generic(typeName('Out'), set || boxed(scope, type));
  if (type.kind !== 'array' && type.cType?.endsWith('*')) {
    if (primitiveOf(type) || isEnumeration(resolveType(scope, type))) return POINTER;
    if (type.cType.endsWith('**')) return code`${typeOf(scope, type)}[]`;
  }
  return set || typeOf(scope, type);
}

/**
 * Whether java-gi treats an unannotated value as nullable. It trusts the GIR file only where the C
 * type is a pointer, which is never so for a callback or for a signal's object.
 */
function mayBeNull(scope: Scope, value: Value | Parameter): boolean {
  const type = unalias(scope, value.type);
  if (type.kind === 'array') return 'direction' in value;
  if (type.kind !== 'named' || /\*$|pointer$/.test(value.type.cType ?? '')) return false;
  return !isEnumeration(resolveType(scope, type));
}

export function nullableType(scope: Scope, value: Value | Parameter): Token[] {
  const isNullable =
    value.nullable ?? (('optional' in value && value.optional) || mayBeNull(scope, value));
  return annotated(isNullable && '@Nullable', valueType(scope, value));
}
