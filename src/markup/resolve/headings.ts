/** The ids of headings: ours, and those that gi-docgen gives them, to which old links lead. */
import { itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Doc, Target } from '../../model/types.js';
import { parseComment } from '../parse/index.js';
import { walk, writtenText, type Blocks, type Heading } from '../tree.js';
import { contextOf, type Context } from './context.js';
import { resolveReference } from './references.js';

/** The id that a heading has, unless something else on its page has taken it. */
export function headingId({ id, children }: Heading): string {
  if (id !== undefined && /^[\w.:-]+$/.test(id)) return id;
  const words = writtenText(children)
    .toLowerCase()
    .match(/[\p{L}\p{N}_]+/gu);
  return words?.join('-') ?? 'section';
}

/** The text that gi-docgen shows, in which a link is its symbol's C name. */
function shownText({ children }: Heading, context: Context): string {
  let text = '';
  walk(children, (node) => {
    const isLink = node.kind === 'reference' && node.form === 'link';
    const mention = isLink ? resolveReference(node, context)?.mention : undefined;
    if (mention?.kind === 'symbol') text += itemOf(mention.target).symbol;
    else if ('text' in node) text += node.text;
  });
  return text;
}

/**
 * The ids that gi-docgen gives headings. "Version 1.4" gets `version-14`, and a repeat
 * `version-14_1`.
 */
export function oldHeadingIds(blocks: Blocks, context: Context): Map<Heading, string> {
  const ids = new Map<Heading, string>();
  const [taken, repeats] = [new Set(['']), new Map<string, number>()];
  walk(blocks, (node) => {
    if (node.kind !== 'heading' || (node.id !== undefined && !node.idTrails)) return;
    // gi-docgen treats gtk-doc's `{#anchor}` as more words of the heading.
    const letters = `${shownText(node, context)} ${node.id ?? ''}`
      .normalize('NFKD')
      .replace(/[^\w \t\n-]/g, '');
    let id = letters
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, '-');
    const [, stem = id, number = '0'] = /^(.*)_(\d{1,9})$/.exec(id) ?? [];
    let count = Math.max(Number(number), repeats.get(stem) ?? 0);
    while (taken.has(id)) {
      id = `${stem}_${++count}`;
      repeats.set(stem, count);
    }
    taken.add(id);
    ids.set(node, id);
  });
  return ids;
}

/** Hands out ids, adding `-2`, `-3`… to one that is taken, or that is to be avoided. */
export function idGiver(ids: Set<string>, avoided?: ReadonlySet<string>): (base: string) => string {
  const counts = new Map<string, number>();
  return (base) => {
    let [id, count] = [base, counts.get(base) ?? 1];
    while (ids.has(id) || avoided?.has(id)) id = `${base}-${++count}`;
    counts.set(base, count);
    ids.add(id);
    return id;
  };
}

/** Every id that a link into some prose may name. */
export function anchorsIn(
  blocks: Blocks,
  context: Context,
  avoided?: ReadonlySet<string>,
): Set<string> {
  const ids = new Set<string>();
  const give = idGiver(ids, avoided);
  const others = [...oldHeadingIds(blocks, context).values()];
  walk(blocks, (node) => {
    if (node.kind === 'heading') give(headingId(node));
    const id = node.kind === 'heading' ? node.id : 'attributes' in node && node.attributes?.id;
    if (id) others.push(id);
  });
  return new Set([...ids, ...others]);
}

const knownAnchors = memo2((_: Scope, __: Doc): { ids?: Set<string> } => ({}));

/** Whether a symbol's description has a heading with this id. */
export function hasAnchor(scope: Scope, target: Target, id: string): boolean {
  const { doc } = itemOf(target);
  if (!doc) return false;
  const known = knownAnchors(scope, doc);
  return (known.ids ??= anchorsIn(parseComment(doc.text), contextOf(scope, target))).has(id);
}
