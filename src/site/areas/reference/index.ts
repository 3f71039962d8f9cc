import { allMembers, isType } from '../../../model/entries.js';
import { scopeOf, type Scope } from '../../../model/library.js';
import type { Part, Section, SiteContext } from '../../page/types.js';
import { imagesOf, imagesPart } from '../../prose/images.js';
import { pagePart } from '../../page/render.js';
import {
  classTreePath,
  entryPath,
  folderOf,
  galleryPath,
  LISTED_KINDS,
  namespacePath,
} from '../../addresses/routes.js';
import { isShown } from '../../shown/symbols.js';
import { classTreePage } from './class-tree.js';
import { devhelpPart } from './devhelp.js';
import { galleryPage } from './gallery.js';
import { historyParts } from './history.js';
import { inheritedPart } from './inherited.js';
import { listParts } from './list-pages.js';
import { namespacePage } from './namespace-page.js';
import { overviewsOf } from '../../shown/overviews.js';
import { hasGallery } from './pictured.js';
import { topicPage } from './topic-page.js';
import { typePage } from './type-page.js';

function partsOf(site: SiteContext, scope: Scope): Part[] {
  const { library } = site;
  const { namespace } = scope;
  const { classTree } = overviewsOf(scope);
  const [index, tree] = [namespacePath(library, namespace), classTreePath(library, namespace)];
  const entries = namespace.entries
    .filter((entry) => isType(entry) || entry.kind === 'section')
    .filter((entry) => isShown(scope, entry));
  return [
    pagePart(site, index, (page) => namespacePage(page, scope), entries.length / 2),
    ...(classTree ? [pagePart(site, tree, (page) => classTreePage(page, scope))] : []),
    ...(hasGallery(site, scope)
      ? [pagePart(site, galleryPath(library, namespace), (page) => galleryPage(page, scope), 50)]
      : []),
    ...historyParts(site, scope),
    ...LISTED_KINDS.flatMap((kind) => listParts(site, scope, kind)),
    ...entries.map((entry) => {
      const describe = entry.kind === 'section' ? topicPage : typePage;
      const path = entryPath(library, entry);
      return pagePart(site, path, (page) => describe(page, scope, entry), allMembers(entry).length);
    }),
    inheritedPart(site, scope),
    ...(site.options.devhelp === false ? [] : [devhelpPart(site, scope)]),
    imagesPart(folderOf(library, namespace.id), () => imagesOf(site, scope)),
  ];
}

/** The pages of each namespace. */
export const reference: Section = {
  parts: (site) =>
    [...site.namespaces.keys()].flatMap((id) => partsOf(site, scopeOf(site.library, id))),
};
