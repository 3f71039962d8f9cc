/** TypeDoc's items as markup, in the shape of the reference's members. */
import type { Token } from '../../../bindings/tokens.js';
import {
  parseComment,
  renderHtml,
  spellMention,
  summaryOf,
  type Blocks,
} from '../../../markup/index.js';
import type { Scope } from '../../../model/library.js';
import { tokensHtml } from '../../html/code.js';
import { highlight } from '../../html/highlighting.js';
import { escaped, html, joinHtml, linked, NOTHING, trusted, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';
import type { MemberData } from '../reference/symbol.js';
import { itemAnchor, localName, lookUp } from './catalogue.js';
import type { ApiForm, ApiItem, ApiModule } from './data.js';
import { declarationTokens, isTypeParameter } from './tokens.js';

export interface Writer {
  readonly page: Page;
  readonly module: ApiModule;
}

/**
 * An empty scope. These comments are about JavaScript, so no C name in them is looked up and
 * respelt.
 */
// prettier-ignore
const NO_SCOPE: Scope = {
  visible: new Map(),
  namespace: {
    id: '', name: '', version: '', file: '', entries: [], includes: [], packages: [], cIncludes: [],
    sharedLibraries: [], identifierPrefixes: [], symbolPrefixes: [],
  },
};

function hrefOf({ page, module }: Writer, name: string): string | undefined {
  const found = lookUp(page.site, module, name);
  return typeof found === 'string' ? page.href(found) : found && page.link(found);
}

function blocksHtml(writer: Writer, blocks: Blocks, inline?: boolean): Html {
  const rendered = renderHtml(
    blocks,
    { scope: NO_SCOPE },
    {
      mention: (mention) => html`<code>${escaped(spellMention(mention))}</code>`,
      href: () => undefined,
      // A single lower-case word is more often a parameter than the item of that name.
      code: (text) => (/[A-Z.]/.test(text) ? hrefOf(writer, text.replace(/\(\)$/, '')) : undefined),
      highlight,
      headingLevel: 4,
      inline,
    },
  );
  return trusted(rendered.html);
}

export function proseHtml(writer: Writer, markdown: string | undefined): Html {
  return markdown ? blocksHtml(writer, parseComment(markdown)) : NOTHING;
}

export function summaryHtml(writer: Writer, markdown: string): Html {
  return blocksHtml(writer, summaryOf(parseComment(markdown)), true);
}

export function declarationHtml(writer: Writer, item: ApiItem, form: ApiForm): Html {
  const tokenHtml = (token: Token): Html => {
    const isType = token.kind === 'type' && !isTypeParameter(form.declaration, token.text);
    const href = isType ? hrefOf(writer, token.text) : undefined;
    return href ? linked(escaped(token.text), href) : tokensHtml(writer.page, [token]);
  };
  return joinHtml(declarationTokens(form.declaration, item.path.at(-1) ?? '').map(tokenHtml));
}

function valuesHtml(writer: Writer, forms: readonly ApiForm[]): Html {
  const described = new Map(
    forms.flatMap(({ parameters = [] }) => parameters.map((each) => [each.name, each])),
  );
  const parameters = [...described.values()].map(
    ({ name, comment }) =>
      html`<dt><var>${escaped(name)}</var></dt>
        <dd>${proseHtml(writer, comment)}</dd>`,
  );
  const row = (title: string, content: Html): Html =>
    content &&
    html`<div>
      <p>${escaped(title)}</p>
      <div>${content}</div>
    </div>`;
  const tag = (name: 'returns' | 'throws'): Html =>
    proseHtml(writer, forms.find((form) => form[name])?.[name]);
  return joinHtml([
    row('Parameters', parameters.length > 0 ? html`<dl>${joinHtml(parameters)}</dl>` : NOTHING),
    row('Returns', tag('returns')),
    row('Throws', tag('throws')),
  ]);
}

export function itemData(writer: Writer, item: ApiItem): MemberData {
  const { forms } = item;
  const { since } = forms.find((form) => form.since) ?? {};
  const deprecated = forms.every((form) => form.deprecated !== undefined);
  const advice = proseHtml(writer, forms[0]?.deprecated);
  const comments = new Set(forms.map(({ comment }) => comment));
  return {
    anchor: itemAnchor(writer.module, item),
    name: escaped(localName(writer.module, item)),
    available: writer.page.site.bindings.map(() => true),
    deprecated,
    tags: deprecated || since ? { warnings: deprecated ? ['Deprecated'] : [], since } : undefined,
    declarations: joinHtml(
      forms.map((form) => html`<pre>${declarationHtml(writer, item, form)}</pre>`),
    ),
    deprecation: deprecated ? { advice } : undefined,
    description: joinHtml([...comments].map((comment) => proseHtml(writer, comment))),
    values: valuesHtml(writer, forms),
    facts: [],
  };
}
