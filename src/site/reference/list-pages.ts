/** Functions, constants and macros: one page of each, or one for each initial under an index. */
import type { Scope } from '../../model/library.js';
import type { Entry } from '../../model/types.js';
import type { Part, SiteContext } from '../context.js';
import { namespaceLabel } from '../frame.js';
import { escaped, linked, type Html } from '../html.js';
import { pagePart, type Link, type Page, type PageData } from '../page.js';
import { entryPath, initialOf, listPath, type ListedKind } from '../routes.js';
import { listedEntries } from '../shown.js';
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

interface Chunk {
  readonly path: string;
  readonly initial: string;
  readonly entries: Entry[];
}

function chunksOf(site: SiteContext, entries: readonly Entry[]): Chunk[] {
  const chunks = new Map<string, Chunk>();
  for (const entry of entries) {
    const path = entryPath(site.library, entry);
    const initial = initialOf(entry).replace(/^./, (first) => first.toUpperCase());
    const chunk = chunks.get(path) ?? { path, initial, entries: [] };
    chunks.set(path, chunk);
    chunk.entries.push(entry);
  }
  return [...chunks.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function listParts(site: SiteContext, scope: Scope, kind: ListedKind): Part[] {
  const entries = listedEntries(scope, kind);
  const chunks = chunksOf(site, entries);
  const indexPath = listPath(site.library, scope.namespace, kind);
  const isSplit = chunks[0]?.path !== indexPath;

  const describe = (page: Page, chunk?: Chunk): PageData => {
    page.ids.add('index').add('details');
    const members = chunk?.entries.map((entry) => memberData(page, scope, { entry })) ?? [];
    const heading = `${LIST_TITLES[kind]}${chunk && isSplit ? `: ${chunk.initial}` : ''}`;
    const nameOf = (entry: Entry): Html =>
      linked(page.spell(namesOf(page, scope, { entry })), page.link({ entry }));
    const index = (chunk ? [] : chunks).map(({ initial, entries }) => ({
      id: `initial-${initial}`,
      title: initial,
      names: entries.map(nameOf),
    }));
    const initials = (isSplit ? chunks : []).map(({ initial, path }) => ({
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
