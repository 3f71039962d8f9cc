import { isPrivateType } from '../../../model/boilerplate.js';
import { isType } from '../../../model/entries.js';
import { scopeOf } from '../../../model/library.js';
import { memo } from '../../../model/memo.js';
import type { Namespace } from '../../../model/types.js';
import { isHidden, shownRelease } from '../../shown/arranged.js';
import type { Page, PageData, PageGroup, Section, SiteContext } from '../../page/types.js';
import { listed, logoHref, namespaceLabel, siteTitle } from '../../page/frame.js';
import { escaped } from '../../html/html.js';
import { pagePart, startPage } from '../../page/render.js';
import type { Fact } from '../reference/facts.js';
import { HOME_PATH, namespacePath } from '../../addresses/routes.js';
import {
  dependencyCards,
  libraryFacts,
  referenceCards,
  relatedCard,
  typeLists,
  type Card,
  type TypeList,
} from './library.js';

interface Group {
  readonly title: string;
  readonly cards: readonly Card[];
  readonly lists?: readonly TypeList[];
}

export interface HomeProps {
  readonly heading: string;
  readonly logo?: string;
  readonly release?: string;
  readonly description?: string;
  readonly facts: readonly Fact[];
  readonly languages: string;
  readonly groups: readonly (Group & {
    readonly id: string;
    readonly oldIds?: readonly string[];
  })[];
}

declare module '../../page/types.js' {
  interface Views {
    HomeView: HomeProps;
  }
}

/** Other ids that lead to a section: gi-docgen's, and that of a section which not every site has. */
const OLD_IDS = new Map([
  ['Reference', ['javascript-apis']],
  ['Guides', ['extra']],
  ['Builds on', ['dependencies']],
  ['Related libraries', ['related']],
]);

function sizeOf(namespace: Namespace): string {
  const entries = namespace.entries.filter(
    (entry) => !isHidden({ entry }) && !isPrivateType(entry),
  );
  const classes = entries.filter(({ kind }) => kind === 'class').length;
  const functions = entries.filter((entry) => entry.kind === 'function' && !entry.movedTo).length;
  const counts = [
    [classes, 'class', 'classes'],
    [
      entries.filter(isType).length - classes,
      classes ? 'other type' : 'type',
      classes ? 'other types' : 'types',
    ],
    [functions, 'function', 'functions'],
  ] as const;
  return counts
    .filter(([count]) => count > 0)
    .map(([count, one, many]) => `${count} ${count === 1 ? one : many}`)
    .join(', ');
}

function summaryOf(namespace: Namespace): string {
  const release = shownRelease(namespace);
  return [release && `Release ${release}`, sizeOf(namespace)].filter(Boolean).join(' · ');
}

function groupsOf(page: Page, only: Namespace | undefined): Group[] {
  const { site } = page;
  const { library, options } = site;
  const linked = ({ title, pages }: PageGroup): Group => ({
    title,
    cards: pages.map(({ path, ...card }) => ({ ...card, href: page.href(path) })),
  });
  const group = (title: string, namespaces: readonly Namespace[]): Group =>
    linked({
      title,
      pages: namespaces.map((namespace) => ({
        title: namespaceLabel(namespace),
        path: namespacePath(library, namespace),
        summary: summaryOf(namespace),
      })),
    });
  const scope = only && scopeOf(library, only.id);
  const reference = scope
    ? { title: 'Reference', cards: referenceCards(page, scope), lists: typeLists(page, scope) }
    : group('Reference', library.roots);
  const others = site.sections.flatMap((section) => section.groups?.(site) ?? []).map(linked);
  // One library's reference is a long list, and a newcomer starts with the guides.
  const first = only ? others.filter(({ title }) => title === 'Guides') : [];
  const dependencies = library.roots.flatMap((root) => dependencyCards(page, root));
  const included = [...site.namespaces.values()].filter((each) => !library.roots.includes(each));
  return [
    ...first,
    reference,
    ...others.filter((each) => !first.includes(each)),
    {
      title: 'Builds on',
      cards: [...new Map(dependencies.map((card) => [card.title, card])).values()],
    },
    { title: 'Related libraries', cards: options.related?.map(relatedCard) ?? [] },
    group('Included libraries', included),
  ].filter(({ cards }) => cards.length > 0);
}

function homePage(page: Page): PageData & { props: HomeProps } {
  const { site } = page;
  const { library, options } = site;
  const only = library.roots.length === 1 ? library.roots[0] : undefined;
  const named = groupsOf(page, only).map((group) => ({
    ...group,
    id: group.title.toLowerCase().replace(/\W+/g, '-'),
  }));
  const groups = named.map((group) => ({
    ...group,
    oldIds: OLD_IDS.get(group.title)?.filter((old) => !named.some(({ id }) => id === old)),
  }));
  const props: HomeProps = {
    heading: siteTitle(site),
    logo: logoHref(page),
    release: only ? shownRelease(only) : options.release,
    description: options.description,
    facts: libraryFacts(page),
    languages: listed([...new Set(site.bindings.map(({ language }) => language))]),
    groups,
  };
  return {
    view: 'HomeView',
    props,
    title: props.heading,
    description: options.description,
    toc: groups.flatMap(({ id, title, lists = [] }) => [
      { id, label: escaped(title) },
      ...lists.map((list) => ({ id: list.id, label: escaped(list.title), nested: true })),
    ]),
    namespaces: library.roots,
  };
}

const anchorsOf = memo((site: SiteContext): ReadonlySet<string> => {
  const { groups } = homePage(startPage(site, HOME_PATH).page).props;
  const ids = groups.flatMap(({ id, oldIds = [], cards, lists = [] }) => [
    id,
    ...oldIds,
    ...[...cards, ...lists].flatMap((each) => each.id ?? []),
  ]);
  return new Set(['description', ...ids]);
});

export const home: Section = {
  parts: (site) => [pagePart(site, HOME_PATH, homePage)],
  anchors: (site, path) => (path === HOME_PATH ? anchorsOf(site) : undefined),
};
