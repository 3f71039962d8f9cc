/** Where each heading and element of some prose stands on its page. */
import type { Context } from '../resolve/context.js';
import { headingId, idGiver, oldHeadingIds } from '../resolve/headings.js';
import { walk, writtenText, type Block, type Blocks, type Heading, type Inline } from '../tree.js';

export interface OutlineOptions {
  /** The level that the comment's highest headings get. The default is 2. */
  readonly headingLevel?: number;
  /** The ids that the page already has. Those of new headings are added. */
  readonly ids?: Set<string>;
  /** Ids that a heading may have only as its alternative id, not as its main one. */
  readonly avoidedIds?: ReadonlySet<string>;
  /** gi-docgen's ids, for prose that is only a part of the text in which they are counted. */
  readonly oldIds?: ReadonlyMap<Heading, string>;
}

export interface TocEntry {
  readonly level: number;
  readonly id: string;
  readonly text: string;
}

export interface Outline {
  readonly headings: ReadonlyMap<Heading, TocEntry>;
  /** A heading's second id, and the id of an element that asks for one. */
  readonly otherIds: ReadonlyMap<Block | Inline, string>;
  /** The ids that a `#fragment` link may name, each with the id that it got. */
  readonly anchors: ReadonlyMap<string, string>;
}

export const NO_OUTLINE: Outline = { headings: new Map(), otherIds: new Map(), anchors: new Map() };

/** Gives each heading an unused id, and a level that leaves no gap in the page's outline. */
export function outlineOf(blocks: Blocks, context: Context, options: OutlineOptions): Outline {
  const { headingLevel = 2, ids = new Set(), avoidedIds } = options;
  const headings = new Map<Heading, TocEntry>();
  const otherIds = new Map<Block | Inline, string>();
  const wanted = new Map<Inline, string>();
  const give = idGiver(ids, avoidedIds);
  const open: number[] = [];
  walk(blocks, (node) => {
    if ('attributes' in node && node.attributes?.id) wanted.set(node, node.attributes.id);
    if (node.kind !== 'heading') return;
    while ((open.at(-1) ?? 0) >= node.level) open.pop();
    const level = Math.min(6, headingLevel + open.length);
    open.push(node.level);
    const text = writtenText(node.children).replaceAll('\n', ' ');
    headings.set(node, { level, id: give(headingId(node)), text });
  });
  const anchors = new Map([...headings.values()].map(({ id }) => [id, id]));
  const place = (node: Block | Inline, asked: string, id: string): void => {
    ids.add(id);
    otherIds.set(node, id);
    if (!anchors.has(asked)) anchors.set(asked, id);
  };
  for (const [node, id] of wanted) place(node, id, ids.has(id) ? give(id) : id);
  const oldIds = headings.size > 0 ? (options.oldIds ?? oldHeadingIds(blocks, context)) : undefined;
  for (const [heading, { id }] of headings) {
    const old = heading.id !== undefined && heading.id !== id ? heading.id : oldIds?.get(heading);
    if (old === undefined) continue;
    if (!ids.has(old)) place(heading, old, old);
    else if (!anchors.has(old)) anchors.set(old, id);
  }
  return { headings, otherIds, anchors };
}
