/** Every path and anchor of the site. Paths are relative to its root, and need no escaping. */
import { isType } from '../../model/entries.js';
import { shownKindOf } from '../../model/extra-properties.js';
import { scopeOf, type Library, type Scope } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import type { Entry, Member, Namespace, Target } from '../../model/types.js';
import { hasOldAddresses, isHidden } from '../shown/arranged.js';
import { docgenKind } from './docgen-names.js';
import { listedEntries, shownMembers, shownTarget } from '../shown/symbols.js';
import { nameGiver, safeName } from './unique-names.js';

/** The kinds of entry that share pages, instead of having one each. */
export const LISTED_KINDS = ['function', 'constant', 'macro'] as const;
export type ListedKind = (typeof LISTED_KINDS)[number];

/** A longer list is split by initial, and a longer initial in turn, so that its pages stay quick to open. */
const LONGEST_LIST = 400;

export const HOME_PATH = 'index.html';

/** Files that gi-docgen writes. */
export const OLD_CLASS_TREE_PATH = 'classes_hierarchy.html';
export const SYMBOL_INDEX_PATH = 'index.json';
export const OPENSEARCH_PATH = 'opensearch.xml';

export const assetPath = (name: string): string => `assets/${name}`;
export const DEMO_SCRIPT = assetPath('demos.js');
export const guidePath = (stem: string): string => `guides/${stem}.html`;
export const apiPath = (stem: string): string => `api/${stem}.html`;
export const imagePath = (folder: string, name: string): string => `images/${folder}/${name}`;

/** A search shard's names in one language. */
export function languagePath(bindingId: string, path: string): string {
  return `lang/${bindingId}/${path}`;
}

/** The data that respells a page, or a piece that pages share, in the other languages. */
export function languageFilePath(index: number, path: string): string {
  return `lang/${index}/${path.replace(/\.html$/, '')}.js`;
}

/** The page that a language file belongs to. */
export function pageOfLanguagePath(path: string): string | undefined {
  const stem = /^lang\/\d+\/(.+)\.js$/.exec(path)?.[1];
  return stem === undefined ? undefined : `${stem}.html`;
}

/** The file that lists the search index's shards. */
export const SEARCH_PATH = 'search/index.js';

/** The text of the guides, for search. */
export const PASSAGES_PATH = 'search/passages.js';

const foldersOf = memo((library: Library) => {
  const give = nameGiver();
  return new Map(library.namespaces.map(({ id }) => [id, give(id)]));
});

/** A namespace's folder: its id, unless another differs from that only by case. */
export function folderOf(library: Library, namespaceId: string): string {
  return foldersOf(library).get(namespaceId) ?? namespaceId;
}

/** Whether a name at the top of the site is girdoc's to use. */
export function isOwnName(library: Library, name: string): boolean {
  const files = [HOME_PATH, OLD_CLASS_TREE_PATH, SYMBOL_INDEX_PATH, OPENSEARCH_PATH];
  const folders = ['api', 'assets', 'compare', 'guides', 'images', 'inherited', 'lang', 'search'];
  const own = [...files, ...folders, ...foldersOf(library).values()];
  return own.some((each) => each.toLowerCase() === name.toLowerCase());
}

/** The folder of a namespace's type pages, with its slash. gi-docgen has them at the top. */
export function typesFolder(library: Library, namespace: Namespace): string {
  return hasOldAddresses(namespace) ? '' : `${folderOf(library, namespace.id)}/`;
}

export function namespacePath(library: Library, { id }: Namespace): string {
  return `${folderOf(library, id)}/index.html`;
}

export function classTreePath(library: Library, { id }: Namespace): string {
  return `${folderOf(library, id)}/class-tree.html`;
}

export function galleryPath(library: Library, { id }: Namespace): string {
  return `${folderOf(library, id)}/widget-gallery.html`;
}

/**
 * The suffix for further pages of a long history: `new-by-release.2.html`. It can't clash with a
 * type's page, whose stem has no dot.
 */
const numbered = (index: number): string => (index > 0 ? `.${index + 1}` : '');

export function additionsPath(library: Library, { id }: Namespace, index = 0): string {
  return `${folderOf(library, id)}/new-by-release${numbered(index)}.html`;
}

export function deprecationsPath(library: Library, { id }: Namespace, index = 0): string {
  return `${folderOf(library, id)}/deprecated-symbols${numbered(index)}.html`;
}

export function listPath(library: Library, { id }: Namespace, kind: ListedKind): string {
  return `${folderOf(library, id)}/${kind}s.html`;
}

/** A namespace's shard of the search index. */
export function searchShardPath(library: Library, { id }: Namespace): string {
  return `search/${folderOf(library, id)}.js`;
}

/** Devhelp wants a book to be named after its folder. */
export function devhelpPath(library: Library, namespace: Namespace, siteFolder?: string): string {
  const name = (hasOldAddresses(namespace) && siteFolder) || folderOf(library, namespace.id);
  return `${typesFolder(library, namespace)}${name}.devhelp2`;
}

