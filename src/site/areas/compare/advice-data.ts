/** Notes as markup, with their symbols linked and in the reader's language. */
import type { Advice, Successor } from '../../../diff/comparison.js';
import type { Example, Note } from '../../../diff/notes/types.js';
import { contextOfAdvice } from '../../../diff/advice/prose.js';
import { deprecationLabel } from '../../../diff/report/items.js';
import { parseComment } from '../../../markup/index.js';
import { upperFirst } from '../../../model/wording.js';
import { symbolLink } from '../../html/code.js';
import { codeBlockHtml, proseHtml } from '../../prose/comments.js';
import { exampleHtml } from '../../prose/examples.js';
import { escaped, html, NOTHING, type Html } from '../../html/html.js';
import type { ComparePage } from './page.js';

export interface AdviceData {
  readonly successors: readonly Html[];
  readonly note?: Html;
  /** The note is the library's own deprecation text. */
  readonly isQuoted: boolean;
  readonly example?: { readonly before: Html; readonly after: Html; readonly isOpen: boolean };
}

function noteHtml(page: ComparePage, advice: Advice): Html | undefined {
  if (advice.note === undefined) return undefined;
  const context = contextOfAdvice(page.pair, advice, page.site.library);
  return proseHtml(page, parseComment(advice.note), context);
}

function exampleData(page: ComparePage, example: Example): AdviceData['example'] {
  const block = (side: 'before' | 'after') =>
    exampleHtml(page, [example, ...(example.translations ?? [])], (version) =>
      codeBlockHtml({ text: version[side], language: version.language }),
    );
  const isOpen = !page.examples.has(example);
  page.examples.add(example);
  return { before: block('before'), after: block('after'), isOpen };
}

/** The tag beside a successor that the new version deprecates. */
export function deprecationTag(successor: Successor | undefined): Html {
  const label = successor && deprecationLabel(successor);
  return label ? html` <span class="tag warning">${escaped(upperFirst(label))}</span>` : NOTHING;
}

function successorLink(page: ComparePage, successor: Successor): Html {
  const { symbol, target } = successor;
  if (!target) return html`<code>${escaped(symbol)}</code>`;
  return html`${symbolLink(page, page.pair.new, target)}${deprecationTag(successor)}`;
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
