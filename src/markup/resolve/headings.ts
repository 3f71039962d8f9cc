import { memo } from '../../model/memo.js';
import type { Entry } from '../../model/types.js';
import { parseComment } from '../parse/index.js';
import { walk, writtenText, type Heading } from '../tree.js';

/** The id that a heading has, unless something else on its page has taken it. */
export function headingId({ id, children }: Heading): string {
  if (id !== undefined && /^[\w.:-]+$/.test(id)) return id;
  const words = writtenText(children)
    .toLowerCase()
    .match(/[\p{L}\p{N}_]+/gu);
  return words?.join('-') ?? 'section';
}

const headingIds = memo((entry: Entry) => {
  const ids = new Set<string>();
  walk(parseComment(entry.doc?.text ?? ''), (node) => {
    if (node.kind === 'heading') ids.add(headingId(node));
  });
  return ids;
});

/** Whether an entry's description has a heading with this id. */
export function hasAnchor(entry: Entry, id: string): boolean {
  return headingIds(entry).has(id);
}
