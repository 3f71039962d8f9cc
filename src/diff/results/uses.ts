/** What becomes of one use of a symbol, in the compared namespace or in one that it includes. */
import { ancestorsOf, isA } from '../../model/ancestry.js';
import { isCompound, itemOf } from '../../model/entries.js';
import { memo } from '../../model/memo.js';
import type { Compound, Entry, Member, Target } from '../../model/types.js';
import { adviceOnMove } from '../advice/find.js';
import { isInheritable, keyOf, offeredBy } from '../compare/api.js';
import { supertypeNames } from '../compare/hierarchies.js';
import { compareItems } from '../compare/items.js';
import { takesSameArguments } from '../compare/signatures.js';
import { typeKey } from '../compare/types.js';
import { C_ONLY, finding, hasKind, type Comparison, type Row } from '../comparison.js';
import { withIncludes } from '../compare/includes.js';
import { lostRow } from '../compare/inherited.js';
import { adviceByReceiver, suffixOf, type Heir } from '../advice/receivers.js';

const rowsByOldItem = memo(({ entries }: Comparison) => {
  const rows = new Map<Entry | Member, Row>();
  for (const row of entries.flatMap((entry) => [entry, ...entry.members])) {
    if (row.old && !hasKind(row, 'added')) rows.set(itemOf(row.old), row);
  }
  return rows;
});

function rowOf(comparison: Comparison, target: Target): Row | undefined {
  const home = withIncludes(comparison).find(
    ({ old }) => old.namespace.id === target.entry.namespaceId,
  );
  return home && rowsByOldItem(home).get(itemOf(target));
}

/** A type and what it becomes: itself, a successor of its own sort, or the ancestor that is left. */
function heirOf(comparison: Comparison, type: Compound): Heir | undefined {
  const rows = [type, ...ancestorsOf(comparison.old, type)].flatMap(
    (entry) => rowOf(comparison, { entry }) ?? [],
  );
  const kept = rows.map((row) => row.new?.entry).find(isCompound);
  const [own] = rows;
  if (!kept || !own || own.new) return kept && { old: type, new: kept };
  // An abstract type that is gone has no heir, since the object's real class is unknown.
  if (type.abstract) return undefined;
  const successor = own.advice?.successors
    .map(({ target }) => (target?.member ? undefined : target?.entry))
    .find((entry) => isCompound(entry) && isA(comparison.new, entry, kept));
  return { old: type, new: isCompound(successor) ? successor : kept };
}

/**
 * The row for a lost member if the type now has another of the same name, which bindings reach as
 * they did the old one.
 */
function takenOver(comparison: Comparison, heir: Heir, old: Target, member: Member) {
  const current = offeredBy(comparison.new, heir.new, keyOf(member));
  if (!current?.member || !takesSameArguments(comparison, member, current.member)) return undefined;
  const message = `now comes from ${current.entry.symbol}`;
  const findings = [
    ...(suffixOf(member) === undefined ? [finding('moved', C_ONLY, message)] : []),
    ...compareItems(comparison, member, current.member),
  ];
  const advice = adviceByReceiver(comparison, heir.old, member) ?? adviceOnMove(current);
  return { symbol: member.symbol, old, new: current, findings, advice, behaviour: [] };
}

/**
 * The row for a symbol of the old version, as it is used on an instance of `receiver`: a type can
 * lose a member that its ancestor keeps, and keep one that the ancestor loses.
 */
export function rowOfUse(
  comparison: Comparison,
  target: Target,
  receiver?: Compound,
): Row | undefined {
  const row = rowOf(comparison, target);
  const { entry, member } = target;
  if (!receiver || receiver === entry || !isCompound(entry) || !member) return row;
  const heir = isInheritable(member) ? heirOf(comparison, receiver) : undefined;
  if (!heir) return row;
  const key = typeKey(comparison.old, entry);
  const isKept =
    key === typeKey(comparison.new, heir.new) || supertypeNames(comparison.new, heir.new).has(key);
  const isGone = !isKept || (row !== undefined && hasKind(row, 'removed'));
  const replaced = isGone ? takenOver(comparison, heir, target, member) : undefined;
  if (replaced) return replaced;
  if (!isKept) return lostRow(comparison, heir, entry, member, true).row;
  const advice = row?.findings.length ? adviceByReceiver(comparison, receiver, member) : undefined;
  return row && advice ? { ...row, advice } : row;
}
