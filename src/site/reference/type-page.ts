import { isCompound } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Entry } from '../../model/types.js';
import { mentionsOf, tokensHtml } from '../code.js';
import { commentHtml } from '../comments.js';
import type { Panel } from '../context.js';
import { namespaceLabel } from '../frame.js';
import { escaped, html, joinHtml, trusted, type Html } from '../html.js';
import type { Page, PageData, TocEntry } from '../page.js';
import { hierarchyOf, type Hierarchy } from './hierarchy.js';
import { inheritanceOf, type Inheritance } from './inherited.js';
import { kindName, memberGroups } from './kinds.js';
import { surroundings, versionsOf, type Versions } from './navigation.js';
import { memberData, symbolData, type MemberData, type SymbolData } from './symbol.js';

export interface MemberSection {
  readonly id: string;
  readonly title: string;
  readonly members: readonly MemberData[];
}

export interface TypeProps {
  /** `abstract class` */
  readonly kind: string;
  readonly heading: Html;
  readonly versions: Versions;
  readonly summary: Html;
  readonly imports: Html;
  readonly symbol: SymbolData;
  readonly description: Html;
  readonly panels: readonly Panel[];
  readonly hierarchy?: Hierarchy;
  readonly hasIndex: boolean;
  readonly sections: readonly MemberSection[];
  readonly inherited: readonly Inheritance[];
  readonly multilingual: boolean;
}

/** Fewer members than this are their own index. */
const FEWEST_INDEXED = 5;

function qualifiedKind(entry: Entry): string {
  const qualifiers = isCompound(entry)
    ? (['abstract', 'final'] as const).filter((q) => entry[q])
    : [];
  return [...qualifiers, kindName(entry)].join(' ');
}

export function importsHtml(page: Page, scope: Scope): Html {
  return page.spell((binding) => {
    const lines = binding.imports(scope).map((tokens) => tokensHtml(page, tokens));
    return html`${lines.length > 0 && html`<pre>${joinHtml(lines, trusted('\n'))}</pre>`}`;
  }, 'div');
}

function tocOf(props: TypeProps, headings: readonly TocEntry[]): TocEntry[] {
  const entry = (id: string, title: string): TocEntry => ({ id, label: escaped(title) });
  return [
    ...(props.description ? [entry('description', 'Description'), ...headings] : []),
    ...props.panels.map(({ id, title }) => entry(id, title)),
    ...(props.hierarchy ? [entry('hierarchy', 'Hierarchy')] : []),
    ...(props.hasIndex ? [entry('index', 'Index')] : []),
    ...props.sections.map(({ id, title }) => entry(id, title)),
    ...(props.inherited.length > 0 ? [entry('inherited', 'Inherited members')] : []),
  ];
}

export async function typePage(page: Page, scope: Scope, entry: Entry): Promise<PageData> {
  const { site } = page;
  const sections = memberGroups(scope, entry).map(({ id, title, members }) => ({
    id,
    title,
    members: members.map((member) => memberData(page, scope, { entry, member })),
  }));
  const panels = await Promise.all(
    site.sections.map(async (each) => each.panels?.(page, entry) ?? []),
  );
  const props: TypeProps = {
    kind: qualifiedKind(entry),
    heading: page.spell(mentionsOf(site, scope, { entry })),
    versions: versionsOf(page, scope.namespace, entry),
    summary: html``,
    imports: importsHtml(page, scope),
    symbol: symbolData(page, scope, { entry }),
    description: commentHtml(page, entry.doc, { scope, owner: entry }),
    panels: panels.flat(),
    hierarchy: hierarchyOf(page, scope, entry),
    hasIndex: sections.flatMap(({ members }) => members).length >= FEWEST_INDEXED,
    sections,
    inherited: isCompound(entry) ? inheritanceOf(page, scope, entry) : [],
    multilingual: site.bindings.length > 1,
  };
  return {
    view: 'TypeView',
    props,
    title: `${entry.name} · ${namespaceLabel(scope.namespace)}`,
    toc: tocOf(props, []),
    ...surroundings(page, scope),
  };
}
