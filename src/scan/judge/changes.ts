/** Judges a use by a comparison of two versions. */
import { adviceOf, rowOfUse, withIncludes, type Sides, type Row } from '../../diff/index.js';
import { ancestorsOf, isA } from '../../model/ancestry.js';
import { isCompound, itemOf } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Compound, Entry, Member, Target } from '../../model/types.js';
import { namesakes } from '../members.js';
import type { Meaning, Use } from '../use.js';
import { couldTake } from './arguments.js';
import { fitOf } from './fit.js';
import { deprecationVerdict } from './release.js';
import { renamingVerdict, unlistedVerdict } from './unlisted.js';
import { enumerationOf, unknownWord, valueNamed } from './values.js';
import type { Judge, Verdict } from './verdict.js';

const rowsByReceiver = memo2(
  (_: Sides, _item: Entry | Member) => new Map<Compound | undefined, Row | undefined>(),
);

function rowOn(sides: Sides, target: Target, receiver?: Compound): Row | undefined {
  const known = rowsByReceiver(sides, itemOf(target));
  if (!known.has(receiver)) known.set(receiver, rowOfUse(sides, target, receiver));
  return known.get(receiver);
}

function breakIn(sides: Sides, use: Use, meaning: Meaning): Verdict | undefined {
  const row = rowOn(sides, meaning.target, meaning.receiver);
  const fits = row?.findings.map((each) => fitOf(sides, use, row, each)) ?? [];
  const changes = row?.findings.filter((_, index) => fits[index] !== 'fits') ?? [];
  const change = row?.findings[fits.indexOf('breaks')] ?? changes[0];
  if (!row || !change) return undefined;
  const message =
    change.kind === 'no-longer-inherited'
      ? `no longer inherited from ${meaning.target.entry.symbol}`
      : changes.map((each) => each.message).join('; ');
  return {
    target: meaning.target,
    receiver: meaning.receiver,
    symbol: row.symbol,
    kind: change.kind,
    breaking: true,
    message,
    advice: adviceOf(row, change),
    mayStay: !fits.includes('breaks'),
  };
}

/**
 * Whether the object may be of a subclass that still has the member. For example, `remove` on some
 * container may be a call on a box.
 */
function livesOnBelow(sides: Sides, use: Use, { target, receiver }: Meaning): boolean {
  const { member } = target;
  if (!member || !receiver?.abstract || use.isQualified) return false;
  if (use.source.language === 'ui' || (use.source.language === 'c' && member.kind === 'method'))
    return false;
  return namesakes(sides.new, member.kind, member.name).some((current) => {
    const old = findType(sides.old, current.entry);
    return (
      isCompound(old) && isA(sides.old, old, receiver) && couldTake(sides.new, itemOf(current), use)
    );
  });
}

function breakOn(sides: Sides, use: Use, meaning: Meaning): Verdict | undefined {
  const { target, receiver } = meaning;
  const asUsed = breakIn(sides, use, meaning);
  const asDeclared = receiver && breakIn(sides, use, { target });
  if (asDeclared?.kind !== 'removed' || (!asUsed && !use.isQualified)) return asUsed;
  if (asUsed && !['removed', 'moved', 'no-longer-inherited'].includes(asUsed.kind)) return asUsed;
  // A member that is gone from its declaring type is reported as one symbol, whichever subtype it
  // is used on.
  const row = rowOn(sides, target, receiver);
  const fitted = asUsed?.advice ?? (row && adviceOf(row));
  const isRenamed = asDeclared.advice?.successors[0]?.target?.entry.symbol === target.entry.symbol;
  const advice = fitted?.source === 'files' && isRenamed ? asDeclared.advice : fitted;
  return { ...asDeclared, receiver, advice, mayStay: livesOnBelow(sides, use, meaning) };
}

function brokenValue(sides: Sides, use: Use, meaning: Meaning, row: Row): Verdict | undefined {
  const [old, current] = [row.old?.member, row.new?.member];
  if (!use.value || old?.kind !== 'property' || current?.kind !== 'property') return undefined;
  const before = enumerationOf(sides.old, old);
  const after = enumerationOf(sides.new, current);
  const word = after && unknownWord(after, use.value);
  if (!after || word === undefined || (before && unknownWord(before, word))) return undefined;
  const member = before && valueNamed(before, word);
  if (member) return breakIn(sides, use, { target: { entry: before, member } });
  const message = `takes a ${after.symbol}, which has no such value`;
  const advice = adviceOf(row);
  return { ...meaning, symbol: row.symbol, kind: 'type-changed', breaking: true, message, advice };
}

/** `scope` is the one in which the code was read. */
export function judgeByComparison(sides: Sides, scope: Scope): Judge {
  const compared = new Set(withIncludes(sides).map(({ old }) => old.namespace.id));
  return (use, given) => {
    const { target } = given;
    const unlisted = unlistedVerdict(sides, use, given);
    if (unlisted || !compared.has(target.entry.namespaceId)) return unlisted;
    // A class of another library, such as GtkSourceView, is judged as its nearest compared
    // ancestor.
    const lineage = given.receiver ? [given.receiver, ...ancestorsOf(scope, given.receiver)] : [];
    const meaning = {
      target,
      receiver: lineage.find(({ namespaceId }) => compared.has(namespaceId)),
    };
    const row = rowOn(sides, target, meaning.receiver);
    if (!row) return undefined;
    const broken =
      breakOn(sides, use, meaning) ??
      brokenValue(sides, use, meaning, row) ??
      renamingVerdict(use, meaning, row);
    return broken ?? (row.new && deprecationVerdict(sides.new, meaning, row.new));
  };
}
