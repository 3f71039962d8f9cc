/**
 * Most comments are a few paragraphs of words, references and code spans. Reading those directly
 * is several times faster than markdown-it, and gives the same tree.
 */
import type { Block, Blocks, Inline } from '../tree.js';
import { scanName } from './code-spans.js';
import { scanReference, WORD_START } from './references.js';
import { scanLink } from './symbol-links.js';

/** Anything that may be other markup, inside a line or at its start. */
const OTHER_MARKUP =
  /[\\*~<&|\r\0]|\b_|_\b|:\/\/|\][[(:]|``|!\[|^\s|[^\S\n](?:\n|$)|\n\n[^\S\n]|\n[ \t]*[^\S \t\n]|(?:^|\n)[ \t]*(?:[-+>=:]|\d+[.)]|#+(?![A-Za-z]))/;

const NEXT_STOP = new RegExp(String.raw`[\n\`[#%@:]|${WORD_START}`, 'g');

/** The comment's tree, or undefined if it needs the whole parser. */
export function parsePlain(source: string): Blocks | undefined {
  if (OTHER_MARKUP.test(source)) return undefined;
  const blocks: Block[] = [];
  let children: Inline[] = [];
  let [text, from, line] = ['', 0, 0];
  const takeText = (to: number): void => {
    text += source.slice(from, to);
    if (text) children.push({ kind: 'text', text });
    text = '';
  };

  NEXT_STOP.lastIndex = 0;
  for (let stop; (stop = NEXT_STOP.exec(source));) {
    const at = stop.index;
    if (stop[0] === '\n') {
      let next = at + 1;
      while (source[next] === '\n') next++;
      line += next - at;
      if (next > at + 1 || next === source.length) {
        takeText(at);
        blocks.push({ kind: 'paragraph', children });
        children = [];
        from = next;
      } else if (source[next] === ' ' || source[next] === '\t') {
        text += source.slice(from, next);
        while (source[next] === ' ' || source[next] === '\t') next++;
        from = next;
      }
      NEXT_STOP.lastIndex = next;
      continue;
    }
    const scan = stop[0] === '`' ? scanName : stop[0] === '[' ? scanLink : scanReference;
    const found = scan(source, at, line);
    if (!found) {
      if (scan === scanName) return undefined;
      NEXT_STOP.lastIndex = at + 1;
      continue;
    }
    if ('malformed' in found.node) return undefined;
    takeText(at);
    children.push(found.node);
    NEXT_STOP.lastIndex = from = found.end;
  }
  takeText(source.length);
  if (children.length > 0) blocks.push({ kind: 'paragraph', children });
  return blocks;
}
