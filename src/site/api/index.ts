/** The pages that TypeDoc's findings become: what GJS adds, and girdoc's own library. */
import type { Entry } from '../../model/types.js';
import type { Panel, SearchEntry, Section } from '../context.js';
import { escaped, linked } from '../html.js';
import { pagePart, type Page } from '../page.js';
import { blurbOf, firstSentence, itemPath, modulePath, modulesOf, titleOf } from './catalogue.js';
import type { ApiItem, ApiModule } from './data.js';
import { modulePage } from './module-page.js';

function searchEntry(module: ApiModule, item: ApiItem): SearchEntry {
  return {
    name: [...(module.kind === 'module' ? [module.name] : []), ...item.path].join('.'),
    kind: item.kind,
    label: module.kind === 'library' ? module.name : 'GJS',
    path: itemPath(module, item),
    summary: firstSentence(item.forms[0]?.comment ?? ''),
  };
}

/** An interface that only adds members to a type would be a second hit for that type. */
function isSearched({ kind, forms }: ApiItem): boolean {
  return kind !== 'interface' || forms.some(({ comment }) => comment);
}

/** Leads from a GIR type's page to the members that GJS gives it. */
function additionsPanel(page: Page, entry: Entry): Panel[] {
  const module = modulesOf(page.site).find(({ name }) => name === entry.namespaceId);
  const items = module?.items.filter(({ path }) => path.length === 3 && path[1] === entry.name);
  if (!module || !items?.length) return [];
  const rows = items.map((item) => ({
    name: linked(escaped(item.path[2] ?? ''), page.href(itemPath(module, item))),
    summary: escaped(firstSentence(item.forms[0]?.comment ?? '')),
    deprecated: item.forms[0]?.deprecated !== undefined,
  }));
  return [
    { id: 'gjs', title: 'Added by GJS', content: { view: 'AdditionsView', props: { rows } } },
  ];
}

export const api: Section = {
  parts: (site) =>
    modulesOf(site).map((module) =>
      pagePart(
        site,
        modulePath(module),
        (page) => modulePage(page, module),
        module.items.length / 4,
      ),
    ),
  groups: (site) => [
    {
      title: 'JavaScript APIs',
      pages: modulesOf(site).map((module) => ({
        title: titleOf(module),
        path: modulePath(module),
        summary: blurbOf(module),
      })),
    },
  ],
  search: (site) =>
    modulesOf(site).flatMap((module) =>
      module.items.filter(isSearched).map((item) => searchEntry(module, item)),
    ),
  panels: additionsPanel,
};