/** The path of the list of members inherited from one ancestor, which a namespace's pages share. */
export function inheritedPath(library: Library, namespace: Namespace, ancestor: Entry): string {
  const home = folderOf(library, ancestor.namespaceId);
  return `${typesFolder(library, namespace)}inherited/${home}/${stemOf(library, ancestor)}`;
}

/** A comparison's overview, or one of its pages given a stem from `stemOf` or `nameGiver`. */
export function comparePath(library: Library, from: string, to: string, stem = 'index'): string {
  return `compare/${folderOf(library, from)}--${folderOf(library, to)}/${stem}.html`;
}

export function initialOf({ name }: Entry): string {
  return /^[a-z]/i.exec(name)?.[0].toLowerCase() ?? 'other';
}

interface Place {
  readonly stem: string;
  readonly anchor?: string;
}

const placesIn = memo((scope: Scope) => {
  const { namespace } = scope;
  const places = new Map<Entry, Place>();
  const giveAnchor = anchorGiver();
  for (const kind of LISTED_KINDS) {
    const entries = listedEntries(scope, kind);
    const counts = new Map<string, number>();
    for (const entry of entries) {
      const list = entries.length > LONGEST_LIST ? `${kind}s-${initialOf(entry)}` : `${kind}s`;
      const count = (counts.get(list) ?? 0) + 1;
      counts.set(list, count);
      const stem = count > LONGEST_LIST ? `${list}-${Math.ceil(count / LONGEST_LIST)}` : list;
      places.set(entry, { stem, anchor: giveAnchor(entry) });
    }
  }
  const lists = new Set([...places.values()].map(({ stem }) => stem));
  const overviews = [
    'index',
    'class-tree',
    'widget-gallery',
    'new-by-release',
    'deprecated-symbols',
  ];
  const give = nameGiver([...overviews, ...LISTED_KINDS.map((k) => `${k}s`), ...lists]);
  for (const entry of namespace.entries) {
    if (!isType(entry)) continue;
    const kind = hasOldAddresses(namespace) ? `${docgenKind(entry)}.` : '';
    places.set(entry, { stem: give(kind + safeName(entry.name)) });
  }
  for (const entry of namespace.entries) {
    if (entry.kind !== 'section') continue;
    places.set(entry, { stem: give(safeName(`topic-${entry.name}`)) });
  }
  return places;
});

function placeOf(library: Library, entry: Entry): Place {
  const scope = scopeOf(library, entry.namespaceId);
  const shown = shownTarget(scope, { entry }).entry;
  const place = isHidden({ entry: shown }) ? { stem: 'index' } : placesIn(scope).get(shown);
  if (!place) throw new RangeError(`${entry.symbol} is not in the library`);
  return place;
}

/** The file name of an entry's page, without `.html`. Unique in its namespace, whatever the case. */
export function stemOf(library: Library, entry: Entry): string {
  return placeOf(library, entry).stem;
}

/** A hidden entry has no page, and leads to an index. */
export const entryPath = memo2((library: Library, entry: Entry): string => {
  const scope = scopeOf(library, entry.namespaceId);
  const folder = isType(shownTarget(scope, { entry }).entry)
    ? typesFolder(library, scope.namespace)
    : `${folderOf(library, entry.namespaceId)}/`;
  return `${folder}${stemOf(library, entry)}.html`;
});

/**
 * Hands out anchors. They tell case apart, as `KEY_a` and `KEY_A` need, and a repeat's number
 * follows a dot, which no name has.
 */
function anchorGiver(): (item: Entry | Member) => string {
  const uses = new Map<string, number>();
  return (item) => {
    const anchor = `${shownKindOf(item)}-${item.name.replace(/[^\w-]/g, '_')}`;
    const count = (uses.get(anchor) ?? 0) + 1;
    uses.set(anchor, count);
    return count === 1 ? anchor : `${anchor}.${count}`;
  };
}

const anchorsIn = memo2((scope: Scope, entry: Entry) => {
  const give = anchorGiver();
  return new Map(shownMembers(scope, entry).map((member) => [member, give(member)]));
});

/**
 * A target's anchor, such as `method-set_offset`, in any language. A type has a whole page, and no
 * anchor.
 */
export function anchorOf(library: Library, target: Target): string | undefined {
  const scope = scopeOf(library, target.entry.namespaceId);
  const { entry, member } = shownTarget(scope, target);
  return member ? anchorsIn(scope, entry).get(member) : placeOf(library, entry).anchor;
}

/** Where a target is shown. A private field leads to its type, a moved function to its new place. */
export function targetPath(library: Library, target: Target): string {
  const { entry } = shownTarget(scopeOf(library, target.entry.namespaceId), target);
  const anchor = anchorOf(library, target);
  const path = entryPath(library, entry);
  return anchor === undefined ? path : `${path}#${anchor}`;
}

/** The way from a page up to the site's root: `../`. */
export function rootFrom(page: string): string {
  return '../'.repeat(page.split('/').length - 1);
}

/** Makes paths relative to a page. */
export function hrefsFrom(page: string): (path: string) => string {
  const folder = page.slice(0, page.lastIndexOf('/') + 1);
  const root = rootFrom(page);
  return (path) => (path.startsWith(folder) ? path.slice(folder.length) : root + path);
}
