import { allMembers, isType } from '../../model/entries.js';
import { scopeOf, type Scope } from '../../model/library.js';
import type { Part, Section, SiteContext } from '../context.js';
import { pagePart } from '../page.js';
import { classTreePath, entryPath, namespacePath } from '../routes.js';
import { classTreePage } from './class-tree.js';
import { inheritedPart } from './inherited.js';
import { listParts } from './list-pages.js';
import { namespacePage } from './namespace-page.js';
import { overviewsOf } from './navigation.js';
import { typePage } from './type-page.js';

function partsOf(site: SiteContext, scope: Scope): Part[] {
  const { library } = site;
  const { namespace } = scope;
  const { classTree, lists } = overviewsOf(scope);
  const types = namespace.entries.filter(isType);
  return [
    pagePart(
      site,
      namespacePath(library, namespace),
      (page) => namespacePage(page, scope),
      types.length / 2,
    ),
    ...(classTree
      ? [pagePart(site, classTreePath(library, namespace), (page) => classTreePage(page, scope))]
      : []),
    ...lists.flatMap((kind) => listParts(site, scope, kind)),
    ...types.map((type) =>
      pagePart(
        site,
        entryPath(library, type),
        (page) => typePage(page, scope, type),
        allMembers(type).length,
      ),
    ),
    inheritedPart(site, scope),
  ];
}

/** The pages of each namespace. */
export const reference: Section = {
  parts: (site) =>
    [...site.namespaces.keys()].flatMap((id) => partsOf(site, scopeOf(site.library, id))),
};
