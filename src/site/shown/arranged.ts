/**
 * The library as one site shows it. What the options say about the inputs is noted on copies of
 * them, so that routes and lists stay functions of the library alone. A hidden symbol remains in
 * the model, because the signatures and subclasses that name it must still resolve.
 */
import { allMembers, isCompound } from '../../model/entries.js';
import { createLibrary, type Library } from '../../model/library.js';
import { releaseOf } from '../../model/release.js';
import type { Entry, Member, Namespace, Target } from '../../model/types.js';
import type { SiteOptions } from '../options.js';

interface Arranged extends Namespace {
  readonly namedRelease?: string;
  readonly oldAddresses?: boolean;
}

/** Names a target in plain data, such as the options that cross to a worker thread. */
export function targetKey({ entry, member }: Target): string {
  return `${entry.kind} ${entry.name}${member ? ` ${member.kind} ${member.name}` : ''}`;
}

function markHidden(entries: readonly Entry[], keys: ReadonlySet<string>): Entry[] {
  const marked = <Item extends Entry | Member>(item: Item): Item => ({ ...item, hidden: true });
  return entries.map((entry) => {
    const owner = isCompound(entry) ? entry.typeStructFor : undefined;
    const ownKeys = [targetKey({ entry }), `class ${owner}`, `interface ${owner}`];
    if (ownKeys.some((key) => keys.has(key))) return marked(entry);
    const hides = (member: Member): boolean => keys.has(targetKey({ entry, member }));
    if (!allMembers(entry).some(hides)) return entry;
    return {
      ...entry,
      members: allMembers(entry).map((each) => (hides(each) ? marked(each) : each)),
    };
  });
}

export function arranged(
  library: Library,
  { hidden = [], release, oldAddresses }: SiteOptions,
): Library {
  if (hidden.length === 0 && release === undefined && !oldAddresses) return library;
  const arrange = (root: Namespace): Arranged => ({
    ...root,
    entries: markHidden(root.entries, new Set(hidden)),
    // If two versions of a library are loaded, the named release belongs to the newer one.
    namedRelease:
      library.namespaces.findLast(({ name }) => name === root.name) === root ? release : undefined,
    oldAddresses,
  });
  return createLibrary(
    library.namespaces.map((each) => (library.roots.includes(each) ? arrange(each) : each)),
    library.roots.map(({ id }) => id),
  );
}

export function isHidden({ entry, member }: Target): boolean {
  return 'hidden' in entry || (member !== undefined && 'hidden' in member);
}

/** Whether a namespace's types are where gi-docgen puts them, as in `class.Cart.html`. */
export function hasOldAddresses(namespace: Arranged): boolean {
  return namespace.oldAddresses === true;
}

/** The release that the options name. */
export function namedRelease(namespace: Arranged): string | undefined {
  return namespace.namedRelease;
}

/** The release that the options name, or else the one that the file does. */
export function shownRelease(namespace: Arranged): string | undefined {
  return namespace.namedRelease ?? releaseOf(namespace);
}
