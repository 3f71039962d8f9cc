import { contextOf } from '../../../markup/index.js';
import { isCompound } from '../../../model/entries.js';
import { compareText, type Scope } from '../../../model/library.js';
import type { Entry } from '../../../model/types.js';
import { kindName } from '../../../model/wording.js';
import { shownRelease } from '../../shown/arranged.js';
import { summaryHtml } from '../../prose/comments.js';
import { namespaceLabel } from '../../page/frame.js';
import { escaped, html, joinHtml, linked, trusted, type Html } from '../../html/html.js';
import type { Page, PageData } from '../../page/types.js';
import { namespacePath } from '../../addresses/routes.js';
import { isListed } from '../../shown/symbols.js';
import { upstreamOf } from '../../addresses/upstream.js';
import type { Fact } from './facts.js';
import { namesOf } from './names.js';
import { surroundings, versionsOf, type Versions } from './navigation.js';
import { importsHtml } from './type-page.js';

export interface Row {
  readonly name: Html;
  readonly summary: Html;
  readonly deprecated: boolean;
}

export interface NamespaceProps {
  readonly heading: string;
  readonly versions: Versions;
  readonly imports: Html;
  readonly facts: readonly Fact[];
  readonly groups: readonly { id: string; title: string; folded: boolean; rows: readonly Row[] }[];
  /** Ids that published links may name, though the page has no such section. */
  readonly spareIds: readonly string[];
}

declare module '../../page/types.js' {
  interface Views {
    NamespaceView: NamespaceProps;
  }
}

const INTERNALS = 'internal';
const INTERNALS_ID = 'class-and-private-structs';

const GROUPS = [
  ['class', 'Classes'],
  ['interface', 'Interfaces'],
  ['struct', 'Structs'],
  ['union', 'Unions'],
  ['enumeration', 'Enumerations'],
  ['flags', 'Flags'],
  ['error domain', 'Error domains'],
  ['callback', 'Callbacks'],
  ['alias', 'Aliases'],
  ['topic', 'Topics'],
  [INTERNALS, 'Class structs'],
] as const;

export function groupOf(entry: Entry): string {
  return isCompound(entry) && entry.typeStructFor !== undefined ? INTERNALS : kindName(entry);
}

/** An entry's name and summary, for a list. */
export function rowOf(page: Page, scope: Scope, entry: Entry): Row {
  const name =
    entry.kind === 'section' ? escaped(entry.name) : page.spell(namesOf(page, scope, { entry }));
  return {
    name: linked(name, page.link({ entry })),
    summary: summaryHtml(page, entry.doc, contextOf(scope, { entry }, page.site.library)),
    deprecated: entry.deprecated !== undefined,
  };
}

function factsOf(page: Page, { namespace, visible }: Scope): Fact[] {
  const { library, namespaces, options } = page.site;
  const codes = (texts: readonly string[]): Html[] =>
    texts.map((text) => html`<code>${escaped(text)}</code>`);
  const includes = [...visible.values()].slice(1).map((each) => {
    const here = namespaces.has(each.id) ? page.href(namespacePath(library, each)) : undefined;
    return linked(escaped(namespaceLabel(each)), here ?? upstreamOf(options, each));
  });
  const release = shownRelease(namespace);
  return Object.entries({
    Release: release === undefined ? [] : [escaped(release)],
    'pkg-config': codes(namespace.packages),
    Library: codes(namespace.sharedLibraries),
    'Builds on': includes,
    Binding: [
      page.spell(({ project, release, homepage }) => linked(escaped(release ?? project), homepage)),
    ],
  })
    .filter(([, items]) => items.length > 0)
    .map(([term, items]) => ({ term, detail: joinHtml(items, trusted(', ')) }));
}

export function namespacePage(page: Page, scope: Scope): PageData {
  const { namespace } = scope;
  const entries = namespace.entries
    .filter((entry) => isListed(scope, entry))
    .sort((a, b) => compareText(a.name, b.name));
  const groups = GROUPS.map(([group, title]) => ({
    id: group === INTERNALS ? INTERNALS_ID : title.toLowerCase().replaceAll(' ', '-'),
    title,
    folded: group === INTERNALS,
    rows: entries.filter((each) => groupOf(each) === group).map((each) => rowOf(page, scope, each)),
  })).filter(({ rows }) => rows.length > 0);
  const props: NamespaceProps = {
    heading: namespaceLabel(namespace),
    versions: versionsOf(page, namespace),
    imports: importsHtml(page, scope),
    facts: factsOf(page, scope),
    groups,
    spareIds: groups.some(({ id }) => id === INTERNALS_ID) ? [] : [INTERNALS_ID],
  };
  return {
    view: 'NamespaceView',
    props,
    title: props.heading,
    toc: groups.map(({ id, title }) => ({ id, label: escaped(title) })),
    ...surroundings(page, scope),
  };
}
