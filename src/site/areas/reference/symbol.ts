/** What the reference says of any symbol, be it a page's type or one of its members. */
import type { Presentation } from '../../../bindings/binding.js';
import { contextOf } from '../../../markup/index.js';
import { itemOf } from '../../../model/entries.js';
import { compareVersions, type Scope } from '../../../model/library.js';
import type { Target } from '../../../model/types.js';
import { namedRelease } from '../../shown/arranged.js';
import { declarationsHtml } from '../../html/code.js';
import { commentHtml, reportLinks } from '../../prose/comments.js';
import { escaped, html, joinHtml, NOTHING, trusted, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';
import { anchorOf } from '../../addresses/routes.js';
import { webAddress } from '../../addresses/upstream.js';
import { factsOf } from './facts.js';
import { namesOf, presentationsOf } from './names.js';
import { valuesWriter } from './values.js';

export interface SymbolData {
  readonly name: Html;
  /** Whether each of the site's languages has the symbol. */
  readonly available: readonly boolean[];
  /** Since, deprecated, the comparisons' badges and the link to the source. */
  readonly tags: Html;
  readonly declarations: Html;
  readonly deprecation: Html;
  /** Parameters, results and facts. */
  readonly details: Html;
}

export interface MemberData extends SymbolData {
  readonly anchor: string;
  readonly description: Html;
  readonly deprecated: boolean;
  /** It shows only to a link that leads to it. */
  readonly unlisted?: boolean;
}

function sourceHref({ site }: Page, scope: Scope, target: Target): string | undefined {
  const { sourceLink } = site.options;
  if (!sourceLink || !site.library.roots.includes(scope.namespace)) return undefined;
  const item = itemOf(target);
  const source = item.doc?.source ?? item.source;
  if (!source) return undefined;
  // The scanner writes paths from the build folder, and the template starts at the source's root.
  const segments = source.file.split('/').filter((segment) => !/^\.{0,2}$/.test(segment));
  return webAddress(
    sourceLink
      .replaceAll('{line}', String(source.line ?? 1))
      .replaceAll('{file}', segments.map(encodeURIComponent).join('/')),
  );
}

/** Whether a symbol is newer than the release that the options name. `1.4.beta` is before 1.4. */
function isUnreleased({ namespace }: Scope, since: string | undefined): boolean {
  const [, numbers, rest = ''] = /^(\d+(?:\.\d+)*)(.*)/.exec(namedRelease(namespace) ?? '') ?? [];
  if (numbers === undefined || !since || !/^\d/.test(since)) return false;
  const order = compareVersions(since, numbers);
  return order > 0 || (order === 0 && /^[.~-]?(?:a|b|rc|dev|pre)/i.test(rest));
}

function tagsOf(page: Page, scope: Scope, target: Target): Html {
  const { since, deprecated, stability: stated } = itemOf(target);
  const stability = isUnreleased(scope, since) ? 'Unstable' : stated;
  const source = sourceHref(page, scope, target);
  return joinHtml([
    html`${deprecated && trusted('<span class="tag warning">Deprecated</span>')}`,
    html`${!!stability && stability !== 'Stable' && html`<span class="tag warning">${escaped(stability)}</span>`}`,
    ...page.site.sections.map((section) => section.badges?.(page, target) ?? NOTHING),
    html`${!!since && html`<span class="tag">Since ${escaped(since)}</span>`}`,
    html`${!!source && html`<a class="source" href="${escaped(source)}">Source</a>`}`,
  ]);
}

function declarationsOf(page: Page, presentation: Presentation): Html {
  if (presentation.available) return declarationsHtml(page, presentation.declarations);
  return html`<p class="absent">${escaped(presentation.reason)}</p>`;
}

function deprecationOf(page: Page, scope: Scope, target: Target): Html {
  const { deprecated } = itemOf(target);
  if (!deprecated) return NOTHING;
  const since = deprecated.since && html` since ${escaped(deprecated.since)}`;
  const advice = commentHtml(page, deprecated.doc, contextOf(scope, target, page.site.library));
  return html`<div class="notice warning">
    <p><strong>Deprecated${since || undefined}.</strong></p>
    ${advice}
  </div>`;
}

export function symbolData(page: Page, scope: Scope, target: Target): SymbolData {
  const { site } = page;
  reportLinks(page, scope, target);
  const presentations = presentationsOf(page, scope, target);
  const writeValues = valuesWriter(page, scope, target);
  const values = site.bindings.map((binding, index) => writeValues(binding, presentations[index]));
  const facts = factsOf(page, scope, target).map(({ term, detail }) =>
    trusted(`<dt>${escaped(term)}</dt><dd>${detail}</dd>`),
  );
  return {
    name: page.spell(namesOf(page, scope, target, presentations)),
    available: presentations.map(({ available }) => available),
    tags: tagsOf(page, scope, target),
    declarations: page.spell(
      presentations.map((presentation) => declarationsOf(page, presentation)),
      'div',
    ),
    deprecation: deprecationOf(page, scope, target),
    details: joinHtml([
      html`${values.some(Boolean) && html`<div class="values">${page.spell(values, 'div')}</div>`}`,
      html`${facts.length > 0 && html`<dl class="facts">${joinHtml(facts)}</dl>`}`,
    ]),
  };
}

export function memberData(page: Page, scope: Scope, target: Target): MemberData {
  const { doc, deprecated } = itemOf(target);
  return {
    ...symbolData(page, scope, target),
    anchor: anchorOf(page.site.library, target) ?? '',
    description: commentHtml(page, doc, contextOf(scope, target, page.site.library)),
    deprecated: deprecated !== undefined,
  };
}
