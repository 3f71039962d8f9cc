/** What becomes of one use of a symbol, in the compared namespace or in one that it includes. */
import { ancestorsOf, isA } from '../../model/ancestry.js';
import { isCompound, itemOf } from '../../model/entries.js';
import { memo2 } from '../../model/memo.js';
import type { Compound, Entry, Member, Target } from '../../model/types.js';
import { adviceOnMove } from '../advice/find.js';
import { isInheritable, keyOf, offeredBy } from '../compare/api.js';
import { supertypeNames } from '../compare/hierarchies.js';
import { compareItems } from '../compare/items.js';
import { compareOldEntry } from '../compare/scopes.js';
import { takesSameArguments } from '../compare/signatures.js';
import { typeKey } from '../compare/types.js';
import { C_ONLY, finding, hasKind, type Sides, type Row } from '../comparison.js';
import { withIncludes } from '../compare/includes.js';
import { lostRow } from '../compare/inherited.js';
import { adviceByReceiver, suffixOf, type Heir } from '../advice/receivers.js';

/** An entry is compared only when it is first used, as a program uses few of them. */
const rowsByOldItem = memo2((sides: Sides, entry: Entry) => {
  const own = compareOldEntry(sides, entry);
  const rows = new Map<Entry | Member, Row>();
  for (const row of own ? [own, ...own.members] : []) {
    if (row.old && !hasKind(row, 'added')) rows.set(itemOf(row.old), row);
  }
  return rows;
});

function rowOf(sides: Sides, target: Target): Row | undefined {
  const home = withIncludes(sides).find(({ old }) => old.namespace.id === target.entry.namespaceId);
  return home && rowsByOldItem(home, target.entry).get(itemOf(target));
}

/** A type and what it becomes: itself, a successor of its own sort, or the ancestor that is left. */
function heirOf(sides: Sides, type: Compound): Heir | undefined {
  const rows = [type, ...ancestorsOf(sides.old, type)].flatMap(
    (entry) => rowOf(sides, { entry }) ?? [],
  );
  const kept = rows.map((row) => row.new?.entry).find(isCompound);
  const [own] = rows;
  if (!kept || !own || own.new) return kept && { old: type, new: kept };
  // An abstract type that is gone has no heir, since the object's real class is unknown.
  if (type.abstract) return undefined;
  const successor = own.advice?.successors
    .map(({ target }) => (target?.member ? undefined : target?.entry))
    .find((entry) => isCompound(entry) && isA(sides.new, entry, kept));
  return { old: type, new: isCompound(successor) ? successor : kept };
}

/**
 * The row for a lost member if the type now has another of the same name, which bindings reach as
 * they did the old one.
 */
function takenOver(sides: Sides, heir: Heir, old: Target, member: Member) {
  const current = offeredBy(sides.new, heir.new, keyOf(member));
  if (!current?.member || !takesSameArguments(sides, member, current.member)) return undefined;
  const message = `now comes from ${current.entry.symbol}`;
  const findings = [
    ...(suffixOf(member) === undefined ? [finding('moved', C_ONLY, message)] : []),
    ...compareItems(sides, member, current.member),
  ];
  const advice = adviceByReceiver(sides, heir.old, member) ?? adviceOnMove(current);
  return { symbol: member.symbol, old, new: current, findings, advice, behaviour: [] };
}

/**
 * The row for a symbol of the old version, as it is used on an instance of `receiver`: a type can
 * lose a member that its ancestor keeps, and keep one that the ancestor loses.
 */
export function rowOfUse(sides: Sides, target: Target, receiver?: Compound): Row | undefined {
  const row = rowOf(sides, target);
  const { entry, member } = target;
  if (!receiver || receiver === entry || !isCompound(entry) || !member) return row;
  const heir = isInheritable(member) ? heirOf(sides, receiver) : undefined;
  if (!heir) return row;
  const key = typeKey(sides.old, entry);
  const isKept =
    key === typeKey(sides.new, heir.new) || supertypeNames(sides.new, heir.new).has(key);
  const isGone = !isKept || (row !== undefined && hasKind(row, 'removed'));
  const replaced = isGone ? takenOver(sides, heir, target, member) : undefined;
  if (replaced) return replaced;
  if (!isKept) return lostRow(sides, heir, entry, member, true).row;
  const advice = row?.findings.length ? adviceByReceiver(sides, receiver, member) : undefined;
  return row && advice ? { ...row, advice } : row;
}
