/**
 * What a type lost along with an ancestor or interface. Many types lose the same members, so this
 * is worked out only for the types that a report or page shows.
 */
import { supertypesOf } from '../model/ancestry.js';
import { isCompound } from '../model/entries.js';
import { findType } from '../model/library.js';
import { memo, memo2 } from '../model/memo.js';
import type { Compound, Member } from '../model/types.js';
import { adviceOnLoss, notedAdvice, orGeneral, successorAt } from './advice.js';
import { apiMembers, isComplete, isInheritable, keyOf, offeredBy } from './api.js';
import { supertypeNames } from './compare-hierarchies.js';
import { typeKey } from './compare-types.js';
import { finding, type Advice, type Comparison, type EntryRow, type Row } from './comparison.js';
import { tallyOf } from './tally.js';

export interface InheritedLoss {
  /** The ancestor or interface, in the old version. */
  readonly from: Compound;
  /** What became of it, if the new version has it no more. */
  readonly advice?: Advice;
  readonly rows: readonly Row[];
  /** The rows whose advice is about this type in particular. */
  readonly notable: readonly Row[];
}

interface Heir {
  readonly old: Compound;
  readonly new: Compound;
}

/** A property or signal is spelt with the type that it is used on. */
function suffixOf({ kind, name }: Member): string | undefined {
  return kind === 'property' ? `:${name}` : kind === 'signal' ? `::${name}` : undefined;
}

/**
 * A note on the heir's spelling of a member, or of the property that it gets or sets. A removed
 * type that is set beside its successor shares that one's notes.
 */
function adviceForHeir(comparison: Comparison, heir: Heir, member: Member): Advice | undefined {
  const accessed =
    member.kind === 'method'
      ? (member.getsProperty ?? member.setsProperty ?? /^[gs]et_(.+)/.exec(member.name)?.[1])
      : undefined;
  const suffix = accessed ? `:${accessed.replaceAll('_', '-')}` : suffixOf(member);
  if (suffix === undefined) return undefined;
  return (
    notedAdvice(comparison, heir.old.symbol + suffix) ??
    notedAdvice(comparison, heir.new.symbol + suffix)
  );
}

/** Advice for an ancestor's member may name members of types that the heir is not. */
function fitted(comparison: Comparison, heir: Heir, advice: Advice | undefined) {
  if (!advice) return undefined;
  const offered = advice.successors.flatMap(({ target }) => {
    const member = target?.member && isInheritable(target.member) ? target.member : undefined;
    return (member && offeredBy(comparison.new, heir.new, keyOf(member))) ?? [];
  });
  if (offered.length > 0) {
    const distinct = new Map(offered.map(successorAt).map((each) => [each.symbol, each]));
    return { ...advice, successors: [...distinct.values()] };
  }
  const was = supertypeNames(comparison.old, heir.old);
  const isOfLostType = advice.successors.some(
    ({ target }) => target?.member && was.has(typeKey(comparison.new, target.entry)),
  );
  return isOfLostType ? undefined : advice;
}

function lossOf(comparison: Comparison, heir: Heir, from: Compound): InheritedLoss {
  const namespace =
    from.namespaceId === comparison.old.namespace.id ? heir.new.namespace : from.namespace;
  const isGone = !findType(comparison.new, { namespace, name: from.name });
  const general = isGone ? adviceOnLoss(comparison, { entry: from }) : undefined;
  const findings = [finding('no-longer-inherited', true, `came from ${from.symbol}`)];
  const rows: Row[] = [];
  const notable: Row[] = [];
  for (const [key, member] of apiMembers(comparison.old, from)) {
    const wasVisible = offeredBy(comparison.old, heir.old, key)?.member === member;
    if (!isInheritable(member) || !wasVisible || offeredBy(comparison.new, heir.new, key)) continue;
    const old = { entry: from, member };
    const particular = adviceForHeir(comparison, heir, member);
    const own = particular ?? fitted(comparison, heir, adviceOnLoss(comparison, old));
    const advice = orGeneral(own, general ?? notedAdvice(comparison, heir.old.symbol));
    const suffix = suffixOf(member);
    const symbol = suffix === undefined ? member.symbol : heir.old.symbol + suffix;
    const row = { symbol, old, findings, advice, behaviour: [] };
    rows.push(row);
    if (particular || own?.successors.some(({ target }) => target?.entry === heir.new))
      notable.push(row);
  }
  return { from, advice: general, rows, notable };
}

/** The old supertypes that a type no longer has. */
function lostSupertypes(comparison: Comparison, row: EntryRow): Compound[] {
  const [old, current] = [row.old?.entry, row.new?.entry];
  if (!isCompound(old) || !isCompound(current) || !isComplete(comparison.new, current)) return [];
  const kept = supertypeNames(comparison.new, current);
  return supertypesOf(comparison.old, old).filter((each) => {
    const key = typeKey(comparison.old, each);
    const isSelf = key === typeKey(comparison.new, current);
    return !isSelf && !kept.has(key) && !(current.kind === 'interface' && key === 'GObject.Object');
  });
}

/** Nearest ancestor first. What the type now declares, or inherits from elsewhere, is not lost. */
export const inheritedLosses = memo2(
  (comparison: Comparison, row: EntryRow): readonly InheritedLoss[] => {
    const [old, current] = [row.old?.entry, row.new?.entry];
    if (!isCompound(old) || !isCompound(current)) return [];
    return lostSupertypes(comparison, row)
      .map((from) => lossOf(comparison, { old, new: current }, from))
      .filter(({ rows }) => rows.length > 0);
  },
);

const rowsByOldEntry = memo(
  ({ entries }: Comparison) => new Map(entries.map((row) => [row.old?.entry, row])),
);

/** The supertypes that a type keeps, or that outlive it, whose members changed. */
export function changedSupertypes(comparison: Comparison, row: EntryRow): EntryRow[] {
  const [old, current] = [row.old?.entry, row.new?.entry];
  if (!isCompound(old)) return [];
  const kept = isCompound(current) ? supertypeNames(comparison.new, current) : undefined;
  return supertypesOf(comparison.old, old)
    .filter((each) => kept?.has(typeKey(comparison.old, each)) ?? true)
    .flatMap((each) => rowsByOldEntry(comparison).get(each) ?? [])
    .filter((each) => each.new && tallyOf(each).changed > 0);
}
