import { isType } from '../../model/entries.js';
import { releaseOf } from '../../model/release.js';
import type { Namespace } from '../../model/types.js';
import type { PageGroup, Section } from '../context.js';
import { listed, namespaceLabel, siteTitle } from '../frame.js';
import { escaped } from '../html.js';
import { pagePart, type Page, type PageData } from '../page.js';
import { HOME_PATH, namespacePath } from '../routes.js';

export interface HomeProps {
  readonly heading: string;
  readonly languages: string;
  readonly groups: readonly {
    readonly id: string;
    readonly title: string;
    readonly cards: readonly { title: string; href: string; summary?: string }[];
  }[];
}

function sizeOf({ entries }: Namespace): string {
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
  const release = releaseOf(namespace);
  return [release && `Release ${release}`, sizeOf(namespace)].filter(Boolean).join(' · ');
}

function homePage(page: Page): PageData {
  const { site } = page;
  const { library } = site;
  const group = (title: string, namespaces: readonly Namespace[]): PageGroup => ({
    title,
    pages: namespaces.map((namespace) => ({
      title: namespaceLabel(namespace),
      path: namespacePath(library, namespace),
      summary: summaryOf(namespace),
    })),
  });
  const included = [...site.namespaces.values()].filter((each) => !library.roots.includes(each));
  const groups = [
    group('Reference', library.roots),
    ...site.sections.flatMap((section) => section.groups?.(site) ?? []),
    group('Included libraries', included),
  ]
    .filter(({ pages }) => pages.length > 0)
    .map(({ title, pages }) => ({
      id: title.toLowerCase().replace(/\W+/g, '-'),
      title,
      cards: pages.map(({ title, path, summary }) => ({ title, href: page.href(path), summary })),
    }));
  const props: HomeProps = {
    heading: siteTitle(site),
    languages: listed([...new Set(site.bindings.map(({ language }) => language))]),
    groups,
  };
  return {
    view: 'HomeView',
    props,
    title: props.heading,
    toc: groups.map(({ id, title }) => ({ id, label: escaped(title) })),
    namespaces: library.roots,
  };
}

export const home: Section = { parts: (site) => [pagePart(site, HOME_PATH, homePage)] };
