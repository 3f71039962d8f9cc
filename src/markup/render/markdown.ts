/** Writes a tree as CommonMark, which is also the body of a TSDoc comment. */
import type { Context, Mention } from '../resolve/context.js';
import { resolveDestination } from '../resolve/destinations.js';
import { resolveReference } from '../resolve/references.js';
import type { Block, Blocks, Inline, Style, Table } from '../tree.js';
import { hanging } from './indent.js';
import { unresolved } from './unresolved.js';

interface Writer {
  readonly context: Context;
  /** Gives Markdown. */
  readonly mention: (mention: Mention) => string;
}

const MARKS: Record<Style, string> = { em: '*', strong: '**', s: '~~', kbd: '`', sub: '', sup: '' };

/** What Markdown would read as markup: anywhere, at a word's edge, or at the start of a line. */
const SPECIAL = /[\\`*~]|<(?=[A-Za-z/!?])|&(?=#?\w+;)|\](?=[([:])|\b_|_\b|^>|^[-+=#](?=[-=# ]|$)/gm;

function escapeText(text: string): string {
  return text.replace(SPECIAL, '\\$&');
}

/** A run of backticks that is longer than any in the text. */
function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

export function codeSpan(code: string): string {
  if (!/[`\n]/.test(code)) return code && `\`${code}\``;
  const fence = fenceFor(code, 1);
  return `${fence} ${code.replaceAll('\n', ' ')} ${fence}`;
}

function inlines(nodes: readonly Inline[], writer: Writer): string {
  let text = '';
  for (const node of nodes) text += inline(node, writer);
  return text;
}

function inline(node: Inline, writer: Writer): string {
  switch (node.kind) {
    case 'text':
      return escapeText(node.text);
    case 'code':
      return codeSpan(node.text);
    case 'styled': {
      const [first] = node.children;
      if (node.style === 'kbd' && first?.kind === 'text') return codeSpan(first.text);
      const text = inlines(node.children, writer);
      return text && MARKS[node.style] + text + MARKS[node.style];
    }
    case 'break':
      return '\\\n';
    case 'reference': {
      const found = resolveReference(node, writer.context);
      if (!found) return inline(unresolved(node), writer);
      return writer.mention(found.mention) + (found.suffix ?? '');
    }
    case 'link': {
      const label = inlines(node.children, writer);
      const place = node.to.kind === 'url' && resolveDestination(node.to, writer.context);
      if (!place || place.kind !== 'web') return label;
      const url = place.url.replace(/[()<>*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
      return label === escapeText(place.url) ? url : `[${label}](${url})`;
    }
    case 'html':
      return inlines(node.children, writer);
    case 'style':
    case 'script':
      return '';
    case 'image':
      // Images are dropped, since the file is not at hand and the alt text is mostly just its name.
      return '';
  }
}

function block(node: Block, writer: Writer): string {
  switch (node.kind) {
    case 'paragraph':
    case 'html-block':
      return inlines(node.children, writer).trim();
    case 'heading': {
      const text = inlines(node.children, writer).replaceAll('\n', ' ');
      return `${'#'.repeat(Math.max(2, node.level))} ${text}`;
    }
    case 'code-block': {
      const fence = fenceFor(node.text, 3);
      // The fallback is `text`, since editors colour an unlabelled block in the file's own
      // language.
      return `${fence}${node.language ?? 'text'}\n${node.text}\n${fence}`;
    }
    case 'list': {
      const { start, items } = node;
      const marker = (index: number): string => (start === undefined ? '- ' : `${start + index}. `);
      return items
        .map((item, index) => hanging(marker(index), markdownOf(item, writer)))
        .join('\n');
    }
    case 'definitions':
      return node.items
        .map(({ term, blocks }) => `${inlines(term, writer)}: ${markdownOf(blocks, writer)}`)
        .map((item) => hanging('- ', item))
        .join('\n');
    case 'table':
      return table(node, writer);
    case 'quote':
      return quoted(markdownOf(node.blocks, writer));
    case 'admonition':
      return quoted(`**${inlines(node.title, writer)}**\n\n${markdownOf(node.blocks, writer)}`);
    case 'rule':
      return '---';
    case 'demo':
    case 'contents':
      return '';
  }
}

function quoted(text: string): string {
  const lines = text.trimEnd().split('\n');
  return lines.map((line) => (line ? `> ${line}` : '>')).join('\n');
}

function table({ head = [], rows }: Table, writer: Writer): string {
  const cell = (blocks: Blocks): string =>
    markdownOf(blocks, writer).replaceAll('\n', ' ').replaceAll('|', '\\|');
  const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), head.length);
  const titles = Array.from({ length: width }, (_, index) => cell(head[index] ?? []));
  const body = rows.map((cells) => row(cells.map(cell)));
  return [row(titles), row(titles.map(() => '---')), ...body].join('\n');
}

export function markdownOf(blocks: Blocks, writer: Writer): string {
  let text = '';
  for (const node of blocks) {
    const written = block(node, writer);
    if (written) text = text ? `${text}\n\n${written}` : written;
  }
  return text;
}
