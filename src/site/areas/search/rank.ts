import { distance } from 'fastest-levenshtein';
import fuzzysort from 'fuzzysort';
import { normalised, withoutVersion, type Candidate, type Hit, type Scored } from './candidates.js';
import { inheritedHits } from './inherited.js';
import { passageHits, type Prose } from './passages.js';

const MOST_HITS = 50;

/** With fewer literal hits than this, abbreviations and misspellings are looked for too. */
const FEW_HITS = 5;

/** This many hits are reserved for guides, however many symbols match. */
const KEPT_PASSAGES = 3;

function wordsOf(written: string): string[] {
  return written
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u);
}

/** Whether a term is whole words of a name, as `radio` and `menubutton` are. */
function isWordsOf(written: string, term: string): boolean {
  const words = wordsOf(written);
  return words.some((_, start) => {
    let joined = '';
    return words.slice(start, start + 8).some((word) => (joined += word) === term);
  });
}

/** Whether a term starts a word, as `off` does in `set_offset` and `setOffset`, but not in `coffee`. */
function startsWord(written: string, term: string): boolean {
  const words = wordsOf(written);
  return words.some((_, index) =>
    words
      .slice(index, index + 8)
      .join('')
      .startsWith(term),
  );
}

/** How well a candidate that contains every term matches, before its weight. */
function closeness(candidate: Candidate, terms: readonly string[]): number {
  const { hit, own, qualified, keys, written } = candidate;
  const named = withoutVersion(candidate, terms);
  const whole = (named.length > 0 ? named : terms).join('');
  if (whole === qualified || keys.includes(` ${whole} `)) return 210;
  const share = Math.min(1, whole.length / qualified.length);
  // Once its weight is added, such a class ranks above any member that has exactly this name.
  const isClass = hit.kind === 'class' || hit.kind === 'interface';
  if (isClass && own.includes(whole) && isWordsOf(written, whole)) return 204 + 2 * share;
  if (whole === own) return 200;
  const atWords = named.every((term) => startsWord(written, term) || keys.includes(` ${term}`));
  const inOwn = named.some((term) => own.includes(term) || term.includes(own));
  const isPrefix = own.startsWith(whole) || qualified.startsWith(whole);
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

/**
 * A bonus for typing a C spelling exactly, since other matching can't tell `gtk_button_clicked`
 * from `GtkButton::clicked`.
 */
function exactness({ symbol, own }: Candidate, typed: string): number {
  // A name without a prefix, such as Xlib's `Window`, is more likely meant as a word.
  if (symbol?.length !== typed.length || normalised(symbol) === own) return 0;
  if (symbol === typed) return 200;
  return symbol.toLowerCase() === typed.toLowerCase() ? 100 : 0;
}

function bestOf(scored: Scored[]): Hit[] {
  scored.sort((a, b) => b.score + b.candidate.weight - a.score - a.candidate.weight);
  const hits = new Map<string, Hit>();
  for (const { candidate } of scored) {
    if (hits.size === MOST_HITS) break;
    if (!hits.has(candidate.hit.path)) hits.set(candidate.hit.path, candidate.hit);
  }
  return [...hits.values()];
}

/** The best hits for a query, best first. */
export function rank(
  candidates: readonly Candidate[],
  query: string,
  prose: readonly Prose[] = [],
): Hit[] {
  const typed =
    query
      .slice(0, 200)
      .trim()
      .replace(/\s*\(.*$/, '') || query.slice(0, 200);
  const terms = typed.split(/\s+/).map(normalised).filter(Boolean);
  if (terms.length === 0) return [];
  const whole = terms.join('');
  const literal = candidates
    .filter(({ keys }) => terms.every((term) => keys.includes(term)))
    .map((candidate) => ({
      candidate,
      score: closeness(candidate, terms) + exactness(candidate, typed),
    }));
  const inherited = inheritedHits(candidates, terms);
  const isEnough =
    literal.length >= FEW_HITS || inherited.length > 0 || literal.some(({ score }) => score >= 200);
  const guessed = isEnough
    ? []
    : [...misspelt(candidates, whole), ...abbreviated(candidates, whole)];
  const passages = passageHits(prose, typed);
  const hits = bestOf([...literal, ...inherited, ...guessed, ...passages]);
  const crowdedOut = bestOf(passages)
    .slice(0, KEPT_PASSAGES)
    .filter(({ path }) => !hits.some((hit) => hit.path === path));
  return [...hits.slice(0, MOST_HITS - crowdedOut.length), ...crowdedOut];
}
