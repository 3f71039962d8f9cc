import { isCompound } from './entries.js';
import { addTo } from './groups.js';
import { findType, type Scope } from './library.js';
import { memo, memo2 } from './memo.js';
import type { Compound, TypeName } from './types.js';

function findCompounds(scope: Scope, names: readonly TypeName[]): Compound[] {
  return names.map((name) => findType(scope, name)).filter(isCompound);
}

export function parentOf(scope: Scope, type: Compound): Compound | undefined {
  const parent = type.parent && findType(scope, type.parent);
  return isCompound(parent) ? parent : undefined;
}

/** The parent, its parent and so on, as far as they resolve. */
export const ancestorsOf = memo2((scope: Scope, type: Compound): readonly Compound[] => {
  const ancestors: Compound[] = [];
  for (let next = parentOf(scope, type); next; next = parentOf(scope, next)) ancestors.push(next);
  return ancestors;
});

/**
 * Every other type whose members an instance has: the ancestors, nearest first, then the
 * interfaces and prerequisites of the type and of those ancestors.
 */
export const supertypesOf = memo2((scope: Scope, type: Compound): readonly Compound[] => {
  const found = new Set([type, ...ancestorsOf(scope, type)]);
  for (const each of found) {
    const names = [
      ...(each.parent ? [each.parent] : []),
      ...each.prerequisites,
      ...each.implements,
    ];
    for (const next of findCompounds(scope, names)) found.add(next);
  }
  found.delete(type);
  return [...found];
});

/** The interfaces of a type, inherited ones included. */
export function interfacesOf(scope: Scope, type: Compound): Compound[] {
  return supertypesOf(scope, type).filter((each) => each.kind === 'interface');
}

/** Whether a type is, descends from or implements the named one. */
export function isA(scope: Scope, type: Compound, { namespace, name }: TypeName): boolean {
  const matches = (each: Compound): boolean => each.name === name && each.namespace === namespace;
  return matches(type) || supertypesOf(scope, type).some(matches);
}

const subtypeIndex = memo((scope: Scope) => {
  const index = new Map<Compound, Compound[]>();
  for (const type of scope.namespace.entries.filter(isCompound)) {
    const names = [
      ...(type.parent ? [type.parent] : []),
      ...type.prerequisites,
      ...type.implements,
    ];
    for (const supertype of new Set(findCompounds(scope, names))) addTo(index, supertype, type);
  }
  return index;
});

/** The types of the scope's own namespace that name this one as parent, interface or prerequisite. */
export function subtypesIn(scope: Scope, type: Compound): readonly Compound[] {
  return subtypeIndex(scope).get(type) ?? [];
}

/** The class or interface struct of a type. */
export function typeStructOf(scope: Scope, type: Compound): Compound | undefined {
  if (type.typeStruct === undefined) return undefined;
  return findCompounds(scope, [{ namespace: type.namespace, name: type.typeStruct }])[0];
}
