import { isCallable, membersOf, targetsOf, itemOf } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Compound, Namespace, ScalarName, Transfer, TypeRef } from '../../model/types.js';
import { code, joined, keyword, typeName, type Token } from '../tokens.js';
import { withEnumRestored } from '../common/enum-types.js';
import { IS_STRUCT } from './metadata.js';
import { pathOf } from './names.js';

/**
 * Vala's names for built-in types. A type that is not listed drops its leading `g`, if it has one.
 */
const SCALARS: Partial<Record<ScalarName, string>> = {
  none: 'void',
  gboolean: 'bool',
  gpointer: 'void*',
  utf8: 'string',
  filename: 'string',
  GType: 'GLib.Type',
  guchar: 'uint8',
  gsize: 'size_t',
  gssize: 'ssize_t',
  gid_t: 'Posix.gid_t',
  'long double': 'double',
};

const allocatedByCallers = memo((namespace: Namespace) => {
  const names = new Set<string>();
  for (const item of targetsOf(namespace).map(itemOf)) {
    for (const { type, callerAllocates } of isCallable(item) ? item.parameters : []) {
      if (callerAllocates && type.kind === 'named') names.add(qualifiedName(type));
    }
  }
  return names;
});

/** A record that lives on the stack is a struct, and one behind a pointer a compact class. */
export function isStruct(scope: Scope, type: Compound): boolean {
  if (type.kind === 'class' || type.kind === 'interface') return false;
  const stated = IS_STRUCT.get(qualifiedName(type));
  if (stated !== undefined) return stated;
  const fields = membersOf(type, 'field');
  if (fields.length === 0) return false;
  if (!type.gtypeName) return true;
  const home = scope.visible.get(type.namespace);
  if (home && allocatedByCallers(home).has(qualifiedName(type))) return true;
  return fields.every((field) => !field.private && !field.type.cType?.endsWith('*'));
}

/** How a value is held: copied, copied but passed by address, or by a reference with an owner. */
export type Holding = 'simple' | 'struct' | 'reference' | 'delegate';

export function holdingOf(scope: Scope, declaredType: TypeRef): Holding {
  const type = unalias(scope, declaredType);
  if (type.kind === 'scalar') {
    return type.name === 'utf8' || type.name === 'filename' ? 'reference' : 'simple';
  }
  if (type.kind !== 'named') return type.kind === 'callback' ? 'delegate' : 'reference';
  const entry = resolveType(scope, type);
  if (entry?.kind === 'callback') return 'delegate';
  if (entry?.kind === 'enum' || entry?.kind === 'flags') return 'simple';
  const isRecord = entry?.kind === 'record' || entry?.kind === 'union';
  return isRecord && isStruct(scope, entry) ? 'struct' : 'reference';
}

const ARRAYS = { GArray: 'GLib.Array', GPtrArray: 'GLib.GenericArray' };

export function typeOf(scope: Scope, declaredType: TypeRef, transfer: Transfer = 'full'): Token[] {
  const type = withEnumRestored(scope, declaredType);
  const generic = (name: string, parts: readonly TypeRef[]): Token[] =>
    code`${typeName(name)}<${joined(
      parts.map((part) => typeArgument(scope, part, transfer)),
      ',',
    )}>`;
  switch (type.kind) {
    case 'scalar':
      if (type.cType?.startsWith('time_t')) return [typeName('time_t')];
      return [typeName(SCALARS[type.name] ?? type.name.replace(/^g/, ''))];
    case 'named': {
      const entry = findType(scope, type);
      const name = typeName(pathOf(entry ?? type), entry);
      const parts = type.arguments?.map((part) => typeOf(scope, part));
      return parts ? code`${name}<${joined(parts, ',')}>` : [name];
    }
    case 'array': {
      if (type.container === 'GByteArray') return [typeName('GLib.ByteArray')];
      if (type.container !== 'c') return generic(ARRAYS[type.container], [type.of]);
      const element = typeOf(scope, type.of);
      const isBorrowed = transfer === 'container' && holdingOf(scope, type.of) === 'reference';
      return isBorrowed ? code`(${keyword('unowned')} ${element})[]` : code`${element}[]`;
    }
    case 'list':
      return generic(type.container === 'GList' ? 'GLib.List' : 'GLib.SList', [type.of]);
    case 'map':
      return generic('GLib.HashTable', [type.key, type.value]);
    default:
      return [typeName('void*')];
  }
}

function typeArgument(scope: Scope, type: TypeRef, transfer: Transfer): Token[] {
  const holding = holdingOf(scope, type);
  const isWeak = transfer === 'container' && holding !== 'simple';
  return code`${isWeak && code`${keyword('weak')} `}${typeOf(scope, type)}${holding === 'struct' && '?'}`;
}

/** A type with `?`. Pointers and numbers take none. */
export function nullableType(
  scope: Scope,
  { type, transfer }: { readonly type: TypeRef; readonly transfer: Transfer },
  isNullable: boolean | undefined,
): Token[] {
  const tokens = typeOf(scope, type, transfer);
  return isNullable && holdingOf(scope, type) !== 'simple' ? code`${tokens}?` : tokens;
}
