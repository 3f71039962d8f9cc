import { contextOf, parseComment } from '../../../markup/index.js';
import { isCompound } from '../../../model/entries.js';
import type { Scope } from '../../../model/library.js';
import type { Entry } from '../../../model/types.js';
import { kindName } from '../../../model/wording.js';
import { hasOldAddresses } from '../../shown/arranged.js';
import { mentionsOf, tokensHtml } from '../../html/code.js';
import { proseHtml, summaryText } from '../../prose/comments.js';
import type { Page, PageData, Panel, TocEntry } from '../../page/types.js';
import { oldAnchors } from '../../addresses/docgen-anchors.js';
import { namespaceLabel } from '../../page/frame.js';
import { escaped, html, joinHtml, NOTHING, trusted, type Html } from '../../html/html.js';
import { anchorOf } from '../../addresses/routes.js';
import { hierarchyOf, type Hierarchy } from './hierarchy.js';
import { inheritanceOf, type Inheritance } from './inherited.js';
import { memberGroups } from '../../shown/kinds.js';
import { splitLead } from './lead.js';
import { surroundings, versionsOf, type Versions } from './navigation.js';
import { memberData, symbolData, type MemberData, type SymbolData } from './symbol.js';

export interface MemberSection {
  readonly id: string;
  readonly title: string;
  readonly members: readonly MemberData[];
}

export interface TypeProps {
  /** The kind with its modifiers, such as `abstract class`. */
  readonly kind: string;
  readonly heading: Html;
  readonly versions: Versions;
  readonly summary: Html;
  readonly imports: Html;
  readonly symbol: SymbolData;
  readonly description: Html;
  readonly hasDescription: boolean;
  readonly panels: readonly Panel[];
  readonly hierarchy?: Hierarchy;
  readonly hasIndex: boolean;
  readonly sections: readonly MemberSection[];
  readonly inherited: readonly Inheritance[];
  readonly multilingual: boolean;
  /** gi-docgen's ids for the places of the page, by our id for each. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
}

declare module '../../page/types.js' {
  interface Views {
    TypeView: TypeProps;
  }
}

/** A type with fewer members than this gets no index of them. */
const FEWEST_INDEXED = 5;

function qualifiedKind(entry: Entry): string {
  const qualifiers = isCompound(entry)
    ? (['abstract', 'final'] as const).filter((q) => entry[q])
    : [];
  return [...qualifiers, kindName(entry)].join(' ');
}

/** The lines that bring a namespace in, in each language that has the page's subject. */
export function importsHtml(page: Page, scope: Scope, available?: readonly boolean[]): Html {
  const spellings = page.site.bindings.map((binding, index) => {
    const lines = available?.[index] === false ? [] : binding.imports(scope);
    const code = joinHtml(
      lines.map((tokens) => tokensHtml(page, tokens)),
      trusted('\n'),
    );
    return lines.length > 0 ? html`<pre>${code}</pre>` : NOTHING;
  });
  return page.spell(spellings, 'div');
}

const tocEntry = ({ id, title }: { id: string; title: string }): TocEntry => ({
  id,
  label: escaped(title),
});

/**
 * Adds gi-docgen's ids as aliases. Call it last, since an id that the page already has is skipped.
 */
function aliasesOf(page: Page, scope: Scope, entry: Entry): TypeProps['aliases'] {
  const aliases = new Map<string, string[]>();
  for (const [old, ours] of hasOldAddresses(scope.namespace)
    ? oldAnchors(page.site.library, entry)
    : []) {
    if (!page.ids.has(old)) aliases.set(ours, [...(aliases.get(ours) ?? []), old]);
  }
  return aliases;
}

export function typePage(page: Page, scope: Scope, entry: Entry): PageData {
  const { site } = page;
  const context = contextOf(scope, { entry }, site.library);
  const blocks = parseComment(entry.doc?.text ?? '');
  const [lead, rest] = splitLead(blocks);
  const groups = memberGroups(scope, entry);
  const hasIndex = groups.flatMap(({ members }) => members).length >= FEWEST_INDEXED;
  const hierarchy = hierarchyOf(page, scope, entry);
  const inherited = isCompound(entry) ? inheritanceOf(page, scope, entry) : [];
  const panels = site.sections.flatMap((each) => each.panels?.(page, entry) ?? []);
  const opening = rest.length > 0 ? [{ id: 'description', title: 'Description' }] : [];
  const following = [
    ...panels,
    ...(hierarchy ? [{ id: 'hierarchy', title: 'Hierarchy' }] : []),
    ...(hasIndex ? [{ id: 'index', title: 'Index' }] : []),
    ...groups,
    ...(inherited.length > 0 ? [{ id: 'inherited', title: 'Inherited members' }] : []),
  ];
  for (const { id } of [...opening, ...following]) page.ids.add(id);
  for (const member of groups.flatMap(({ members }) => members)) {
    page.ids.add(anchorOf(site.library, { entry, member }) ?? '');
  }
  // The description comes first, so that its headings get the ids that other pages link to.
  const headings: TocEntry[] = [];
  const description = proseHtml(page, rest, context, { headingLevel: 3, toc: headings });
  const symbol = symbolData(page, scope, { entry });
  const props: TypeProps = {
    kind: qualifiedKind(entry),
    heading: page.spell(mentionsOf(site, scope, { entry })),
    versions: versionsOf(page, scope.namespace, entry),
    summary: proseHtml(page, lead, context, { inline: true }),
    imports: importsHtml(page, scope, symbol.available),
    symbol,
    description,
    hasDescription: opening.length > 0,
    panels,
    hierarchy,
    hasIndex,
    sections: groups.map(({ id, title, members }) => ({
      id,
      title,
      members: members.map((member) => memberData(page, scope, { entry, member })),
    })),
    inherited,
    multilingual: site.bindings.length > 1,
    aliases: aliasesOf(page, scope, entry),
  };
  return {
    view: 'TypeView',
    props,
    title: `${entry.name} · ${namespaceLabel(scope.namespace)}`,
    description: summaryText(site, blocks, context),
    toc: [...opening.map(tocEntry), ...headings, ...following.map(tocEntry)],
    ...surroundings(page, scope),
  };
}
