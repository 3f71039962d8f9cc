import type { Scope } from '../../model/library.js';
import { findSymbol } from '../../model/symbols.js';
import type { TypeRef } from '../../model/types.js';

/**
 * A library may annotate an enum as `int` so that dynamic languages can pass other numbers.
 * Bindings that compile against the C type keep the enum.
 */
export function withEnumRestored(scope: Scope, type: TypeRef): TypeRef {
  if (type.kind !== 'scalar' || type.name !== 'gint' || !/^[A-Z]/.test(type.cType ?? ''))
    return type;
  const entry = findSymbol(scope, type.cType?.replaceAll('*', '') ?? '')?.entry;
  if (entry?.kind !== 'enum') return type;
  return { kind: 'named', namespace: entry.namespace, name: entry.name, cType: type.cType };
}
