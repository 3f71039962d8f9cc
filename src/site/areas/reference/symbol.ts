/** What the reference says of any symbol, be it a page's type or one of its members. */
import type { Presentation } from '../../../bindings/binding.js';
import { contextOf } from '../../../markup/index.js';
import { itemOf } from '../../../model/entries.js';
import { compareVersions, type Scope } from '../../../model/library.js';
import type { Target } from '../../../model/types.js';
import { namedRelease } from '../../shown/arranged.js';
import { declarationsHtml } from '../../html/code.js';
import { commentHtml, reportLinks } from '../../prose/comments.js';
import { escaped, html, joinHtml, NOTHING, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';
import { anchorOf } from '../../addresses/routes.js';
import { webAddress } from '../../addresses/upstream.js';
import { factsOf, type Fact } from './facts.js';
import { namesOf, presentationsOf } from './names.js';
import { valuesWriter } from './values.js';

/** What stands beside a symbol's heading. */
export interface Tags {
  readonly warnings: readonly string[];
  /** What the other areas add, such as the comparisons. */
  readonly badges?: Html;
  readonly since?: string;
  /** The address of its source code. Escaped here, because Astro doesn't escape a URL with a query. */
  readonly source?: Html;
}

export interface Deprecation {
  readonly since?: string;
  readonly advice: Html;
}

export interface SymbolData {
  readonly name: Html;
  /** Whether each of the site's languages has the symbol. */
  readonly available: readonly boolean[];
  readonly tags?: Tags;
  readonly declarations: Html;
  readonly deprecation?: Deprecation;
  /** Parameters and results. */
  readonly values?: Html;
  readonly facts: readonly Fact[];
}

export interface MemberData extends SymbolData {
  readonly anchor: string;
  readonly description: Html;
  readonly deprecated: boolean;
  /** Whether the member is hidden unless a link leads to it. */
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

function tagsOf(page: Page, scope: Scope, target: Target): Tags | undefined {
  const { since, deprecated, stability: stated } = itemOf(target);
  const stability = isUnreleased(scope, since) ? 'Unstable' : stated;
  const href = sourceHref(page, scope, target);
  const source = href === undefined ? undefined : escaped(href);
  const warnings = [deprecated && 'Deprecated', stability !== 'Stable' && stability].flatMap(
    (each) => each || [],
  );
  const badges = joinHtml(
    page.site.sections.map((section) => section.badges?.(page, target) ?? NOTHING),
  );
  return warnings.length > 0 || badges || since || source
    ? { warnings, badges, since, source }
    : undefined;
}

function declarationsOf(page: Page, presentation: Presentation): Html {
  if (presentation.available) return declarationsHtml(page, presentation.declarations);
  return html`<p class="absent">${escaped(presentation.reason)}</p>`;
}

function deprecationOf(page: Page, scope: Scope, target: Target): Deprecation | undefined {
  const { deprecated } = itemOf(target);
  if (!deprecated) return undefined;
  const advice = commentHtml(page, deprecated.doc, contextOf(scope, target, page.site.library));
  return { since: deprecated.since, advice };
}

export function symbolData(page: Page, scope: Scope, target: Target): SymbolData {
  const { site } = page;
  reportLinks(page, scope, target);
  const presentations = presentationsOf(page, scope, target);
  const writeValues = valuesWriter(page, scope, target);
  const values = site.bindings.map((binding, index) => writeValues(binding, presentations[index]));
  const facts = factsOf(page, scope, target);
  return {
    name: page.spell(namesOf(page, scope, target, presentations)),
    available: presentations.map(({ available }) => available),
    tags: tagsOf(page, scope, target),
    declarations: page.spell(
      presentations.map((presentation) => declarationsOf(page, presentation)),
      'div',
    ),
    deprecation: deprecationOf(page, scope, target),
    values: values.some(Boolean) ? page.spell(values, 'div') : undefined,
    facts,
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
