import { writtenText, type Blocks, type Inline } from './tree.js';

/** A full stop before a new sentence, unless it ends an abbreviation. */
const SENTENCE_END =
  /(?<!\b(?:e\.g|i\.e|eg|ie|etc|vs|cf|resp|approx|[A-Z]))[.!?](?=\s+(?:[A-Z“"]|$))/g;

function firstSentence(inlines: readonly Inline[]): Inline[] {
  const sentence: Inline[] = [];
  for (const node of inlines) {
    const end = node.kind === 'text' ? node.text.search(SENTENCE_END) : -1;
    if (node.kind === 'text' && end >= 0) {
      return [...sentence, { kind: 'text', text: node.text.slice(0, end + 1) }];
    }
    if (node.kind === 'html') sentence.push({ kind: 'text', text: writtenText(node.children) });
    else if (node.kind !== 'image') sentence.push(node);
  }
  return sentence;
}

/** The first sentence of a comment, as a comment of its own. */
export function summaryOf(blocks: Blocks): Blocks {
  for (const block of blocks) {
    const children = block.kind === 'paragraph' ? firstSentence(block.children) : [];
    if (writtenText(children).trim()) return [{ kind: 'paragraph', children }];
  }
  return [];
}
