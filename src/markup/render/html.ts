/** Writes a tree as HTML. Every tag comes from here: nothing of a comment is passed through. */
import { languageLabel } from '../languages.js';
import type { Context } from '../resolve/context.js';
import { headingId } from '../resolve/headings.js';
import { walk, writtenText } from '../tree.js';
import type { Block, Blocks, CodeBlock, Heading, Table } from '../tree.js';
import { escapeHtml } from './escape.js';
import { inlineHtml, type InlineOptions } from './html-inline.js';

/** Gives the HTML of the inside of a `<code>` element. */
export type Highlight = (code: string, language: string) => string;

export interface HtmlOptions extends InlineOptions {
  readonly highlight?: Highlight;
  /** The level that the comment's highest headings get. The default is 2. */
  readonly headingLevel?: number;
  /** The ids that the page already has. Those of new headings are added. */
  readonly ids?: Set<string>;
  /** Leaves out the `<p>` around a lone paragraph. */
  readonly inline?: boolean;
}

export interface TocEntry {
  readonly level: number;
  readonly id: string;
  readonly text: string;
}

export interface Html {
  readonly html: string;
  readonly headings: readonly TocEntry[];
}

interface Writer {
  readonly context: Context;
  readonly options: HtmlOptions;
  readonly places: ReadonlyMap<Heading, TocEntry>;
  /** The ids that a `#fragment` link may lead to. */
  readonly anchors: ReadonlySet<string>;
}

/** Gives each heading an unused id, and a level that leaves no gap in the page's outline. */
function placeHeadings(blocks: Blocks, options: HtmlOptions): Map<Heading, TocEntry> {
  const { headingLevel = 2, ids = new Set() } = options;
  const places = new Map<Heading, TocEntry>();
  const counts = new Map<string, number>();
  const open: number[] = [];
  walk(blocks, (node) => {
    if (node.kind !== 'heading') return;
    while ((open.at(-1) ?? 0) >= node.level) open.pop();
    const level = Math.min(6, headingLevel + open.length);
    open.push(node.level);
    const text = writtenText(node.children).replaceAll('\n', ' ');
    const base = headingId(node);
    let [id, count] = [base, counts.get(base) ?? 1];
    while (ids.has(id)) id = `${base}-${++count}`;
    counts.set(base, count);
    ids.add(id);
    places.set(node, { level, id, text });
  });
  return places;
}

const NO_PLACES = new Map<Heading, TocEntry>();
const NO_ANCHORS = new Set<string>();

export function renderHtml(blocks: Blocks, context: Context, options: HtmlOptions): Html {
  const isProse = blocks.every(({ kind }) => kind === 'paragraph');
  const places = isProse ? NO_PLACES : placeHeadings(blocks, options);
  const headings = [...places.values()];
  const anchors = isProse ? NO_ANCHORS : new Set(headings.map(({ id }) => id));
  const writer = { context, options, places, anchors };
  return { html: (options.inline ? compact : spaced)(blocks, writer), headings };
}

function spaced(blocks: Blocks, writer: Writer): string {
  return blocks.map((block) => blockHtml(block, writer)).join('');
}

/** For list items and cells, where a lone paragraph needs no `<p>`. */
function compact(blocks: Blocks, writer: Writer): string {
  const [first] = blocks;
  const isLone = blocks.length === 1 && first?.kind === 'paragraph';
  return isLone ? inlineHtml(first.children, writer) : spaced(blocks, writer);
}

function blockHtml(block: Block, writer: Writer): string {
  switch (block.kind) {
    case 'paragraph': {
      const html = inlineHtml(block.children, writer);
      return html.trim() && `<p>${html}</p>`;
    }
    case 'heading': {
      const { level, id = '' } = writer.places.get(block) ?? {};
      return `<h${level} id="${escapeHtml(id)}">${inlineHtml(block.children, writer)}</h${level}>`;
    }
    case 'code-block':
      return codeHtml(block, writer.options.highlight);
    case 'list': {
      const items = block.items.map((item) => `<li>${compact(item, writer)}</li>`).join('');
      if (block.start === undefined) return `<ul>${items}</ul>`;
      return `<ol${block.start === 1 ? '' : ` start="${block.start}"`}>${items}</ol>`;
    }
    case 'definitions': {
      const items = block.items.map(
        ({ term, blocks }) =>
          `<dt>${inlineHtml(term, writer)}</dt><dd>${compact(blocks, writer)}</dd>`,
      );
      return `<dl>${items.join('')}</dl>`;
    }
    case 'table':
      return tableHtml(block, writer);
    case 'quote':
      return `<blockquote>${spaced(block.blocks, writer)}</blockquote>`;
    case 'admonition': {
      const title = `<p class="admonition-title">${inlineHtml(block.title, writer)}</p>`;
      return `<div class="admonition ${block.type}">${title}${spaced(block.blocks, writer)}</div>`;
    }
    case 'rule':
      return '<hr>';
    case 'demo':
      return '';
  }
}

/** A code block under the name of its language. It scrolls, so the keyboard must reach it. */
export function codeHtml(
  { text, language }: Pick<CodeBlock, 'text' | 'language'>,
  highlight?: Highlight,
): string {
  const label = language ? `<figcaption>${escapeHtml(languageLabel(language))}</figcaption>` : '';
  const code = language && highlight ? highlight(text, language) : escapeHtml(text);
  return `<figure class="code">${label}<pre tabindex="0"><code>${code}</code></pre></figure>`;
}

function tableHtml({ head, rows }: Table, writer: Writer): string {
  const row = (cells: readonly Blocks[], tag: string): string => {
    const written = cells.map((cell) =>
      cell.length > 0 ? `<${tag}>${compact(cell, writer)}</${tag}>` : '<td></td>',
    );
    return `<tr>${written.join('')}</tr>`;
  };
  const top = head ? `<thead>${row(head, 'th')}</thead>` : '';
  const body = rows.map((cells) => row(cells, 'td')).join('');
  return `<div class="table" tabindex="0"><table>${top}<tbody>${body}</tbody></table></div>`;
}
