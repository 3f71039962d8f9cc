import { compareText, type Scope } from '../../model/library.js';
import type { Entry, Member } from '../../model/types.js';
import { apiEntries, apiMembers, isComplete, isPlumbing, keyOf } from './api.js';
import { hasKind, type Comparison, type EntryRow, type Row, type Sides } from '../comparison.js';
import { indexNotes } from '../notes/lookup.js';
import type { PortingNotes } from '../notes/types.js';
import { newOnlyRow, oldOnlyRow, pairedRow, type Owner } from './rows.js';

const NO_MEMBERS: ReadonlyMap<string, Member> = new Map();

/**
 * Compares the members of two types, whose names may differ, as with a removed type and its
 * successor.
 */
export function compareMembers(sides: Sides, owner: Owner): Row[] {
  const { old, new: current } = owner;
  const before = old ? apiMembers(sides.old, old) : NO_MEMBERS;
  const after = current ? apiMembers(sides.new, current) : NO_MEMBERS;
  const rows: Row[] = [];
  for (const [key, member] of before) {
    if (!old) break;
    const counterpart = after.get(key);
    rows.push(
      current && counterpart
        ? pairedRow(sides, { entry: old, member }, { entry: current, member: counterpart })
        : oldOnlyRow(sides, { entry: old, member }, owner),
    );
  }
  for (const [key, member] of after) {
    const row = current && !before.has(key) && newOnlyRow(sides, { entry: current, member }, owner);
    if (row) rows.push(row);
  }
  return rows;
}

function compareEntry(sides: Sides, old?: Entry, current?: Entry): EntryRow | undefined {
  const isApi =
    (old && !isPlumbing(sides.old, old)) || (current && !isPlumbing(sides.new, current));
  if (!isApi) return undefined;
  const row = old
    ? current
      ? pairedRow(sides, { entry: old }, { entry: current })
      : oldOnlyRow(sides, { entry: old })
    : current && newOnlyRow(sides, { entry: current });
  if (!row) return undefined;
  const advice = hasKind(row, 'removed') ? row.advice : undefined;
  const counterpart = row.new?.member ? undefined : row.new?.entry;
  const members = compareMembers(sides, { old, new: counterpart, advice });
  const isPartial = (scope: Scope, entry?: Entry) =>
    entry !== undefined && 'members' in entry && !isComplete(scope, entry);
  const partial = isPartial(sides.old, old) || isPartial(sides.new, counterpart);
  return { ...row, name: (old ?? current)?.name ?? '', members, partial };
}

/** Compares one entry of the old version. Undefined if it is no API. */
export function compareOldEntry(sides: Sides, old: Entry): EntryRow | undefined {
  const key = keyOf(old);
  const isApi = apiEntries(sides.old).get(key) === old;
  return isApi ? compareEntry(sides, old, apiEntries(sides.new).get(key)) : undefined;
}

/** Two versions with the notes that apply to them, before anything is compared. */
export function sidesOf(old: Scope, current: Scope, notes: readonly PortingNotes[]): Sides {
  return { old, new: current, notes: indexNotes(notes, old, current) };
}

/**
 * Compares two versions of a namespace. They may come from different libraries, and have one id.
 * Of the notes, those written for this pair or for its includes apply, and later files override earlier ones.
 */
export function compareScopes(
  old: Scope,
  current: Scope,
  notes: readonly PortingNotes[] = [],
): Comparison {
  const sides = sidesOf(old, current, notes);
  const [before, after] = [apiEntries(old), apiEntries(current)];
  const entries = [...new Set([...before.keys(), ...after.keys()])]
    .flatMap((key) => compareEntry(sides, before.get(key), after.get(key)) ?? [])
    .sort((a, b) => compareText(a.name, b.name));
  return { ...sides, entries, partial: Boolean(old.namespace.subset || current.namespace.subset) };
}
