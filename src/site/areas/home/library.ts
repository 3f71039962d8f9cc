/** What the landing page says of the library itself, and of those around it. */
import { isType } from '../../../model/entries.js';
import { compareText, scopeOf, type Scope } from '../../../model/library.js';
import type { Namespace } from '../../../model/types.js';
import { kindName, withCommas } from '../../../model/wording.js';
import { hasOldAddresses } from '../../shown/arranged.js';
import { namespaceLabel } from '../../page/frame.js';
import { escaped, html, linked, type Html } from '../../html/html.js';
import type { RelatedLibrary } from '../../options.js';
import type { Page } from '../../page/types.js';
import type { Fact } from '../reference/facts.js';
import { namesOf } from '../reference/names.js';
import { groupOf } from '../reference/namespace-page.js';
import { LIST_TITLES, overviewLinks } from '../reference/navigation.js';
import { overviewsOf } from '../../shown/overviews.js';
import { listPath, namespacePath } from '../../addresses/routes.js';
import { isListed, listedEntries } from '../../shown/symbols.js';
import { upstreamOf, webAddress } from '../../addresses/upstream.js';

export interface Card {
  readonly title: string;
  readonly href?: string;
  readonly summary?: string;
  readonly id?: string;
}

export interface TypeList {
  readonly id: string;
  readonly title: string;
  readonly names: readonly { readonly name: Html; readonly deprecated: boolean }[];
}

/** Each list has the id that it has on gi-docgen's landing page. */
const TYPE_LISTS = [
  ['class', 'classes', 'Classes'],
  ['interface', 'interfaces', 'Interfaces'],
  ['struct', 'structs', 'Structs'],
  ['union', 'unions', 'Unions'],
  ['enumeration', 'enums', 'Enumerations'],
  ['flags', 'bitfields', 'Flags'],
  ['error domain', 'domains', 'Error domains'],
  ['callback', 'callbacks', 'Callbacks'],
  ['alias', 'aliases', 'Aliases'],
] as const;

const LIST_IDS = { function: 'functions', constant: 'constants', macro: 'function_macros' };

function webLink(address: string | undefined): Html | undefined {
  const href = address && webAddress(address);
  if (!href) return undefined;
  const label = escaped(href.replace(/^https?:\/\/|\/$/g, ''));
  return linked(label.replaceAll('/', '/<wbr>') as Html, href);
}

export function libraryFacts({ site: { options, library } }: Page): Fact[] {
  const [only, other] = library.roots;
  const code = (words: readonly string[] = []): Html | false =>
    !other && words.length > 0 && html`<code>${escaped(words.join(' '))}</code>`;
  return Object.entries({
    Authors: options.authors && escaped(options.authors),
    Licence: options.license && escaped(options.license),
    Website: webLink(options.website),
    Source: webLink(options.repository),
    'pkg-config': code(only?.packages),
    'C header': code(only?.cIncludes),
  }).flatMap(([term, detail]) => (detail ? [{ term, detail }] : []));
}

/** The ways into one namespace's reference. */
export function referenceCards(page: Page, scope: Scope): Card[] {
  const { library } = page.site;
  const listed = new Map(
    overviewsOf(scope).lists.map((kind) => [
      page.href(listPath(library, scope.namespace, kind)),
      kind,
    ]),
  );
  return overviewLinks(page, scope).map(({ label, href, summary }) => {
    const kind = listed.get(href);
    if (!kind) return { title: label, href, summary };
    const count = listedEntries(scope, kind).filter((entry) => isListed(scope, entry)).length;
    return {
      id: LIST_IDS[kind],
      title: LIST_TITLES[kind],
      href,
      summary: `${withCommas(count)} in all`,
    };
  });
}

export function typeLists(page: Page, scope: Scope): TypeList[] {
  const types = scope.namespace.entries
    .filter(
      (entry) => isType(entry) && isListed(scope, entry) && groupOf(entry) === kindName(entry),
    )
    .sort((a, b) => compareText(a.name, b.name));
  return TYPE_LISTS.map(([kind, id, title]) => ({
    id,
    title,
    names: types
      .filter((entry) => kindName(entry) === kind)
      .map((entry) => ({
        name: linked(page.spell(namesOf(page, scope, { entry })), page.link({ entry })),
        deprecated: entry.deprecated !== undefined,
      })),
  })).filter(({ names }) => names.length > 0);
}

export function relatedCard({ name, description, url }: RelatedLibrary): Card {
  return { title: name ?? '', summary: description, href: url && webAddress(url) };
}

/** The libraries that an input includes itself, and the others that the options describe. */
export function dependencyCards({ site, href }: Page, root: Namespace): Card[] {
  const { library, options, namespaces } = site;
  const described = new Map(Object.entries(options.dependencies ?? {}));
  if (described.size === 0 && !hasOldAddresses(root)) return [];
  return [...scopeOf(library, root.id).visible.values()]
    .filter((each) => each !== root)
    .filter(({ id, name }) => described.has(id) || root.includes.some((each) => each.name === name))
    .map((each) => {
      const card = relatedCard({ name: namespaceLabel(each), ...described.get(each.id) });
      const here = namespaces.has(each.id) ? href(namespacePath(library, each)) : undefined;
      return { ...card, href: here ?? card.href ?? upstreamOf(options, each) };
    });
}
