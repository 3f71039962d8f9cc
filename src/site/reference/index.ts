import { allMembers, isType } from '../../model/entries.js';
import { scopeOf, type Scope } from '../../model/library.js';
import { showsCode } from '../comments.js';
import type { Part, Section, SiteContext } from '../context.js';
import { imagesOf, imagesPart } from '../images.js';
import { pagePart } from '../page.js';
import { classTreePath, entryPath, folderOf, namespacePath } from '../routes.js';
import { classTreePage } from './class-tree.js';
import { devhelpPart } from './devhelp.js';
import { inheritedPart } from './inherited.js';
import { listParts } from './list-pages.js';
import { namespacePage } from './namespace-page.js';
import { overviewsOf } from './navigation.js';
import { topicPage } from './topic-page.js';
import { typePage } from './type-page.js';

function partsOf(site: SiteContext, scope: Scope): Part[] {
  const { library } = site;
  const { namespace } = scope;
  const { classTree, lists } = overviewsOf(scope);
  const [index, tree] = [namespacePath(library, namespace), classTreePath(library, namespace)];
  const entries = namespace.entries.filter((entry) => isType(entry) || entry.kind === 'section');
  return [
    pagePart(site, index, (page) => namespacePage(page, scope), entries.length / 2),
    ...(classTree ? [pagePart(site, tree, (page) => classTreePage(page, scope))] : []),
    ...lists.flatMap((kind) => listParts(site, scope, kind)),
    ...entries.map((entry) => {
      const describe = entry.kind === 'section' ? topicPage : typePage;
      const path = entryPath(library, entry);
      const members = allMembers(entry);
      const part = pagePart(site, path, (page) => describe(page, scope, entry), members.length);
      return { ...part, hasCode: showsCode([entry, ...members]) };
    }),
    inheritedPart(site, scope),
    devhelpPart(site, scope),
    imagesPart(folderOf(library, namespace.id), () => imagesOf(site, scope)),
  ];
}

/** The pages of each namespace. */
export const reference: Section = {
  parts: (site) =>
    [...site.namespaces.keys()].flatMap((id) => partsOf(site, scopeOf(site.library, id))),
};
