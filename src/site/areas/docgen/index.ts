/** The redirects and search files that keep a site compatible with the one that gi-docgen made. */
import { scopeOf, type Scope } from '../../../model/library.js';
import { hasOldAddresses } from '../../shown/arranged.js';
import type { Part, Section, SiteContext } from '../../page/types.js';
import { publishedFiles } from '../../addresses/published-files.js';
import { folderOf, OPENSEARCH_PATH, SYMBOL_INDEX_PATH } from '../../addresses/routes.js';
import { missingComments } from './missing-comments.js';
import { redirectsOf } from './redirects.js';
import { openSearch, searchIndex } from './search-files.js';

function filePart(path: string, write: () => string, weight = 0): Part {
  return {
    name: path,
    weight,
    render: () => ({ files: [{ path, content: write() }], diagnostics: [] }),
  };
}

function partsOf(site: SiteContext, scope: Scope): Part[] {
  const { searchIndex: hasIndex = true, address } = site.options;
  const { id, entries } = scope.namespace;
  const folders = ['', `${folderOf(site.library, id)}/`, 'guides/'];
  const redirects: Part = {
    name: 'redirects',
    weight: entries.length / 4,
    owns: (path) =>
      path.endsWith('.html') &&
      !publishedFiles(site).has(path) &&
      folders.includes(path.replace(/[^/]*$/, '')),
    render: () => ({ files: redirectsOf(site, scope), diagnostics: [] }),
  };
  if (!hasIndex) return [redirects];
  return [
    redirects,
    filePart(SYMBOL_INDEX_PATH, () => searchIndex(site, scope), entries.length),
    ...(address ? [filePart(OPENSEARCH_PATH, () => openSearch(site, scope, address))] : []),
  ];
}

function checkParts({ library, options: { commentCheck } }: SiteContext): Part[] {
  if (!commentCheck) return [];
  return [
    {
      name: 'comments',
      render: () => ({ files: [], diagnostics: missingComments(library, commentCheck) }),
    },
  ];
}

export const docgen: Section = {
  parts: (site) => [
    ...site.library.roots
      .filter(hasOldAddresses)
      .flatMap(({ id }) => partsOf(site, scopeOf(site.library, id))),
    ...checkParts(site),
  ],
};
