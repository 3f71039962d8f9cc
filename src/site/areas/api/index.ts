/** The pages on what GJS and PyGObject add, and on girdoc's own library. */
import type { Entry } from '../../../model/types.js';
import type { Page, Panel, SearchEntry, Section } from '../../page/types.js';
import { escaped, linked } from '../../html/html.js';
import { pagePart } from '../../page/render.js';
import {
  blurbOf,
  firstSentence,
  isExtension,
  itemPath,
  modulePath,
  modulesOf,
  runtimeOf,
  shelfOf,
  titleOf,
} from './catalogue.js';
import type { ApiItem, ApiModule } from './data.js';
import { summaryHtml } from './items.js';
import { modulePage } from './module-page.js';
import type { Row } from '../reference/namespace-page.js';

export interface AdditionsProps {
  readonly rows: readonly Row[];
}

declare module '../../page/types.js' {
  interface Views {
    AdditionsView: AdditionsProps;
  }
}

function searchEntry(module: ApiModule, item: ApiItem): SearchEntry {
  return {
    name: [...(module.kind === 'module' ? [module.name] : []), ...item.path].join('.'),
    kind: item.kind,
    label: module.kind === 'library' ? module.name : runtimeOf(module),
    path: itemPath(module, item),
    summary: firstSentence(item.forms[0]?.comment ?? ''),
  };
}

/**
 * An item that only adds members to a type is left out of search, where it would be a second hit.
 */
function isSearched(item: ApiItem): boolean {
  return !isExtension(item) || item.forms.some(({ comment }) => comment);
}

/** Leads from a GIR type's page to the members that a binding gives it. */
function additionsPanel(page: Page, entry: Entry, module: ApiModule): Panel[] {
  const items = module.items.filter(({ path }) => path.length === 3 && path[1] === entry.name);
  if (items.length === 0) return [];
  const rows = items.map((item) => ({
    name: linked(escaped(item.path[2] ?? ''), page.href(itemPath(module, item))),
    summary: summaryHtml({ page, module }, item.forms[0]?.comment ?? ''),
    deprecated: item.forms[0]?.deprecated !== undefined,
  }));
  const runtime = runtimeOf(module);
  const content = { view: 'AdditionsView', props: { rows } } as const;
  return [{ id: runtime.toLowerCase(), title: `Added by ${runtime}`, content }];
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
  groups: (site) =>
    [...new Set(modulesOf(site).map(shelfOf))].sort().map((shelf) => ({
      title: shelf,
      pages: modulesOf(site)
        .filter((module) => shelfOf(module) === shelf)
        .map((module) => ({
          title: titleOf(module),
          path: modulePath(module),
          summary: blurbOf(module),
        })),
    })),
  search: (site) =>
    modulesOf(site).flatMap((module) =>
      module.items.filter(isSearched).map((item) => searchEntry(module, item)),
    ),
  panels: (page, entry) =>
    modulesOf(page.site)
      .filter(({ name }) => name === entry.namespaceId)
      .flatMap((module) => additionsPanel(page, entry, module)),
};
