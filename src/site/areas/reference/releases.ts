/** Which release added or deprecated each symbol. */
import type { Scope } from '../../../model/library.js';
import { memo } from '../../../model/memo.js';
import type { Entry, Member, Target } from '../../../model/types.js';
import { listedTargets } from '../../shown/symbols.js';

const UNDATED = '';

/** `1.4.0` and `1.4.` are the release `1.4`. A date that is no number counts as none. */
function releaseIn(text = ''): string {
  return /^\d+(?:\.\d+)*/.exec(text)?.[0].replace(/^(\d+\.\d+)\.0$/, '$1') ?? UNDATED;
}

export const addedIn = ({ since }: Entry | Member): string => releaseIn(since);
export const deprecatedIn = ({ deprecated }: Entry | Member): string =>
  releaseIn(deprecated?.since);

/** Whether a symbol is listed as new. A member that came in the same release as its type is not. */
function isAddition({ entry, member }: Target): boolean {
  return addedIn(member ?? entry) !== UNDATED && (!member || addedIn(member) !== addedIn(entry));
}

/**
 * Whether a symbol is listed as deprecated. A member of a deprecated type is listed only if it has
 * a deprecation text of its own.
 */
function isDeprecation({ entry, member }: Target): boolean {
  if (!member?.deprecated || !entry.deprecated) return (member ?? entry).deprecated !== undefined;
  const advice = member.deprecated.doc?.text;
  return advice !== undefined && advice !== entry.deprecated.doc?.text;
}

export const historyOf = memo((scope: Scope) => ({
  additions: listedTargets(scope).filter(isAddition),
  deprecations: listedTargets(scope).filter(isDeprecation),
}));
