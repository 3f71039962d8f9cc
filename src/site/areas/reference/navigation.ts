/** The ways from a reference page to its neighbours. */
import { findEntry, type Scope } from '../../../model/library.js';
import type { Entry, Namespace } from '../../../model/types.js';
import { isHidden } from '../../shown/arranged.js';
import type { Link, Page, PageData, SiteContext } from '../../page/types.js';
import { namespaceLabel, releaseLabel } from '../../page/frame.js';
import {
  additionsPath,
  classTreePath,
  deprecationsPath,
  galleryPath,
  listPath,
  namespacePath,
  targetPath,
  type ListedKind,
} from '../../addresses/routes.js';
import { overviewsOf } from '../../shown/overviews.js';
import { historyOf } from './releases.js';
import { hasGallery } from './pictured.js';

export const LIST_TITLES: Record<ListedKind, string> = {
  function: 'Functions',
  constant: 'Constants',
  macro: 'C macros',
};

/** Which pages about its past a namespace has. Only an input has any. */
function historyPagesOf(
  { library }: SiteContext,
  scope: Scope,
): { additions: boolean; deprecations: boolean } {
  const { additions = [], deprecations = [] } = library.roots.includes(scope.namespace)
    ? historyOf(scope)
    : {};
  return { additions: additions.length > 0, deprecations: deprecations.length > 0 };
}

export function overviewLinks(page: Page, scope: Scope): (Link & { readonly summary?: string })[] {
  const { library } = page.site;
  const { namespace } = scope;
  const { classTree, lists } = overviewsOf(scope);
  const { additions, deprecations } = historyPagesOf(page.site, scope);
  const link = (label: string, path: string, summary?: string) => ({
    label,
    href: page.href(path),
    current: path === page.path,
    summary,
  });
  return [
    link('All types', namespacePath(library, namespace), 'Each with its summary'),
    classTree && link('Class tree', classTreePath(library, namespace), 'What derives from what'),
    hasGallery(page.site, scope) &&
      link('Gallery', galleryPath(library, namespace), 'Find a widget by its picture'),
    ...lists.map((kind) => link(LIST_TITLES[kind], listPath(library, namespace, kind))),
    additions &&
      link('New by release', additionsPath(library, namespace), 'What each release added'),
    deprecations &&
      link('Deprecated', deprecationsPath(library, namespace), 'And what to use instead'),
  ].filter((each) => each !== false);
}

/** The breadcrumbs, sidebar links and credit of any page in a namespace. */
export function surroundings(
  page: Page,
  scope: Scope,
): Required<Pick<PageData, 'trail' | 'nearby' | 'namespaces'>> {
  const { namespace } = scope;
  const index = namespacePath(page.site.library, namespace);
  return {
    trail:
      page.path === index ? [] : [{ label: namespaceLabel(namespace), href: page.href(index) }],
    nearby: { title: releaseLabel(namespace), links: overviewLinks(page, scope) },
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
    return same && !isHidden({ entry: same })
      ? targetPath(site.library, { entry: same })
      : undefined;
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
