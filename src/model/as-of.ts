/** An earlier release of a library, cut from a later file by its `version` attributes. */
import { GirdocError } from './diagnostics.js';
import { isCompound, itemOf, targetsOf } from './entries.js';
import { compareVersions, findType, type Scope } from './library.js';
import { releaseOf } from './release.js';
import type { Entry, Info, Namespace, TypeName } from './types.js';

/**
 * Types whose `version` is later than their arrival: it says when they could first be implemented.
 */
const MISDATED = new Set(['GtkAccessible']);

/** Only as many numbers count as the release has, so 4.14.2 is not after 4.14. */
function isAfter(version: string | undefined, release: string): boolean {
  if (version === undefined || !/^\d/.test(version)) return false;
  const numbers = version.split('.', release.split('.').length);
  return compareVersions(numbers.join('.'), release) > 0;
}

const existsIn = (release: string, { since, symbol }: Info): boolean =>
  !isAfter(since, release) || MISDATED.has(symbol);

/**
 * Whether two namespaces are released together, as Gdk is with Gtk. They then share a version, and
 * the other has no API dated after the root's release.
 */
function isReleasedWith(root: Namespace, other: Namespace): boolean {
  if (other.version !== root.version) return false;
  const [release, otherRelease] = [releaseOf(root), releaseOf(other)];
  if (release === undefined) return true;
  if (otherRelease !== undefined) return otherRelease === release;
  const [major = ''] = release.split('.');
  const dates = targetsOf(other).flatMap((target) => itemOf(target).since ?? []);
  // A development release dates its new API by the stable one that it leads to.
  const next = `${major}.${Number(release.split('.')[1]) + 1}`;
  return !dates.some((since) => isAfter(since, next));
}

function cutNamespace(scope: Scope, namespace: Namespace, release: string, cut: Set<string>) {
  const hasType = (name: TypeName) => {
    const type = cut.has(name.namespace) ? findType(scope, name) : undefined;
    return !type || existsIn(release, type);
  };
  const itemsOf = <Item extends Info>(items: readonly Item[]): Item[] =>
    items
      .filter((item) => existsIn(release, item))
      .map((item) => {
        const { deprecated, ...rest } = item;
        return isAfter(deprecated?.since, release) ? (rest as Item) : item;
      });
  const withMembers = (entry: Entry): Entry => {
    if (!('members' in entry)) return entry;
    const members = itemsOf(entry.members);
    if (!isCompound(entry)) return { ...entry, members };
    let { parent } = entry;
    while (parent && !hasType(parent)) {
      const later = findType(scope, parent);
      parent = isCompound(later) ? later.parent : undefined;
    }
    return { ...entry, members, parent, implements: entry.implements.filter(hasType) };
  };
  // Scanners leave a class struct undated, though it came with its class.
  const hasOwner = (entry: Entry) =>
    !isCompound(entry) ||
    entry.typeStructFor === undefined ||
    hasType({ namespace: entry.namespace, name: entry.typeStructFor });
  const entries = itemsOf(namespace.entries.filter(hasOwner)).map(withMembers);
  return { ...namespace, asOf: release, entries };
}

const origins = new WeakMap<Scope, Scope>();

/**
 * A scope as an earlier release had it: without what came later, and with later deprecations
 * undone. A file doesn't say what was removed or changed since, so neither does this.
 *
 * @param release - Such as `4.14`.
 * @throws GirdocError if the file is older than that release.
 */
export function scopeAsOf(scope: Scope, release: string): Scope {
  const { namespace: root } = scope;
  const own = releaseOf(root);
  if (own !== undefined && compareVersions(release, own) > 0) {
    throw new GirdocError({
      code: 'unknown-release',
      file: root.file,
      message: `this file describes ${root.name} ${own}, so it knows nothing of ${release}`,
      hint: `Name an earlier release, or pass the folder of a newer ${root.id}.gir with -g.`,
    });
  }
  const together = [...scope.visible.values()].filter((each) => isReleasedWith(root, each));
  const names = new Set(together.map(({ name }) => name));
  const visible = new Map(scope.visible);
  for (const each of together) visible.set(each.name, cutNamespace(scope, each, release, names));
  const cut = { namespace: visible.get(root.name) ?? root, visible };
  origins.set(cut, scope);
  return cut;
}

/** The scope that `scopeAsOf` cut this one from, or else itself. */
export function wholeScopeOf(scope: Scope): Scope {
  return origins.get(scope) ?? scope;
}
