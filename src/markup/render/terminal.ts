/** Writes a tree as wrapped text. The only control codes in it are those that `colors` adds. */
import { printable } from '../../model/printable.js';
import type { Context, Mention } from '../resolve/context.js';
import { resolveDestination } from '../resolve/destinations.js';
import { resolveReference } from '../resolve/references.js';
import { writtenText, type Block, type Blocks, type Inline, type Table } from '../tree.js';
import { hanging } from './indent.js';
import { unresolved } from './unresolved.js';
import { visibleLength, wrap } from './wrap.js';

type Paint = (text: string) => string;

/** The part of picocolors that comments use. */
export type Colors = Readonly<Record<'bold' | 'italic' | 'dim' | 'cyan' | 'yellow', Paint>>;

export interface TerminalOptions {
  readonly spell: (mention: Mention) => string;
  readonly width: number;
  readonly colors: Colors;
}

interface Writer extends TerminalOptions {
  readonly context: Context;
}

const same: Paint = (text) => text;
const NO_COLORS: Colors = { bold: same, italic: same, dim: same, cyan: same, yellow: same };

/** Paints word by word, so that no colour is open where a line breaks. */
function paintWords(text: string, paint: Paint): string {
  return text.replace(/[^ \n]+/g, (word) => paint(word));
}

const oneLine = (text: string): string => printable(text).replace(/[\n\t]/g, ' ');

function inlines(nodes: readonly Inline[], writer: Writer): string {
  return nodes.map((node) => inline(node, writer)).join('');
}

function inline(node: Inline, writer: Writer): string {
  const { colors, context } = writer;
  switch (node.kind) {
    case 'text':
      return oneLine(node.text);
    case 'code':
      return paintWords(oneLine(node.text), colors.cyan);
    case 'styled': {
      const paint = node.style === 'em' ? colors.italic : colors.bold;
      return paintWords(inlines(node.children, writer), paint);
    }
    case 'break':
      return '\n';
    case 'reference': {
      const found = resolveReference(node, context);
      if (!found) return inline(unresolved(node), writer);
      return (
        inline({ kind: 'code', text: writer.spell(found.mention) }, writer) + (found.suffix ?? '')
      );
    }
    case 'link': {
      const label = inlines(node.children, writer);
      const place = node.to.kind === 'url' ? resolveDestination(node.to, context) : undefined;
      if (place?.kind !== 'web' || writtenText(node.children) === place.url) return label;
      return `${label} ${colors.dim(`<${oneLine(place.url)}>`)}`;
    }
    case 'html':
      return inlines(node.children, writer);
    case 'style':
    case 'script':
      return '';
    case 'image':
      return '';
  }
}

const narrowed = (writer: Writer, by: number): Writer => ({
  ...writer,
  width: Math.max(20, writer.width - by),
});

function block(node: Block, writer: Writer): string {
  const { colors, width } = writer;
  const title = (nodes: readonly Inline[], paint: Paint): string =>
    wrap(paintWords(inlines(nodes, writer), paint), width);
  const indented = (blocks: Blocks): string => hanging('  ', textOf(blocks, narrowed(writer, 2)));
  switch (node.kind) {
    case 'paragraph':
    case 'html-block':
      return wrap(inlines(node.children, writer), width);
    case 'heading':
      return title(node.children, colors.bold);
    case 'code-block':
      return hanging('    ', printable(node.text));
    case 'list': {
      const items = node.items.map((item, index) => {
        const marker = node.start === undefined ? '• ' : `${node.start + index}. `;
        return hanging(marker, textOf(item, narrowed(writer, marker.length)));
      });
      return items.join('\n');
    }
    case 'definitions':
      return node.items
        .map(({ term, blocks }) => `${title(term, colors.bold)}\n${indented(blocks)}`)
        .join('\n');
    case 'table':
      return table(node, writer);
    case 'quote':
      return indented(node.blocks);
    case 'admonition':
      return `${title(node.title, colors.yellow)}\n${indented(node.blocks)}`;
    case 'rule':
      return colors.dim('───');
    case 'demo':
    case 'contents':
      return '';
  }
}

/** Columns are lined up as far as the width allows. */
function table({ head, rows }: Table, writer: Writer): string {
  const unwrapped = { ...writer, width: Infinity };
  const cellsOf = (cells: readonly Blocks[], paint: Paint): string[] =>
    cells.map((cell) => paintWords(textOf(cell, unwrapped).replaceAll('\n', ' '), paint));
  const lines = rows.map((cells) => cellsOf(cells, same));
  if (head) lines.unshift(cellsOf(head, writer.colors.bold));
  const widths: number[] = [];
  for (const cells of lines) {
    cells.forEach((cell, column) => {
      widths[column] = Math.min(40, Math.max(widths[column] ?? 0, visibleLength(cell)));
    });
  }
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - visibleLength(cell)));
  return lines.map((cells) => cells.map(padded).join('  ').trimEnd()).join('\n');
}

function textOf(blocks: Blocks, writer: Writer): string {
  const written = blocks.map((node) => block(node, writer));
  return written.filter((text) => text.trim()).join('\n\n');
}

export function renderTerminal(blocks: Blocks, context: Context, options: TerminalOptions): string {
  return textOf(blocks, { ...options, context });
}

/** Text without colour, in which each paragraph is one line. */
export function renderText(
  blocks: Blocks,
  context: Context,
  spell: (mention: Mention) => string,
): string {
  return textOf(blocks, { context, spell, width: Infinity, colors: NO_COLORS });
}
