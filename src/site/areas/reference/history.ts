/** Pages about a library over time: what each release added, and what is deprecated. */
import { contextOf } from '../../../markup/index.js';
import { itemOf } from '../../../model/entries.js';
import { compareText, compareVersions, type Scope } from '../../../model/library.js';
import type { Entry, Member, Target } from '../../../model/types.js';
import { kindName, plural } from '../../../model/wording.js';
import { additionsPath, deprecationsPath } from '../../addresses/routes.js';
import { safeName } from '../../addresses/unique-names.js';
import { mentionsOf } from '../../html/code.js';
import { escaped, html, linked, type Html } from '../../html/html.js';
import { namespaceLabel } from '../../page/frame.js';
import { pagePart } from '../../page/render.js';
import type { Link, Page, PageData, Part, SiteContext } from '../../page/types.js';
import { commentHtml, summaryHtml } from '../../prose/comments.js';
import type { Row } from './namespace-page.js';
import { surroundings } from './navigation.js';
import { addedIn, deprecatedIn, historyOf } from './releases.js';

export interface HistoryProps {
  readonly heading: string;
  readonly lead: string;
  /** The pages of a long history, each named by its releases. */
  readonly pages: readonly Link[];
  readonly releases: readonly { id: string; title: string; count: string; rows: readonly Row[] }[];
}

declare module '../../page/types.js' {
  interface Views {
    HistoryView: HistoryProps;
  }
}

/** Earlier releases go to a further page, so that a page's language file stays within its budget. */
const MOST_ROWS = 1200;

interface History {
  readonly heading: string;
  readonly lead: string;
  readonly pathOf: typeof additionsPath;
  targets(scope: Scope): readonly Target[];
  releaseOf(item: Entry | Member): string;
  describe(page: Page, scope: Scope, target: Target): Html;
}

const HISTORIES: readonly History[] = [
  {
    heading: 'New by release',
    lead: 'What each release added, newest first. A new type stands for its members too.',
    pathOf: additionsPath,
    targets: (scope) => historyOf(scope).additions,
    releaseOf: addedIn,
    describe: (page, scope, target) =>
      summaryHtml(page, itemOf(target).doc, contextOf(scope, target, page.site.library)),
  },
  {
    heading: 'Deprecated',
    lead: 'What not to use in new code, by the release that deprecated it, and what to use instead.',
    pathOf: deprecationsPath,
    targets: (scope) => historyOf(scope).deprecations,
    releaseOf: deprecatedIn,
    describe(page, scope, target) {
      const context = contextOf(scope, target, page.site.library);
      const advice = commentHtml(page, itemOf(target).deprecated?.doc, context, { inline: true });
      return advice || html`<span class="absent">No successor is named.</span>`;
    },
  },
];

interface Release {
  readonly name: string;
  readonly targets: readonly Target[];
}

/** The releases of each page, newest first. */
function paginated({ targets, releaseOf }: History, scope: Scope): Release[][] {
  const sorted = targets(scope).toSorted((a, b) => compareText(a.entry.name, b.entry.name));
  const dates = sorted.map((target) => releaseOf(itemOf(target)));
  const pages: Release[][] = [];
  let rows = Infinity;
  for (const name of [...new Set(dates)].sort((a, b) => compareVersions(b || '-1', a || '-1'))) {
    const own = sorted.filter((_, index) => dates[index] === name);
    if (rows + own.length > MOST_ROWS) {
      pages.push([]);
      rows = 0;
    }
    pages.at(-1)?.push({ name, targets: own });
    rows += own.length;
  }
  return pages;
}

/** The range of releases on a page, such as `3.24 to 2.12`. */
function spanOf(releases: readonly Release[]): string {
  const ends = [releases[0], releases.at(-1)].map((each) => each?.name || 'undated');
  return [...new Set(ends)].join(' to ');
}

function historyPage(
  page: Page,
  scope: Scope,
  history: History,
  pages: readonly Release[][],
  own: readonly Release[],
): PageData {
  const { heading, lead } = history;
  const rowOf = (target: Target): Row => ({
    name: html`${linked(page.spell(mentionsOf(page.site, scope, target)), page.link(target))} <small>${escaped(kindName(itemOf(target)))}</small>`,
    summary: history.describe(page, scope, target),
    deprecated: false,
  });
  const idOf = ({ name }: Release) => `release-${safeName(name || 'unknown').replaceAll('_', '.')}`;
  for (const release of own) page.ids.add(idOf(release));
  const releases = own.map((release) => ({
    id: idOf(release),
    title: release.name || 'No release given',
    count: plural(release.targets.length, 'symbol'),
    rows: release.targets.map(rowOf),
  }));
  const links = pages.map((each, index) => ({
    label: spanOf(each),
    href: page.href(history.pathOf(page.site.library, scope.namespace, index)),
    current: each === own,
  }));
  return {
    view: 'HistoryView',
    props: { heading, lead, pages: links.length > 1 ? links : [], releases },
    title: `${heading} · ${namespaceLabel(scope.namespace)}`,
    description: lead,
    toc: releases.map(({ id, title }) => ({ id, label: escaped(title) })),
    ...surroundings(page, scope),
  };
}

/** The history pages, which only input namespaces have, and not their includes. */
export function historyParts(site: SiteContext, scope: Scope): Part[] {
  if (!site.library.roots.includes(scope.namespace)) return [];
  return HISTORIES.flatMap((history) =>
    paginated(history, scope).map((own, index, pages) => {
      const path = history.pathOf(site.library, scope.namespace, index);
      return pagePart(
        site,
        path,
        (page) => historyPage(page, scope, history, pages, own),
        MOST_ROWS,
      );
    }),
  );
}
