/** Notes as markup, with their symbols linked and in the reader's language. */
import MarkdownIt from 'markdown-it';
import type { Advice, Successor } from '../../diff/comparison.js';
import { findName } from '../../diff/find-name.js';
import type { Example, Note } from '../../diff/notes.js';
import { spansOf } from '../../diff/report/prose.js';
import { findSymbol } from '../../model/symbols.js';
import { symbolLink } from '../code.js';
import { escaped, html, joinHtml, trusted, type Html } from '../html.js';
import type { Page } from '../page.js';
import type { Pair } from './pairs.js';

export interface AdviceData {
  readonly successors: readonly Html[];
  readonly note?: Html;
  /** The note is the library's own deprecation text. */
  readonly isQuoted: boolean;
  readonly example?: { readonly before: Html; readonly after: Html };
}

const markdown = new MarkdownIt().disable(['image', 'heading', 'lheading']);

markdown.renderer.rules.code_inline = (tokens, index, _, env) => {
  const { page, pair } = env as { page: Page; pair: Pair };
  return mention(page, pair, tokens[index]?.content ?? '', findSymbol);
};

/** A note speaks of both versions. What both have, it means in the new one. */
function mention(page: Page, pair: Pair, text: string, find: typeof findSymbol): Html {
  for (const scope of [pair.new, pair.old]) {
    const target = find(scope, text.replace(/ ?\(\)$/, ''));
    if (target && target.entry.kind !== 'section') return symbolLink(page, scope, target);
  }
  return html`<code>${escaped(text)}</code>`;
}

function noteHtml(page: Page, pair: Pair, advice: Advice): Html | undefined {
  if (advice.note === undefined) return undefined;
  if (advice.source === 'notes') return trusted(markdown.render(advice.note, { page, pair }));
  const spans = spansOf(advice).map(({ text, isCode }) =>
    isCode ? mention(page, pair, text, findName) : escaped(text),
  );
  return html`<p>${joinHtml(spans)}</p>`;
}

function exampleData({ before, after }: Example): AdviceData['example'] {
  const block = (source: string) => html`<pre>${escaped(source)}</pre>`;
  return { before: block(before), after: block(after) };
}

export function successorLink(page: Page, pair: Pair, { symbol, target }: Successor): Html {
  return target ? symbolLink(page, pair.new, target) : html`<code>${escaped(symbol)}</code>`;
}

/** `shown` are symbols that the row already presents, and which its successors don't repeat. */
export function adviceData(page: Page, pair: Pair, advice: Advice, shown: readonly string[] = []): AdviceData {
  return {
    successors: advice.successors
      .filter(({ symbol }) => !shown.includes(symbol))
      .map((successor) => successorLink(page, pair, successor)),
    note: noteHtml(page, pair, advice),
    isQuoted: advice.source !== 'notes',
    example: advice.example && exampleData(advice.example),
  };
}

export function behaviourData(page: Page, pair: Pair, { note, example }: Note): AdviceData {
  return adviceData(page, pair, { source: 'notes', successors: [], note, example });
}
