/** Judges a use against one version alone: it is deprecated there, or came after that release. */
import { adviceOnDeprecation, deprecationOf } from '../../diff/index.js';
import { findMember, isCompound, itemOf } from '../../model/entries.js';
import { findEntry, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, Member, Target } from '../../model/types.js';
import { memberOf } from '../members.js';
import type { Meaning } from '../use.js';
import type { Judge, Verdict } from './verdict.js';

const adviceOnItem = memo2((scope: Scope, _item: Entry | Member) => {
  let known: { advice: Verdict['advice'] } | undefined;
  return (target: Target) => (known ??= { advice: adviceOnDeprecation(scope, target) }).advice;
});

/** `current` is what the symbol is in the scope. */
export function deprecationVerdict(
  scope: Scope,
  { target, receiver }: Meaning,
  current: Target,
): Verdict | undefined {
  const item = itemOf(current);
  // A deprecated class is reported where it is named, and not again at each property or signal.
  const isSpeltAlone = item.kind === 'property' || item.kind === 'signal';
  const deprecation = isSpeltAlone ? item.deprecated : deprecationOf(current);
  if (!deprecation) return undefined;
  return {
    symbol: itemOf(target).symbol,
    target,
    receiver,
    kind: 'deprecated',
    breaking: false,
    message: deprecation.since ? `deprecated since ${deprecation.since}` : 'deprecated',
    advice: adviceOnItem(scope, item)(current),
  };
}

/** Finds a symbol of the whole file in an earlier release that was cut from that file. */
function counterpartIn(scope: Scope, { target, receiver }: Meaning, isC: boolean) {
  const cut = (entry: Entry) => {
    const namespace = scope.visible.get(entry.namespace);
    return namespace?.asOf === undefined ? entry : findEntry(namespace, entry.name);
  };
  const { member } = target;
  const entry = cut(target.entry);
  if (entry === target.entry) return target;
  if (!member) return entry && { entry };
  const own = entry && findMember(entry, member.kind, member.name);
  if (own) return { entry, member: own };
  // The release may have had a member of that name elsewhere among the object's types.
  const type = receiver && (!isC || member.kind !== 'method') ? cut(receiver) : undefined;
  return isCompound(type) ? memberOf(scope, type, member.kind, member.name) : undefined;
}

export function judgeByRelease(scope: Scope): Judge {
  return (use, meaning) => {
    const { target, receiver } = meaning;
    if (!scope.visible.has(target.entry.namespace)) return undefined;
    const current = counterpartIn(scope, meaning, use.source.language === 'c');
    if (current) return deprecationVerdict(scope, meaning, current);
    const { symbol, since = target.entry.since } = itemOf(target);
    const message = `${since ? `needs ${since}, which is` : 'is'} newer than ${scope.namespace.asOf}`;
    return { symbol, target, receiver, kind: 'too-new', breaking: true, message };
  };
}
