import { GirdocError, type Diagnostic } from './diagnostics.js';
import { allMembers, innerTypes, isCallable, isCompound, isType } from './entries.js';
import { findType, qualifiedName, type Library, type Scope } from './library.js';
import type { Entry, Member, TypeEntry, TypeName, TypeRef } from './types.js';
import { isValaString } from './vala.js';

/**
 * Gives the warnings about a library.
 *
 * @throws GirdocError if following its parents or aliases would not end within `maxDepth` steps.
 */
export function checkLibrary(library: Library, maxDepth: number): Diagnostic[] {
  const scopes = [...library.scopes.values()];
  for (const scope of scopes) checkDefinitions(scope, maxDepth);
  return [...scopes.flatMap(versionConflicts), ...scopes.flatMap(unresolvedTypes)];
}

function versionConflicts({ namespace, visible }: Scope): Diagnostic[] {
  const includes = [...visible.values()].flatMap((each) => each.includes);
  const losers = new Map(includes.map(({ name, version }) => [`${name}-${version}`, name]));
  return [...losers].flatMap(([id, name]) => {
    const winner = visible.get(name)?.id ?? id;
    if (winner === id) return [];
    const message = `${namespace.id} depends on both ${winner} and ${id}; its names refer to ${winner}`;
    return { code: 'version-conflict', file: namespace.file, message };
  });
}

function namesIn(type: TypeRef): TypeName[] {
  return type.kind === 'named' ? [type] : innerTypes(type).flatMap(namesIn);
}

/** The types that an entry is defined by. Following these must come to an end. */
function basesOf(entry: Entry): readonly TypeName[] {
  if (entry.kind === 'alias') return namesIn(entry.target);
  if (!isCompound(entry)) return [];
  return [...(entry.parent ? [entry.parent] : []), ...entry.prerequisites, ...entry.implements];
}

/** Refuses a cycle of parents, prerequisites or aliases, and a chain longer than `maxDepth`. */
function checkDefinitions(scope: Scope, maxDepth: number): void {
  const depths = new Map<TypeEntry, number>();

  function refuse(entry: TypeEntry, code: string, message: string, hint: string): never {
    const { file } = scope.visible.get(entry.namespace) ?? scope.namespace;
    throw new GirdocError({ code, file, line: entry.line, symbol: entry.symbol, message, hint });
  }

  function depthOf(entry: TypeEntry, path: readonly TypeEntry[]): number {
    const what = entry.kind === 'alias' ? 'aliases' : 'parents';
    if (path.includes(entry)) {
      const cycle = [...path.slice(path.indexOf(entry)), entry].map(qualifiedName).join(' → ');
      refuse(entry, 'cycle', `a cycle of ${what}: ${cycle}`, 'Correct one of these definitions.');
    }
    let depth = depths.get(entry);
    if (depth === undefined && path.length <= maxDepth) {
      const bases = basesOf(entry).flatMap((name) => findType(scope, name) ?? []);
      depth = bases.reduce((most, base) => Math.max(most, 1 + depthOf(base, [...path, entry])), 0);
      depths.set(entry, depth);
    }
    if (depth === undefined || depth > maxDepth) {
      const [first = entry] = path;
      const message = `${qualifiedName(first)} has more than ${maxDepth} levels of ${what}`;
      refuse(first, 'limit', message, 'Shorten the chain.');
    }
    return depth;
  }

  for (const entry of scope.namespace.entries) if (isType(entry)) depthOf(entry, []);
}

/** One warning for each type that the scope's own namespace uses and no file defines. */
function unresolvedTypes(scope: Scope): Diagnostic[] {
  const missing = new Map<string, Diagnostic>();

  function check(name: TypeName, { line, symbol }: Entry | Member): void {
    if (findType(scope, name) || missing.has(qualifiedName(name)) || isValaString(name)) return;
    const home = scope.visible.get(name.namespace);
    missing.set(qualifiedName(name), {
      code: 'unresolved-type',
      file: scope.namespace.file,
      line,
      symbol,
      message: `the type ${qualifiedName(name)} is not defined (first used by ${symbol})`,
      hint: home
        ? `It is treated as opaque. Check that the ${home.id} file is recent enough.`
        : `It is treated as opaque. The file doesn't include ${name.namespace}.`,
    });
  }

  function checkType(type: TypeRef, user: Entry | Member): void {
    if (type.kind === 'named') check(type, user);
    else if (type.kind !== 'scalar') for (const inner of innerTypes(type)) checkType(inner, user);
  }

  function checkItem(item: Entry | Member): void {
    if (isCallable(item)) {
      for (const { type } of item.parameters) checkType(type, item);
      checkType(item.returns.type, item);
    } else if ('type' in item) checkType(item.type, item);
  }

  for (const entry of scope.namespace.entries) {
    for (const name of basesOf(entry)) check(name, entry);
    checkItem(entry);
    allMembers(entry).forEach(checkItem);
  }
  return [...missing.values()];
}
