import { summaryOf, writtenText, type Blocks, type Inline } from '../../../markup/index.js';

/** A longer first paragraph gives only its first sentence. */
const LONGEST_LEAD = 160;

/** What remains of a paragraph after its first sentence, which may end inside a text. */
function after(paragraph: readonly Inline[], sentence: readonly Inline[]): Inline[] {
  const [whole, part] = [paragraph[sentence.length - 1], sentence.at(-1)];
  const rest = paragraph.slice(sentence.length);
  if (whole?.kind !== 'text' || part?.kind !== 'text') return rest;
  return [{ kind: 'text', text: whole.text.slice(part.text.length).trimStart() }, ...rest];
}

/** Splits a comment into the summary that opens its page, and the description that goes on. */
export function splitLead(blocks: Blocks): [lead: Blocks, rest: Blocks] {
  const [first, ...others] = blocks;
  if (first?.kind !== 'paragraph' || first.children.some(({ kind }) => kind === 'image')) {
    return [[], blocks];
  }
  const isShort = writtenText(first.children).length <= LONGEST_LEAD;
  const [lead] = isShort ? [first] : summaryOf([first]);
  // A sentence that ends in a colon must stay with what follows, so it can't be the summary.
  if (lead?.kind !== 'paragraph' || writtenText(lead.children).endsWith(':')) return [[], blocks];
  const children = after(first.children, lead.children);
  return [[lead], writtenText(children) ? [{ kind: 'paragraph', children }, ...others] : others];
}
