/** The ways from a reference page to its neighbours. */
import { findEntry, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Entry, Namespace } from '../../model/types.js';
import { namespaceLabel, releaseLabel } from '../frame.js';
import type { Link, Page, PageData } from '../page.js';
import {
  classTreePath,
  LISTED_KINDS,
  listPath,
  namespacePath,
  targetPath,
  type ListedKind,
} from '../routes.js';
import { listedEntries } from '../shown.js';

export const LIST_TITLES: Record<ListedKind, string> = {
  function: 'Functions',
  constant: 'Constants',
  macro: 'C macros',
};

/** Which overview pages a namespace has. */
export const overviewsOf = memo((scope: Scope) => ({
  classTree: scope.namespace.entries.some(({ kind }) => kind === 'class'),
  lists: LISTED_KINDS.filter((kind) => listedEntries(scope, kind).length > 0),
}));

/** The breadcrumbs, sidebar links and credit of any page in a namespace. */
export function surroundings(
  page: Page,
  scope: Scope,
): Required<Pick<PageData, 'trail' | 'nearby' | 'namespaces'>> {
  const { library } = page.site;
  const { namespace } = scope;
  const { classTree, lists } = overviewsOf(scope);
  const index = namespacePath(library, namespace);
  const link = (label: string, path: string): Link => ({
    label,
    href: page.href(path),
    current: path === page.path,
  });
  return {
    trail: page.path === index ? [] : [link(namespaceLabel(namespace), index)],
    nearby: {
      title: releaseLabel(namespace),
      links: [
        link('All types', index),
        ...(classTree ? [link('Class tree', classTreePath(library, namespace))] : []),
        ...lists.map((kind) => link(LIST_TITLES[kind], listPath(library, namespace, kind))),
      ],
    },
    namespaces: [namespace],
  };
}

export interface Versions {
  /** A version that lacks the type has no address. Empty when the site has only one version. */
  readonly versions: readonly { label: string; href?: string; current: boolean }[];
  readonly related: readonly Link[];
}

/** The same type, or the index, in each version of the namespace. */
export function versionsOf(page: Page, namespace: Namespace, entry?: Entry): Versions {
  const { site } = page;
  const pathIn = (other: Namespace): string | undefined => {
    if (!entry) return namespacePath(site.library, other);
    const same = other === namespace ? entry : findEntry(other, entry.name);
    return same && targetPath(site.library, { entry: same });
  };
  const versions = [...site.namespaces.values()]
    .filter(({ name }) => name === namespace.name)
    .map((other) => {
      const path = pathIn(other);
      return {
        label: namespaceLabel(other),
        href: path && page.href(path),
        current: other === namespace,
      };
    });
  return {
    versions: versions.length > 1 ? versions : [],
    related: site.sections
      .flatMap((section) => section.related?.(site, entry ?? namespace) ?? [])
      .map(({ title, path }) => ({ label: title, href: page.href(path) })),
  };
}
