/** Declarations and names of symbols as markup. */
import type { Token } from '../../bindings/tokens.js';
import { spellMention } from '../../markup/index.js';
import { itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo, memo2, memoLatest } from '../../model/memo.js';
import type { Entry, Member, Target } from '../../model/types.js';
import type { Linker, Page, SiteContext } from '../page/types.js';
import { escaped, linked, trusted, type Html } from './html.js';
import type { Spellings } from '../languages/placeholders.js';
import { wrapDeclaration } from './wrap-declaration.js';

/** Bare elements, styled under `.code`: classes would double the size of the language files. */
const TAGS = {
  keyword: 'b',
  name: 'strong',
  type: 'span',
  parameter: 'var',
  literal: 'samp',
  comment: 'i',
} as const;

const linksOf = memoLatest((linker: Linker) =>
  memo((entry: Entry) => {
    const href = linker.link({ entry });
    return href && `<a href="${escaped(href)}">`;
  }),
);

/** Coloured and linked tokens, for an element of class `code`. */
export function tokensHtml(linker: Linker, tokens: readonly Token[]): Html {
  const linkTo = linksOf(linker);
  let markup = '';
  for (const { kind, text, target } of tokens) {
    const link = target && linkTo(target);
    if (link) markup += `${link}${escaped(text)}</a>`;
    else if (kind === 'plain') markup += escaped(text);
    else markup += `<${TAGS[kind]}>${escaped(text)}</${TAGS[kind]}>`;
  }
  return trusted(markup);
}

const knownMentions = memo2((_: SiteContext, __: Scope) => new Map<Entry | Member, Spellings>());

/** How each language's prose names a symbol. Where one lacks it, the C spelling stands. */
export function mentionsOf(site: SiteContext, scope: Scope, target: Target): Spellings {
  const known = knownMentions(site, scope);
  let spellings = known.get(itemOf(target));
  if (!spellings) {
    const mention = { kind: 'symbol', target, scope } as const;
    spellings = site.bindings.map((binding) => escaped(spellMention(mention, binding)));
    known.set(itemOf(target), spellings);
  }
  return spellings;
}

/** A symbol's name in the reader's language, linked to its place. */
export function symbolLink(page: Page, scope: Scope, target: Target): Html {
  return linked(page.spell(mentionsOf(page.site, scope, target), 'code'), page.link(target));
}

/** Each declaration in a block of its own, for an element of class `declarations`. */
export function declarationsHtml(
  linker: Linker,
  declarations: readonly (readonly Token[])[],
): Html {
  let markup = '';
  for (const tokens of declarations)
    markup += `<pre>${tokensHtml(linker, wrapDeclaration(tokens))}</pre>`;
  return trusted(markup);
}
