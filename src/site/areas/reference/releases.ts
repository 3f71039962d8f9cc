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

/** A member that came with its type is not news of its own. */
function isAddition({ entry, member }: Target): boolean {
  return addedIn(member ?? entry) !== UNDATED && (!member || addedIn(member) !== addedIn(entry));
}

/** A member that goes with its type is listed only if it has a successor of its own. */
function isDeprecation({ entry, member }: Target): boolean {
  if (!member?.deprecated || !entry.deprecated) return (member ?? entry).deprecated !== undefined;
  const advice = member.deprecated.doc?.text;
  return advice !== undefined && advice !== entry.deprecated.doc?.text;
}

export const historyOf = memo((scope: Scope) => ({
  additions: listedTargets(scope).filter(isAddition),
  deprecations: listedTargets(scope).filter(isDeprecation),
}));
