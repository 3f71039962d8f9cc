/**
 * What a type lost along with an ancestor or interface. Many types lose the same members, so this
 * is worked out only for the types that a report or page shows.
 */
import { supertypesOf } from '../../model/ancestry.js';
import { isCompound } from '../../model/entries.js';
import { findType } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import type { Compound, Member } from '../../model/types.js';
import { adviceOnLoss, notedAdvice, orGeneral } from '../advice/find.js';
import { apiMembers, isComplete, isInheritable, offeredBy } from './api.js';
import { supertypeNames } from './hierarchies.js';
import { typeKey } from './types.js';
import {
  BINDINGS_ONLY,
  finding,
  type Advice,
  type Comparison,
  type EntryRow,
  type Row,
  type Sides,
} from '../comparison.js';
import { adviceForHeir, fitted, suffixOf, type Heir } from '../advice/receivers.js';
import { tallyOf } from '../results/tally.js';

export interface InheritedLoss {
  /** The ancestor or interface, in the old version. */
  readonly from: Compound;
  /** What became of that supertype, if the new version no longer has it. */
  readonly advice?: Advice;
  readonly rows: readonly Row[];
  /** The rows whose advice is about this type in particular. */
  readonly notable: readonly Row[];
}

/** What became of a supertype, if the new version has it no more. */
function adviceOnSupertype(sides: Sides, from: Compound): Advice | undefined {
  const isOwn = from.namespaceId === sides.old.namespace.id;
  const namespace = isOwn ? sides.new.namespace.name : from.namespace;
  const isGone = !findType(sides.new, { namespace, name: from.name });
  return isGone ? adviceOnLoss(sides, { entry: from }) : undefined;
}

/** The row for a member that a type lost, and whether its advice is about that type in particular. */
export function lostRow(
  sides: Sides,
  heir: Heir,
  from: Compound,
  member: Member,
  isUsed = false,
): { row: Row; isNotable: boolean } {
  const old = { entry: from, member };
  const particular = adviceForHeir(sides, heir, member);
  const own = particular ?? fitted(sides, heir, from, adviceOnLoss(sides, old));
  const general = () => adviceOnSupertype(sides, from) ?? notedAdvice(sides, heir.old.symbol);
  // Where the type is gone and nothing takes the call's place, what matters is the type's note.
  const isMoot = isUsed && !particular && heir.old.symbol !== heir.new.symbol && own?.narrowed;
  const onType = isMoot && own.successors.length === 0 && notedAdvice(sides, heir.old.symbol);
  const advice = onType || (own?.source === 'notes' ? own : orGeneral(own, general()));
  const suffix = suffixOf(member);
  const symbol = suffix === undefined ? member.symbol : heir.old.symbol + suffix;
  // No header says which interfaces a class has, so a C call through a lost one still compiles.
  const isUnseenInC = !isUsed && from.kind === 'interface' && suffix === undefined;
  const whom = !isUnseenInC || BINDINGS_ONLY;
  const findings = [finding('no-longer-inherited', whom, `came from ${from.symbol}`)];
  const isNotable =
    !!particular || !!own?.successors.some(({ target }) => target?.entry === heir.new);
  return { row: { symbol, old, findings, advice, behaviour: [] }, isNotable };
}

function lossOf(comparison: Comparison, heir: Heir, from: Compound): InheritedLoss {
  const lost = [...apiMembers(comparison.old, from)]
    .filter(([key, member]) => {
      const wasVisible = offeredBy(comparison.old, heir.old, key)?.member === member;
      return isInheritable(member) && wasVisible && !offeredBy(comparison.new, heir.new, key);
    })
    .map(([, member]) => lostRow(comparison, heir, from, member));
  return {
    from,
    advice: adviceOnSupertype(comparison, from),
    rows: lost.map(({ row }) => row),
    notable: lost.filter(({ isNotable }) => isNotable).map(({ row }) => row),
  };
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

/**
 * The inherited members that a type lost, nearest ancestor first. What the type now declares, or
 * inherits from elsewhere, doesn't count.
 */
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
