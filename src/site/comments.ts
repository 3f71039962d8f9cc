import type { Binding } from '../bindings/binding.js';
import { memo } from '../model/memo.js';
import type { SiteContext } from './context.js';
import type { Spellings } from './languages.js';
import type { Doc } from '../model/types.js';
import { escaped, html, type Html } from './html.js';
import type { Page } from './page.js';

export function commentHtml(_page: Page, doc: Doc | undefined, _context: object): Html {
  return html`${doc && html`<p>${escaped(doc.text)}</p>`}`;
}

const literals = memo(({ bindings }: SiteContext) => {
  const spell = (name: Literal): Spellings => bindings.map((each) => escaped(each.literals[name]));
  return { NULL: spell('NULL'), TRUE: spell('TRUE'), FALSE: spell('FALSE') };
});

type Literal = keyof Binding['literals'];

/** `NULL`, `TRUE` or `FALSE` in the reader's language. */
export function literalHtml(page: Page, name: Literal): Html {
  return page.spell(literals(page.site)[name], 'code');
}

export function summaryHtml(_page: Page, doc: Doc | undefined, _context: object): Html {
  return escaped(doc?.text.split('\n\n')[0] ?? '');
}
