import { memo } from '../../model/memo.js';
import {
  isBreaking,
  isChanged,
  statusOf,
  type EntryRow,
  type Row,
  type Status,
} from '../comparison.js';

export interface Tally {
  /** How many symbols have each status. */
  readonly statuses: Readonly<Record<Status, number>>;
  /** How many differ in any way, and how many of those break callers. */
  readonly changed: number;
  readonly breaking: number;
}

export function tally(rows: readonly Row[]): Tally {
  const statuses = {
    removed: 0,
    moved: 0,
    changed: 0,
    deprecated: 0,
    added: 0,
    same: 0,
    unknown: 0,
  };
  for (const row of rows) statuses[statusOf(row)]++;
  return {
    statuses,
    changed: rows.filter(isChanged).length,
    breaking: rows.filter(isBreaking).length,
  };
}

/** The tally of a type's own members. */
export const tallyOf = memo(({ members }: EntryRow) => tally(members));

/**
 * Tallies entries and their own members. A lost inherited member counts only where it was declared.
 */
export function tallyAll(entries: readonly EntryRow[]): Tally {
  return tally(entries.flatMap((entry) => [entry, ...entry.members]));
}

/** An entry's status, which is `changed` if only its members are. */
export function entryStatus(entry: EntryRow): Status {
  const status = statusOf(entry);
  if (status !== 'same') return status;
  return tallyOf(entry).changed > 0 ? 'changed' : entry.partial ? 'unknown' : 'same';
}
