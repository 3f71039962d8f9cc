/** Notes as markup, with their symbols linked and in the reader's language. */
import type { MarkdownIt } from 'markdown-it';
import type { Advice, Successor } from '../../diff/comparison.js';
import type { Example, Note } from '../../diff/notes.js';
import { contextOf, createMarkdownIt } from '../../markup/index.js';
import { itemOf } from '../../model/entries.js';
import { findSymbol } from '../../model/symbols.js';
import { symbolLink } from '../code.js';
import { codeBlockHtml, commentHtml, literalHtml } from '../comments.js';
import { escaped, html, trusted, type Html } from '../html.js';
import type { ComparePage } from './page.js';

export interface AdviceData {
  readonly successors: readonly Html[];
  readonly note?: Html;
  /** The note is the library's own deprecation text. */
  readonly isQuoted: boolean;
  readonly example?: { readonly before: Html; readonly after: Html; readonly isOpen: boolean };
}

/** Notes are plain Markdown, not doc comments: their names may be of either version. */
function createNoteRenderer(): MarkdownIt {
  const renderer = createMarkdownIt().disable(['image', 'heading', 'lheading']);
  renderer.renderer.rules.code_inline = (tokens, index, _, env) => {
    const { page } = env as { page: ComparePage };
    return mention(page, tokens[index]?.content ?? '');
  };
  return renderer;
}

let markdown: MarkdownIt | undefined;

/** A note speaks of both versions. What both have, it means in the new one. */
function mention(page: ComparePage, text: string): Html {
  if (text === 'NULL' || text === 'TRUE' || text === 'FALSE') return literalHtml(page, text);
  for (const scope of [page.pair.new, page.pair.old]) {
    const target = findSymbol(scope, text.replace(/ ?\(\)$/, ''));
    if (target && target.entry.kind !== 'section') return symbolLink(page, scope, target);
  }
  return html`<code>${escaped(text)}</code>`;
}

function noteHtml(page: ComparePage, advice: Advice): Html | undefined {
  const { note, quotes, source } = advice;
  markdown ??= createNoteRenderer();
  if (!quotes) return note === undefined ? undefined : trusted(markdown.render(note, { page }));
  const scope = source === 'old-deprecation' ? page.pair.old : page.pair.new;
  const context = contextOf(scope, quotes, page.site.library);
  return commentHtml(page, itemOf(quotes).deprecated?.doc, context);
}

function exampleData(page: ComparePage, example: Example): AdviceData['example'] {
  const block = (text: string) => codeBlockHtml({ text, language: example.language });
  const isOpen = !page.examples.has(example);
  page.examples.add(example);
  return { before: block(example.before), after: block(example.after), isOpen };
}

function successorLink(page: ComparePage, { symbol, target }: Successor): Html {
  return target ? symbolLink(page, page.pair.new, target) : html`<code>${escaped(symbol)}</code>`;
}

/** `shown` are symbols that the row already presents, and which its successors don't repeat. */
export function adviceData(
  page: ComparePage,
  advice: Advice,
  shown: readonly string[] = [],
): AdviceData {
  return {
    successors: advice.successors
      .filter(({ symbol }) => !shown.includes(symbol))
      .map((successor) => successorLink(page, successor)),
    note: noteHtml(page, advice),
    isQuoted: advice.source !== 'notes',
    example: advice.example && exampleData(page, advice.example),
  };
}

export function behaviourData(page: ComparePage, { note, example }: Note): AdviceData {
  return adviceData(page, { source: 'notes', successors: [], note, example });
}
