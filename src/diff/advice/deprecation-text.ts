/** Reads successors out of texts such as "Use gtk_widget_set_focus_on_click() instead". */
import { parseComment, resolveReference, walk, type Context } from '../../markup/index.js';
import type { Target } from '../../model/types.js';

const SENTENCE_END = /[.;!](?:\s|$)|,\s(?=use\s)/;
const RECOMMENDS =
  /\b(?:use|using|call|prefer|replaced (?:by|with)|superseded by|in favou?r of|(?:renamed|switch|port|migrate) to)\s/i;
const DENIES = /\b(?:no|not|never|don['’]t)\b/i;
/** Words that end the recommendation. What follows says how or why, and names no replacement. */
const CLAUSE_END = /\s(?:instead|to|with|when|if|in|on|for|from|which|that|as|because|since)\b/;

/**
 * The words of a comment, with `\0` and an index for each symbol. Parsed text never holds a NUL.
 */
function wordsOf(text: string, context: Context): { words: string; targets: Target[] } {
  const targets: Target[] = [];
  const labels = new Set<object>();
  let words = '';
  walk(parseComment(text), (node) => {
    if (labels.has(node)) return;
    const reference = node.kind === 'link' ? node.to : node;
    if (reference.kind === 'reference') {
      const { mention } = resolveReference(reference, context) ?? {};
      if (mention?.kind === 'symbol') words += `\0${targets.push(mention.target) - 1}`;
      else words += 'it';
      if (node.kind === 'link') walk(node.children, (label) => labels.add(label));
    } else if (node.kind === 'text') words += node.text;
    else if (node.kind === 'code') words += 'it';
    else if (node.kind === 'paragraph') words += '. ';
  });
  return { words: words.replace(/\s+/g, ' '), targets };
}

/** What the first sentence that recommends something names, as far as the context has it. */
export function recommendedBy(context: Context, text: string): Target[] {
  const { words, targets } = wordsOf(text, context);
  for (const sentence of words.split(SENTENCE_END)) {
    const cue = RECOMMENDS.exec(sentence);
    if (!cue) continue;
    const lead = sentence.slice(0, cue.index);
    if (DENIES.test(lead.slice(lead.lastIndexOf(',') + 1))) continue;
    const [clause = ''] = sentence.slice(cue.index + cue[0].length).split(CLAUSE_END, 1);
    const [, ...marks] = clause.split('\0');
    const named = marks.flatMap((mark) => targets[parseInt(mark, 10)] ?? []);
    if (named.length > 0) return named;
  }
  return [];
}
