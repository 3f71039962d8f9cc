import { distance } from 'fastest-levenshtein';

/** The candidates that a misspelt word most likely meant, best first. */
export function suggest(word: string, candidates: Iterable<string>, most = 3): string[] {
  const wanted = word.toLowerCase();
  const limit = Math.min(4, Math.max(2, Math.floor(wanted.length / 4)));
  const near = [...new Set(candidates)]
    .filter((candidate) => Math.abs(candidate.length - wanted.length) <= limit)
    .map((candidate) => ({ candidate, cost: distance(wanted, candidate.toLowerCase()) }))
    .filter(({ cost }) => cost <= limit)
    .sort((a, b) => a.cost - b.cost);
  return near
    .filter(({ cost }) => cost === near[0]?.cost)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}

/** A hint for a diagnostic, or undefined when nothing is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const near = suggest(word, candidates);
  return near.length > 0 ? `Did you mean ${near.join(' or ')}?` : undefined;
}
