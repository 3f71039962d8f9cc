import { entriesDefining, entriesNamed } from './contents.js';
import { isType } from './entries.js';
import { memoByName } from './memo.js';
import type { Entry, Namespace, TypeEntry, TypeName, TypeRef } from './types.js';

/** A namespace with all that it includes: the world in which its names have one meaning. */
export interface Scope {
  readonly namespace: Namespace;
  /** The namespace and then its includes, nearest first, by name (`Gtk`). One version of each. */
  readonly visible: ReadonlyMap<string, Namespace>;
}

/** Loaded namespaces. It can hold several versions of one. */
export interface Library {
  /** The namespaces that were asked for. */
  readonly roots: readonly Namespace[];
  /** The roots and all that they include, sorted by name and version. */
  readonly namespaces: readonly Namespace[];
  /** The scope of each namespace, by id (`Gtk-4.0`). */
  readonly scopes: ReadonlyMap<string, Scope>;
}

export function createLibrary(all: readonly Namespace[], rootIds: readonly string[]): Library {
  const byId = new Map(all.map((namespace) => [namespace.id, namespace]));
  const namespaces = [...byId.values()].sort(compareNamespaces);
  return {
    roots: [...new Set(rootIds)].flatMap((id) => byId.get(id) ?? []),
    namespaces,
    scopes: new Map(namespaces.map((namespace) => [namespace.id, createScope(namespace, byId)])),
  };
}

function createScope(namespace: Namespace, byId: ReadonlyMap<string, Namespace>): Scope {
  const visible = new Map([[namespace.name, namespace]]);
  for (const { includes } of visible.values()) {
    for (const { name, version } of includes) {
      const included = byId.get(`${name}-${version}`);
      if (included && !visible.has(name)) visible.set(name, included);
    }
  }
  return { namespace, visible };
}

/** The scope of a namespace of the library, given by its id. */
export function scopeOf(library: Library, id: string): Scope {
  const scope = library.scopes.get(id);
  if (!scope) throw new RangeError(`${id} is not in the library`);
  return scope;
}

/** Orders versions by their numbers, so that 3.10 follows 3.9. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = parseInt(left[index] ?? '0', 10) - parseInt(right[index] ?? '0', 10);
    if (difference) return difference;
  }
  return 0;
}

/** Orders text by code unit, so that output doesn't depend on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

type Versioned = Pick<Namespace, 'name' | 'version'>;

export function compareNamespaces(a: Versioned, b: Versioned): number {
  return (
    compareText(a.name, b.name) ||
    compareVersions(a.version, b.version) ||
    compareText(a.version, b.version)
  );
}

/** An entry by its GIR name. A type wins over a function, macro or section of the same name. */
export const findEntry = memoByName((namespace: Namespace, name): Entry | undefined =>
  entriesNamed(namespace, name)
    .filter((entry) => entry.name === name)
    .sort((a, b) => precedence(b) - precedence(a))
    .at(0),
);

function precedence(entry: Entry): number {
  return entry.kind === 'section' ? 0 : entry.kind === 'macro' ? 1 : isType(entry) ? 3 : 2;
}

/** The type that a name means in a scope. Undefined if none of its namespaces defines one. */
export function findType(scope: Scope, { namespace, name }: TypeName): TypeEntry | undefined {
  const home = scope.visible.get(namespace);
  const entry = home && findEntry(home, name);
  // `valac` refers to a type of a nested namespace by its C name.
  return isType(entry) ? entry : home && typeWithSymbol(home, name);
}

const typeWithSymbol = memoByName((namespace: Namespace, symbol) =>
  entriesDefining(namespace, symbol)
    .filter(isType)
    .findLast((type) => type.symbol === symbol),
);

/** Follows aliases to the type that they stand for. The loader has refused cycles. */
export function unalias(scope: Scope, type: TypeRef): TypeRef {
  let current = type;
  for (;;) {
    const entry = current.kind === 'named' ? findType(scope, current) : undefined;
    if (entry?.kind !== 'alias') return current;
    current = entry.target;
  }
}

/** The entry behind a type, through aliases. Undefined for a built-in or unresolved type. */
export function resolveType(scope: Scope, type: TypeRef): TypeEntry | undefined {
  const target = unalias(scope, type);
  return target.kind === 'named' ? findType(scope, target) : undefined;
}

/** `Gtk.Widget`, for an entry or a type name. */
export function qualifiedName({ namespace, name }: TypeName): string {
  return `${namespace}.${name}`;
}
