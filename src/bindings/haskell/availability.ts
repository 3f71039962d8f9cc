/** What haskell-gi leaves out. */
import { isNamed } from '../../model/call.js';
import { isCallable } from '../../model/entries.js';
import { qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import type { Entry, Member, Parameter, TypeRef, Value } from '../../model/types.js';
import { whyNotIntrospectable, whyUntyped } from '../common/availability.js';
import { isPrivateStruct } from '../common/naming.js';
import { isVisibleClassStruct } from './overrides.js';
import { baseTypeName, hasKnownSize, isUnbounded } from './types.js';

/** Containers that become Haskell's own lists and maps. */
const CONVERTED = new Set(['GLib.Array', 'GLib.HashTable', 'GLib.List', 'GLib.SList']);

export function whyHidden(entry: Entry): string | undefined {
  const baseName = baseTypeName(entry);
  if (baseName && entry.kind !== 'class') {
    return `haskell-gi-base has its own ${baseName}, with functions of its own.`;
  }
  if (CONVERTED.has(qualifiedName(entry)))
    return 'haskell-gi converts it to and from a Haskell list or map.';
  if (entry.kind !== 'record' || isVisibleClassStruct(entry)) return undefined;
  if (entry.typeStructFor !== undefined) return 'haskell-gi leaves out class structs.';
  const isPrivate = isPrivateStruct(entry) || entry.name.startsWith('_');
  return isPrivate ? 'haskell-gi leaves out private structs.' : undefined;
}

export function whyAbsent(scope: Scope, item: Entry | Member, owner: Entry): string | undefined {
  return (
    whyHidden(owner) ??
    whyNotIntrospectable(item, owner) ??
    whyUntyped(scope, item) ??
    (isCallable(item) ? whyNotMarshalled(scope, item.parameters, item.returns) : undefined)
  );
}

function whyNotMarshalled(
  scope: Scope,
  parameters: readonly Parameter[],
  returns: Value,
): string | undefined {
  for (const each of parameters) {
    const reason =
      each.direction === 'in' ? whyNotSent(scope, each.type) : whyNotReceived(scope, each);
    if (reason) return reason;
  }
  return whyNotRead(scope, returns.type);
}

function whyNotReceived(scope: Scope, { type, callerAllocates }: Parameter): string | undefined {
  const entry = resolveType(scope, type);
  if (entry?.kind === 'callback') return 'haskell-gi cannot receive a callback from C.';
  if (callerAllocates && type.kind !== 'array' && !hasKnownSize(entry)) {
    return 'It fills in memory of a size that haskell-gi cannot tell.';
  }
  return whyNotRead(scope, type);
}

export function whyNotRead(scope: Scope, type: TypeRef): string | undefined {
  return isUnbounded(type)
    ? 'haskell-gi cannot read an array of unknown length.'
    : whyNotSent(scope, type);
}

function whyNotSent(scope: Scope, type: TypeRef): string | undefined {
  if (type.kind === 'array' && isNamed(type.of, 'GObject', 'ParamSpec')) {
    return 'haskell-gi cannot convert an array of GParamSpec.';
  }
  if (type.kind !== 'map') return undefined;
  const isPlain = (each: TypeRef): boolean => unalias(scope, each).kind === 'scalar';
  return isPlain(type.key) && isPlain(type.value)
    ? undefined
    : 'haskell-gi converts only hash tables of strings, numbers and pointers.';
}
