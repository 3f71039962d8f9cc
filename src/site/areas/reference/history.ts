/** Two pages about a library over time: what each release added, and what is deprecated. */
import { contextOf } from '../../../markup/index.js';
import { itemOf } from '../../../model/entries.js';
import { compareText, compareVersions, type Scope } from '../../../model/library.js';
import type { Entry, Member, Target } from '../../../model/types.js';
import { kindName, plural } from '../../../model/wording.js';
import { mentionsOf } from '../../html/code.js';
import { commentHtml, summaryHtml } from '../../prose/comments.js';
import { namespaceLabel } from '../../page/frame.js';
import { escaped, html, linked, type Html } from '../../html/html.js';
import type { Page, PageData } from '../../page/types.js';
import { safeName } from '../../addresses/unique-names.js';
import type { Row } from './namespace-page.js';
import { surroundings } from './navigation.js';
import { addedIn, deprecatedIn, historyOf } from './releases.js';

export interface HistoryProps {
  readonly heading: string;
  readonly lead: string;
  readonly releases: readonly { id: string; title: string; count: string; rows: readonly Row[] }[];
}

declare module '../../page/types.js' {
  interface Views {
    HistoryView: HistoryProps;
  }
}

function historyPage(
  page: Page,
  scope: Scope,
  { heading, lead }: Pick<HistoryProps, 'heading' | 'lead'>,
  targets: readonly Target[],
  releaseOf: (item: Entry | Member) => string,
  describe: (target: Target) => Html,
): PageData {
  const rowOf = (target: Target): Row => ({
    name: html`${linked(page.spell(mentionsOf(page.site, scope, target)), page.link(target))} <small>${escaped(kindName(itemOf(target)))}</small>`,
    summary: describe(target),
    deprecated: false,
  });
  const sorted = targets.toSorted((a, b) => compareText(a.entry.name, b.entry.name));
  const releases = [...new Set(targets.map((target) => releaseOf(itemOf(target))))]
    .sort((a, b) => compareVersions(b || '-1', a || '-1'))
    .map((release) => ({
      release,
      id: `release-${safeName(release || 'unknown').replaceAll('_', '.')}`,
    }));
  for (const { id } of releases) page.ids.add(id);
  const props: HistoryProps = {
    heading,
    lead,
    releases: releases.map(({ release, id }) => {
      const rows = sorted.filter((target) => releaseOf(itemOf(target)) === release).map(rowOf);
      return {
        id,
        title: release || 'No release given',
        count: plural(rows.length, 'symbol'),
        rows,
      };
    }),
  };
  return {
    view: 'HistoryView',
    props,
    title: `${heading} · ${namespaceLabel(scope.namespace)}`,
    description: lead,
    toc: props.releases.map(({ id, title }) => ({ id, label: escaped(title) })),
    ...surroundings(page, scope),
  };
}

export function additionsPage(page: Page, scope: Scope): PageData {
  const lead = 'What each release added, newest first. A new type stands for its members too.';
  return historyPage(
    page,
    scope,
    { heading: 'New by release', lead },
    historyOf(scope).additions,
    addedIn,
    (target) => summaryHtml(page, itemOf(target).doc, contextOf(scope, target, page.site.library)),
  );
}

export function deprecationsPage(page: Page, scope: Scope): PageData {
  const lead =
    'What not to use in new code, by the release that deprecated it, and what to use instead.';
  return historyPage(
    page,
    scope,
    { heading: 'Deprecated', lead },
    historyOf(scope).deprecations,
    deprecatedIn,
    (target) => {
      const context = contextOf(scope, target, page.site.library);
      const advice = commentHtml(page, itemOf(target).deprecated?.doc, context, { inline: true });
      return advice || html`<span class="absent">No successor is named.</span>`;
    },
  );
}
