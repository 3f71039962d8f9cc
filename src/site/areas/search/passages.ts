/** Finds words in the text of guides. */
import { otherCandidate, type Scored } from './candidates.js';
import type { Passage } from './format.js';

/** A passage with its heading and text as `spaced` gives them. */
export interface Prose {
  readonly passage: Passage;
  readonly heading: string;
  readonly words: string;
}

const EXCERPT = { before: 30, after: 110 };

/** Lower case, with one space before each word. */
const spaced = (text: string): string =>
  ` ${text.toLowerCase()}`.replace(/[^\p{L}\p{N}]+/gu, ' ').trimEnd();

export function proseOf(passage: Passage): Prose {
  return { passage, heading: spaced(passage.name), words: spaced(passage.text) };
}

/** The text around the first of these `spaced` phrases that it has, or else its start. */
function excerptOf(text: string, phrases: readonly string[]): string {
  const gap = '[^\\p{L}\\p{N}]+';
  const places = phrases.map((phrase) =>
    text.search(new RegExp(`(?:^|${gap})${phrase.trim().replaceAll(' ', gap)}`, 'iu')),
  );
  const at = places.find((place) => place >= 0) ?? 0;
  const start = at > EXCERPT.before ? text.indexOf(' ', at - EXCERPT.before) + 1 : 0;
  const from = start > at + 1 ? at : start;
  const end = at + EXCERPT.after;
  return `${from > 0 ? '…' : ''}${text.slice(from, end)}${end < text.length ? '…' : ''}`;
}

/**
 * The passages in which each term starts a word. A match in a heading scores like one in a symbol's
 * name, and a match in the text scores lower, but above a guess at a misspelling.
 */
export function passageHits(prose: readonly Prose[], typed: string): Scored[] {
  const terms = typed.split(/\s+/).map(spaced).filter(Boolean);
  const phrase = terms.join('');
  const scoreOf = ({ heading, words }: Prose): number => {
    if (terms.every((term) => heading.includes(term)))
      return 120 + (40 * phrase.length) / heading.length;
    if (words.includes(phrase)) return 100;
    return terms.every((term) => words.includes(term) || heading.includes(term)) ? 85 : 0;
  };
  return prose
    .map((each) => ({ passage: each.passage, score: scoreOf(each) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, 20)
    .map(({ passage: { within, text, ...entry }, score }) => {
      const summary = [within, excerptOf(text, [phrase, ...terms])].filter(Boolean).join(': ');
      return { candidate: otherCandidate({ ...entry, summary }), score };
    });
}
