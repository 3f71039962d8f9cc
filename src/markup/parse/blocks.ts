/** From nested elements to the blocks of the tree. */
import { upperFirst } from '../../model/wording.js';
import { ADMONITIONS } from '../tree.js';
import type { Admonition, Block, Blocks, Definition, Heading, Inline, Table } from '../tree.js';
import type { Content, Element } from './elements.js';
import { inlinesOf, toInlines, trimmed } from './inlines.js';

const ADMONITION_ALIASES = new Map<string, Admonition['type']>([
  ['caution', 'warning'],
  ['danger', 'warning'],
  ['attention', 'important'],
  ['hint', 'tip'],
]);

const hasRole = (content: Content, role: Element['role']): content is Element =>
  content.kind === 'element' && content.role === role;

/** Gathers the inline content between blocks into paragraphs. */
export function blocksOf(contents: readonly Content[]): Block[] {
  const blocks: Block[] = [];
  let run: Inline[] = [];
  let definitions: Definition[] | undefined;
  const endParagraph = (): void => {
    const children = run.length > 0 ? trimmed(run) : run;
    if (children.length > 0) blocks.push({ kind: 'paragraph', children });
    run = [];
  };
  for (const content of contents) {
    const found =
      content.kind === 'element' ? toBlocks(content) : content.kind === 'block' && [content.block];
    if (!found) {
      for (const node of toInlines(content)) run.push(node);
      continue;
    }
    endParagraph();
    for (const block of found) {
      if (block.kind !== 'definitions') blocks.push(block);
      else if (definitions && blocks.at(-1)?.kind === 'definitions') {
        for (const item of block.items) definitions.push(item);
      } else blocks.push({ kind: 'definitions', items: (definitions = [...block.items]) });
    }
  }
  endParagraph();
  return blocks;
}

/** Undefined for an element that belongs inside a paragraph. */
function toBlocks(element: Element): Blocks | undefined {
  const { role, name, children, attributes } = element;
  switch (role) {
    case 'paragraphBreak':
      return [];
    case 'heading':
      return headingOf(Number(name.slice(1)), inlinesOf(children), attributes);
    case 'section': {
      const { title, blocks } = titled(children);
      return [...headingOf(Number(name.at(-1)), title, attributes), ...blocks];
    }
    case 'title':
    case 'term': {
      const strong = { kind: 'styled', style: 'strong', children: inlinesOf(children) } as const;
      return [{ kind: 'paragraph', children: [strong] }];
    }
    case 'admonition':
      return [admonitionOf(element)];
    case 'quote':
      return [{ kind: 'quote', blocks: blocksOf(children) }];
    case 'bullets':
    case 'numbers': {
      const items = split(children, 'item').map(blocksOf);
      const shown = items.filter((item) => item.length > 0);
      const start = Number(/^\d{1,9}$/.exec(attributes?.get('start') ?? '')?.[0] ?? 1);
      if (shown.length === 0) return [];
      return [{ kind: 'list', ...(role === 'numbers' && { start }), items: shown }];
    }
    case 'definitions':
    case 'definition':
      return definitionsOf(children);
    case 'table':
      return tableOf(children);
    case 'group':
    case 'item':
    case 'head':
    case 'row':
    case 'cell':
      return blocksOf(children);
    default:
      return undefined;
  }
}

/** Cuts content before each element of a role. The first piece is what precedes them all. */
function split(contents: readonly Content[], role: Element['role']): Content[][] {
  const pieces: Content[][] = [[]];
  for (const content of contents) {
    if (hasRole(content, role)) pieces.push([]);
    pieces.at(-1)?.push(content);
  }
  return pieces;
}

function headingOf(
  level: number,
  children: Inline[],
  attributes: Element['attributes'],
): Heading[] {
  const id = attributes?.get('id');
  const anchor = id && { id, ...(attributes?.has('id trails') && { idTrails: true as const }) };
  return children.length > 0 ? [{ kind: 'heading', level, ...anchor, children }] : [];
}

function titled(contents: readonly Content[]): { title: Inline[]; blocks: Block[] } {
  const title = contents.find((content) => hasRole(content, 'title'));
  return {
    title: inlinesOf(title?.children ?? []),
    blocks: blocksOf(contents.filter((content) => content !== title)),
  };
}

function admonitionOf({ name, children }: Element): Admonition {
  const type = ADMONITIONS.find((each) => each === name) ?? ADMONITION_ALIASES.get(name) ?? 'note';
  const { title, blocks } = titled(children);
  const text = name === 'seealso' ? 'See also' : upperFirst(name);
  return {
    kind: 'admonition',
    type,
    title: title.length > 0 ? title : [{ kind: 'text', text }],
    blocks,
  };
}

function definitionsOf(contents: readonly Content[]): Blocks {
  const [before = [], ...pieces] = split(contents, 'term');
  const items = pieces.map((piece) => ({
    term: inlinesOf(piece.slice(0, 1)),
    blocks: blocksOf(piece.slice(1)),
  }));
  return [
    ...blocksOf(before),
    ...(items.length > 0 ? [{ kind: 'definitions', items } as const] : []),
  ];
}

function tableOf(contents: readonly Content[]): Blocks {
  const rows: Blocks[][] = [];
  const strays: Content[] = [];
  let head: Blocks[] | undefined;
  const collect = (content: Content, isHead: boolean): void => {
    if (content.kind === 'element' && content.role === 'row') {
      const [before = [], ...pieces] = split(content.children, 'cell');
      for (const stray of before) strays.push(stray);
      const cells = pieces.map(blocksOf);
      if (isHead && !head) head = cells;
      else if (cells.length > 0) rows.push(cells);
    } else if (content.kind === 'element' && ['head', 'group'].includes(content.role)) {
      for (const child of content.children) collect(child, content.role === 'head');
    } else strays.push(content);
  };
  for (const content of contents) collect(content, false);
  // Markdown has no table without headings, so authors leave them empty.
  const hasHead = head?.some((cell) => cell.length > 0);
  const table: Table = { kind: 'table', ...(hasHead && { head }), rows };
  return [...blocksOf(strays), ...(hasHead || rows.length > 0 ? [table] : [])];
}
