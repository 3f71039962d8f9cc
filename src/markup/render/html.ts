/** Writes a tree as HTML. Every tag comes from here: nothing of a comment is passed through. */
import { languageLabel } from '../languages.js';
import type { Context } from '../resolve/context.js';
import { walk } from '../tree.js';
import type { Block, Blocks, CodeBlock, Table } from '../tree.js';
import { escapeHtml } from './escape.js';
import { inlineHtml, type InlineOptions } from './html-inline.js';
import { NO_OUTLINE, outlineOf } from './outline.js';
import type { Outline, OutlineOptions, TocEntry } from './outline.js';

export type { TocEntry };

/** Gives the HTML of the inside of a `<code>` element. */
export type Highlight = (code: string, language: string) => string;

export interface HtmlOptions extends InlineOptions, OutlineOptions {
  readonly highlight?: Highlight;
  /**
   * Writes a code block together with its `alt` blocks. By default, each block is shown separately.
   */
  readonly example?: (versions: readonly [CodeBlock, ...CodeBlock[]]) => string;
  /** Leaves out the `<p>` around a lone paragraph. */
  readonly inline?: boolean;
}

export interface Html {
  readonly html: string;
  readonly headings: readonly TocEntry[];
}

interface Writer {
  readonly context: Context;
  readonly options: HtmlOptions;
  readonly outline: Outline;
}

/**
 * Collects the style sheets so that they can come first: inside an `<svg>`, a browser would read
 * their text as markup.
 */
function stylesOf(blocks: Blocks): string {
  let css = '';
  walk(blocks, (node) => {
    if (node.kind === 'style') css += node.css;
  });
  return css && `<style>${css}</style>`;
}

export function renderHtml(blocks: Blocks, context: Context, options: HtmlOptions): Html {
  // Only a guide, which has no owner, can have an id or a style inside a paragraph.
  const isProse = context.owner && blocks.every(({ kind }) => kind === 'paragraph');
  const outline = isProse ? NO_OUTLINE : outlineOf(blocks, context, options);
  const html = (options.inline ? compact : spaced)(blocks, { context, options, outline });
  return {
    html: context.owner ? html : stylesOf(blocks) + html,
    headings: [...outline.headings.values()],
  };
}

function contentsHtml({ headings }: Outline): string {
  const items = [...headings.values()].map(
    ({ level, id, text }) =>
      `<li class="level-${level}"><a href="#${escapeHtml(id)}">${escapeHtml(text)}</a></li>`,
  );
  return `<nav class="contents" aria-label="Contents"><ul>${items.join('')}</ul></nav>`;
}

/** The `alt` blocks that follow a code block. A language that repeats starts another example. */
function alternativesAt(blocks: Blocks, start: number): CodeBlock[] {
  const found = new Map<string, CodeBlock>();
  for (let at = start; ; at++) {
    const block = blocks[at];
    if (block?.kind !== 'code-block' || (at > start && !block.isAlternative)) break;
    const label = languageLabel(block.language ?? '');
    if (found.has(label)) break;
    found.set(label, block);
  }
  return [...found.values()].slice(1);
}

function spaced(blocks: Blocks, writer: Writer): string {
  const { example } = writer.options;
  let html = '';
  for (let at = 0; at < blocks.length; at++) {
    const block = blocks[at];
    if (!block) continue;
    if (example && block.kind === 'code-block') {
      const others = alternativesAt(blocks, at);
      html += example([block, ...others]);
      at += others.length;
    } else html += blockHtml(block, writer);
  }
  return html;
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
      const { level, id = '' } = writer.outline.headings.get(block) ?? {};
      const old = writer.outline.otherIds.get(block);
      const second = old === undefined ? '' : `<span id="${escapeHtml(old)}"></span>`;
      const words = inlineHtml(block.children, writer);
      return `<h${level} id="${escapeHtml(id)}">${second}${words}</h${level}>`;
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
    case 'contents':
      return contentsHtml(writer.outline);
    case 'html-block':
      return inlineHtml(block.children, writer);
    case 'demo':
      return '';
  }
}

/** A code block under the name of its language. The block scrolls, so it must be focusable. */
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
