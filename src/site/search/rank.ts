import { distance } from 'fastest-levenshtein';
import fuzzysort from 'fuzzysort';
import { normalised, type Candidate, type Hit } from './candidates.js';

const MOST_HITS = 50;

/** With fewer literal hits than this, abbreviations and misspellings are looked for too. */
const FEW_HITS = 5;

interface Scored {
  readonly candidate: Candidate;
  readonly score: number;
}

/** Whether a term starts a word, as `off` does in `set_offset` and `setOffset`, but not in `coffee`. */
function startsWord(written: string, term: string): boolean {
  const words = written
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u);
  return words.some((_, index) =>
    words
      .slice(index, index + 8)
      .join('')
      .startsWith(term),
  );
}

/** How well a candidate that contains every term matches, before its weight. */
function closeness({ own, qualified, keys, written }: Candidate, terms: readonly string[]): number {
  // A term that only names the version, as in `gtk3 popover`, has done its work by filtering.
  const version = keys.slice(keys.lastIndexOf(' ', keys.length - 2));
  const named = terms.filter((term) => !(/\d/.test(term) && version.includes(term)));
  const whole = (named.length > 0 ? named : terms).join('');
  if (whole === qualified || keys.includes(` ${whole} `)) return 210;
  if (whole === own) return 200;
  const atWords = named.every((term) => startsWord(written, term) || keys.includes(` ${term}`));
  const inOwn = named.some((term) => own.includes(term) || term.includes(own));
  const isPrefix = own.startsWith(whole) || qualified.startsWith(whole);
  const share = Math.min(1, whole.length / qualified.length);
  return 60 + (atWords ? 40 : 0) + (inOwn ? 20 : 0) + (isPrefix ? 10 : 0) + 40 * share;
}

function misspelt(candidates: readonly Candidate[], whole: string): Scored[] {
  const allowed = whole.length < 4 ? 0 : whole.length < 6 ? 1 : 2;
  const slipsTo = (key: string): number =>
    Math.abs(key.length - whole.length) > allowed ? Infinity : distance(key, whole);
  return candidates.flatMap((candidate) => {
    const { own, qualified, keys } = candidate;
    const slips = Math.min(slipsTo(own), slipsTo(qualified), slipsTo(keys.split(' ', 3)[2] ?? ''));
    return slips <= allowed ? [{ candidate, score: 70 - 15 * slips }] : [];
  });
}

function abbreviated(candidates: readonly Candidate[], whole: string): Scored[] {
  const letters = [...new Set(whole)];
  const possible = candidates.filter(({ keys }) => letters.every((each) => keys.includes(each)));
  return fuzzysort
    .go(whole, possible, { key: ({ hit }) => hit.name, limit: MOST_HITS, threshold: 0.2 })
    .map(({ obj, score }) => ({ candidate: obj, score: 50 * score }));
}

/** The best hits for a query, best first. */
export function rank(candidates: readonly Candidate[], query: string): Hit[] {
  const terms = query.slice(0, 200).split(/\s+/).map(normalised).filter(Boolean);
  if (terms.length === 0) return [];
  const whole = terms.join('');
  const literal = candidates
    .filter(({ keys }) => terms.every((term) => keys.includes(term)))
    .map((candidate) => ({ candidate, score: closeness(candidate, terms) }));
  const isEnough = literal.length >= FEW_HITS || literal.some(({ score }) => score >= 200);
  const scored = isEnough
    ? literal
    : [...literal, ...misspelt(candidates, whole), ...abbreviated(candidates, whole)];
  scored.sort((a, b) => b.score + b.candidate.weight - a.score - a.candidate.weight);
  return [...new Set(scored.map(({ candidate }) => candidate.hit))].slice(0, MOST_HITS);
}
