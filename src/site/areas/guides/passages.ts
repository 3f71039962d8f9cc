/** The guides' text, cut at each heading, for search. */
import { outlineOf, walk, writtenText } from '../../../markup/index.js';
import { AVOIDED_IDS, LAYOUT_IDS } from '../../addresses/layout-ids.js';
import type { Passage } from '../search/format.js';
import { readGuide, type Shelf } from './shelves.js';

export function passagesOf({ title: label, guides, context }: Shelf): Passage[] {
  return guides.flatMap((guide) => {
    const { title, blocks } = readGuide(guide);
    const options = { ids: new Set(LAYOUT_IDS), avoidedIds: AVOIDED_IDS };
    const { headings } = outlineOf(blocks, context, options);
    const passages: (Omit<Passage, 'text'> & { text: string })[] = [];
    let current: (typeof passages)[number] = {
      name: title,
      kind: 'guide',
      label,
      path: guide.path,
      text: '',
    };
    passages.push(current);
    walk(blocks, (node) => {
      const heading = node.kind === 'heading' && headings.get(node);
      if (heading) {
        const path = `${guide.path}#${heading.id}`;
        passages.push(
          (current = { ...current, name: heading.text, path, within: title, text: '' }),
        );
      } else if (node.kind === 'paragraph' || node.kind === 'html-block') {
        current.text += ` ${writtenText(node.children)}`;
      } else if (node.kind === 'definitions') {
        for (const { term } of node.items) current.text += ` ${writtenText(term)}`;
      } else if (node.kind === 'code-block') current.text += ` ${node.text}`;
    });
    return passages.map((each) => ({ ...each, text: each.text.replace(/\s+/g, ' ').trim() }));
  });
}
