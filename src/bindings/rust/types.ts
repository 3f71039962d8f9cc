import { isNamed } from '../../model/call.js';
import { findMember, isCompound } from '../../model/entries.js';
import { findType, resolveType, unalias, type Scope } from '../../model/library.js';
import type { ScalarName, TypeRef, Value } from '../../model/types.js';
import { withEnumRestored } from '../common/enum-types.js';
import { code, joined, keyword, typeName, type Token } from '../tokens.js';
import { IMMUTABLE } from './config.js';
import { pathOf } from './names.js';
import { hasTrait, isFundamentalRoot } from './traits.js';

// prettier-ignore
const SCALARS: Record<ScalarName, string> = {
  none: '()', gboolean: 'bool', gpointer: 'glib::ffi::gpointer', utf8: 'glib::GString',
  filename: 'std::path::PathBuf', gunichar: 'char', GType: 'glib::types::Type', va_list: 'VaList',
  gchar: 'glib::Char', guchar: 'glib::UChar', gshort: 'libc::c_short', gushort: 'libc::c_ushort',
  gint: 'i32', guint: 'u32', glong: 'libc::c_long', gulong: 'libc::c_ulong', gint8: 'i8',
  guint8: 'u8', gint16: 'i16', guint16: 'u16', gint32: 'i32', guint32: 'u32', gint64: 'i64',
  guint64: 'u64', gsize: 'usize', gssize: 'isize', gintptr: 'isize', guintptr: 'usize',
  gfloat: 'f32', gdouble: 'f64', 'long double': 'f64', time_t: 'libc::time_t',
  off_t: 'libc::off_t', dev_t: 'libc::dev_t', gid_t: 'libc::gid_t', pid_t: 'libc::pid_t',
  socklen_t: 'libc::socklen_t', uid_t: 'libc::uid_t',
};

export function generic(name: string, ...parts: readonly (readonly Token[])[]): Token[] {
  return code`${typeName(name)}<${joined(parts)}>`;
}

export function tuple(parts: readonly (readonly Token[])[]): readonly Token[] {
  return parts.length === 1 && parts[0] ? parts[0] : code`(${joined(parts)})`;
}

/** Whether C passes the value by a pointer, which may be NULL. Collections are empty instead. */
export function canBeNull(scope: Scope, declaredType: TypeRef): boolean {
  const type = unalias(scope, declaredType);
  if (type.kind === 'scalar') return type.name === 'utf8' || type.name === 'filename';
  return isCompound(resolveType(scope, type));
}

/** The type of a value that Rust owns, such as a result. */
export function ownedType(scope: Scope, declaredType: TypeRef): Token[] {
  const type = withEnumRestored(scope, declaredType);
  switch (type.kind) {
    case 'scalar':
      return [typeName(SCALARS[type.name])];
    case 'named': {
      const entry = findType(scope, type);
      return [typeName(entry ? pathOf(scope, entry) : type.name, entry)];
    }
    case 'array':
    case 'list':
      if (type.container === 'GByteArray') return [typeName('glib::ByteArray')];
      return generic('Vec', ownedType(scope, type.of));
    case 'map':
      return generic('HashMap', ownedType(scope, type.key), ownedType(scope, type.value));
    default:
      return [typeName(SCALARS.gpointer)];
  }
}

/** The type of a value that is lent, such as an argument of a closure. */
export function borrowedType(scope: Scope, type: TypeRef): Token[] {
  const actual = unalias(scope, type);
  if (actual.kind === 'scalar' && canBeNull(scope, actual)) {
    return code`&${typeName(actual.name === 'utf8' ? 'str' : 'std::path::Path')}`;
  }
  if (actual.kind === 'array' || actual.kind === 'list') {
    const isText = unalias(scope, actual.of).kind === 'scalar';
    return code`&[${(isText ? borrowedType : ownedType)(scope, actual.of)}]`;
  }
  if (isNamed(actual, 'GLib', 'VariantType')) {
    return code`&${typeName('glib::VariantTy', resolveType(scope, actual))}`;
  }
  const isLent = actual.kind === 'map' || canBeNull(scope, actual);
  return code`${isLent && '&'}${ownedType(scope, type)}`;
}

function asRef(type: readonly Token[]): Token[] {
  return code`${keyword('impl')} ${generic('AsRef', type)}`;
}

/** The type of an argument. Where a type has subtypes, any of them will do. */
export function argumentType(scope: Scope, type: TypeRef): Token[] {
  const entry = resolveType(scope, type);
  if (entry && hasTrait(scope, entry)) {
    return code`&${keyword('impl')} ${generic('IsA', ownedType(scope, type))}`;
  }
  if (entry && isFundamentalRoot(scope, entry)) return asRef(ownedType(scope, type));
  if (type.kind === 'scalar' && type.name === 'filename')
    return asRef([typeName('std::path::Path')]);
  const isShared = IMMUTABLE.has(entry?.symbol ?? '') || entry?.symbol === 'GVariantType';
  return isMutable(scope, type) && !isShared
    ? code`&${keyword('mut')} ${ownedType(scope, type)}`
    : borrowedType(scope, type);
}

/** The type of an argument whose ownership passes to C. */
export function givenType(scope: Scope, type: TypeRef): Token[] {
  const entry = resolveType(scope, type);
  const owned = ownedType(scope, type);
  if (entry && isFundamentalRoot(scope, entry)) return asRef(owned);
  return entry && hasTrait(scope, entry)
    ? code`${keyword('impl')} ${generic('IsA', owned)}`
    : owned;
}

/**
 * Whether an argument is `&mut`: a struct with `copy` and without `ref`, which C takes without
 * `const`. Any other struct is shared instead.
 */
export function isMutable(scope: Scope, type: TypeRef): boolean {
  const entry = resolveType(scope, type);
  if (entry?.kind !== 'record' || !type.cType || type.cType.startsWith('const')) return false;
  const has = (name: string): boolean => findMember(entry, 'method', name) !== undefined;
  return has('copy') && !has('ref');
}

export function optionalIf(
  scope: Scope,
  { type, nullable }: Pick<Value, 'type' | 'nullable'>,
  tokens: Token[],
): Token[] {
  return nullable && canBeNull(scope, type) ? generic('Option', tokens) : tokens;
}
