/** Functions, constants and macros: one page of each, or one for each initial under an index. */
import { compareText, type Scope } from '../../../model/library.js';
import type { Entry } from '../../../model/types.js';
import { upperFirst } from '../../../model/wording.js';
import type { Link, Page, PageData, Part, SiteContext } from '../../page/types.js';
import { namespaceLabel } from '../../page/frame.js';
import { escaped, linked, type Html } from '../../html/html.js';
import { pagePart } from '../../page/render.js';
import { entryPath, initialOf, listPath, type ListedKind } from '../../addresses/routes.js';
import { isListed, listedEntries } from '../../shown/symbols.js';
import { namesOf } from './names.js';
import { LIST_TITLES, surroundings } from './navigation.js';
import { memberData, type MemberData } from './symbol.js';

export interface ListProps {
  readonly heading: string;
  readonly initials: readonly Link[];
  readonly index: readonly { id: string; title: string; names: readonly Html[] }[];
  readonly members: readonly MemberData[];
  readonly multilingual: boolean;
}

declare module '../../page/types.js' {
  interface Views {
    ListView: ListProps;
  }
}

interface Chunk {
  readonly path: string;
  readonly initial: string;
  readonly entries: Entry[];
}

function chunksOf(site: SiteContext, entries: readonly Entry[]): Chunk[] {
  const chunks = new Map<string, Chunk>();
  const pagesOf = new Map<string, number>();
  for (const entry of entries) {
    const path = entryPath(site.library, entry);
    let chunk = chunks.get(path);
    if (!chunk) {
      const letter = upperFirst(initialOf(entry));
      const number = (pagesOf.get(letter) ?? 0) + 1;
      pagesOf.set(letter, number);
      chunks.set(
        path,
        (chunk = { path, initial: number > 1 ? letter + number : letter, entries: [] }),
      );
    }
    chunk.entries.push(entry);
  }
  const letterOf = ({ initial }: Chunk): string => initial.replace(/\d+$/, '');
  return [...chunks.values()].sort((a, b) => compareText(letterOf(a), letterOf(b)));
}

export function listParts(site: SiteContext, scope: Scope, kind: ListedKind): Part[] {
  const entries = listedEntries(scope, kind);
  if (entries.length === 0) return [];
  const chunks = chunksOf(site, entries);
  const inLists = (entry: Entry): boolean => isListed(scope, entry);
  const listed = chunks.filter((chunk) => chunk.entries.some(inLists));
  const indexPath = listPath(site.library, scope.namespace, kind);
  const isSplit = chunks[0]?.path !== indexPath;

  const describe = (page: Page, chunk?: Chunk): PageData => {
    page.ids.add('index').add('details');
    const members =
      chunk?.entries.map((entry) => ({
        ...memberData(page, scope, { entry }),
        unlisted: !inLists(entry),
      })) ?? [];
    const heading = `${LIST_TITLES[kind]}${chunk && isSplit ? `: ${chunk.initial}` : ''}`;
    const nameOf = (entry: Entry): Html =>
      linked(page.spell(namesOf(page, scope, { entry })), page.link({ entry }));
    const index = (chunk ? [] : listed).map(({ initial, entries }) => ({
      id: `initial-${initial}`,
      title: initial,
      names: entries.filter(inLists).map(nameOf),
    }));
    const initials = (isSplit ? listed : []).map(({ initial, path }) => ({
      label: initial,
      href: page.href(path),
      current: path === page.path,
    }));
    const props: ListProps = {
      heading,
      initials,
      index,
      members,
      multilingual: site.bindings.length > 1,
    };
    return {
      view: 'ListView',
      props,
      title: `${heading} · ${namespaceLabel(scope.namespace)}`,
      toc: chunk
        ? [
            { id: 'index', label: escaped('Index') },
            { id: 'details', label: escaped('Details') },
          ]
        : [],
      ...surroundings(page, scope),
    };
  };

  return [
    ...(isSplit ? [pagePart(site, indexPath, describe, entries.length / 4)] : []),
    ...chunks.map((chunk) =>
      pagePart(site, chunk.path, (page) => describe(page, chunk), chunk.entries.length),
    ),
  ];
}
