/** What extends what in the typings. */
import { isCompound } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import type { Compound, TypeName } from '../../model/types.js';
import { isDeclared } from './availability.js';
import { HELPERS } from './names.js';

function findBase(scope: Scope, name: TypeName | undefined): Compound | undefined {
  const type = name && findType(scope, name);
  const isObjectType = isCompound(type) && (type.kind === 'class' || type.kind === 'interface');
  return isObjectType && isDeclared(scope, type) ? type : undefined;
}

/** `GObject.Object`, where the scope has it. */
export const rootObject = memo((scope: Scope): Compound | undefined => {
  const root = findBase(scope, { namespace: HELPERS.name, name: 'Object' });
  const isRoot = root?.kind === 'class' && !root.parent && root.namespaceId === HELPERS.id;
  return isRoot ? root : undefined;
});

/** The parent class. If the parent is not declared, the class is almost surely still a GObject. */
export function superclassOf(scope: Scope, type: Compound): Compound | undefined {
  if (type.kind !== 'class' || !type.parent) return undefined;
  const parent = findBase(scope, type.parent);
  if (parent?.kind === 'class') return parent;
  return type.fundamental ? undefined : rootObject(scope);
}

/** The superclass or the prerequisites, then the interfaces that those don't bring already. */
export const basesOf = memo2((scope: Scope, type: Compound): readonly Compound[] => {
  const find = (names: readonly TypeName[]): Compound[] =>
    names.flatMap((name) => findBase(scope, name) ?? []);
  if (type.kind === 'interface') {
    const required = find(type.prerequisites);
    const root = rootObject(scope);
    return withoutImplied(scope, required.length === 0 && root ? [root] : required);
  }
  const parent = superclassOf(scope, type);
  if (!parent) return [];
  if (!isObject(scope, parent)) return [parent];
  const inherited = lineageOf(scope, parent);
  const added = find(type.implements).filter(
    (each) => each.kind === 'interface' && !inherited.has(each),
  );
  return [parent, ...withoutImplied(scope, added)];
});

function withoutImplied(scope: Scope, types: readonly Compound[]): Compound[] {
  const implied = new Set(types.flatMap((type) => [...lineageOf(scope, type)]));
  return [...new Set(types)].filter((type) => !implied.has(type));
}

/** Every type that a type extends, directly or not: classes first, and nearest first. */
export const lineageOf = memo2((scope: Scope, type: Compound): ReadonlySet<Compound> => {
  const all = basesOf(scope, type).flatMap((base) => [base, ...lineageOf(scope, base)]);
  return new Set([...all.filter(({ kind }) => kind === 'class'), ...all]);
});

/** Whether instances are GObjects, and so have properties and signals. */
export function isObject(scope: Scope, type: Compound): boolean {
  const root = rootObject(scope);
  return root !== undefined && (type === root || lineageOf(scope, type).has(root));
}
