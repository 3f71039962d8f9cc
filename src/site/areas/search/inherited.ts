/** Finds a member by the name of a type that only inherits it: `Button set_visible`. */
import { withoutVersion, type Candidate, type Scored } from './candidates.js';

/** What a query says besides a type's name, which may come first or as the last term. */
function restOf(type: Candidate, terms: readonly string[]): string | undefined {
  const named = withoutVersion(type, terms);
  const whole = named.join('');
  const names = [...type.keys.trim().split(' ').slice(0, -1), type.own];
  const first = names.find((name) => whole.startsWith(name));
  if (first) return whole.slice(first.length);
  return names.includes(named.at(-1) ?? '') ? named.slice(0, -1).join('') : undefined;
}

/**
 * The hits for inherited members. A whole name scores just below a type's own member, and the start
 * of a name above a loose match.
 */
export function inheritedHits(
  candidates: readonly Candidate[],
  terms: readonly string[],
): Scored[] {
  const whole = terms.join('');
  return candidates
    .filter(({ supertypes, own }) => supertypes && whole.includes(own))
    .flatMap((type) => {
      const rest = restOf(type, terms) ?? '';
      if (rest.length < 3) return [];
      const summary = `inherited by ${type.hit.name}`;
      return candidates.flatMap((member) => {
        if (member.owner === undefined || !member.own.startsWith(rest)) return [];
        const distance = type.supertypes?.indexOf(member.owner) ?? -1;
        if (distance < 0) return [];
        const match = member.own === rest ? 209.8 : 145 + (20 * rest.length) / member.own.length;
        const candidate = { ...member, hit: { ...member.hit, summary } };
        // The type's weight tells two versions apart, where both inherit the same member.
        return { candidate, score: match - distance / 100 + type.weight / 1000 };
      });
    });
}
