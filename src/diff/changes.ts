/** A comparison as a flat list of plain data, which is what `--format json` prints. */
import { itemOf } from '../model/entries.js';
import type { Entry, Member } from '../model/types.js';
import { successorsFor } from './advice.js';
import {
  subjectOf,
  type Advice,
  type ChangeKind,
  type Comparison,
  type EntryRow,
  type Row,
  type Successor,
} from './comparison.js';
import { inheritedLosses } from './inherited.js';
import type { Example } from './notes.js';

/** One way in which one symbol differs between two versions, with what to write now. */
export interface Change {
  readonly kind: ChangeKind;
  /** The old C spelling, where there is one. */
  readonly symbol: string;
  readonly breaking: boolean;
  readonly successors: readonly string[];
  /** Null when nothing has been written about it. */
  readonly note: string | null;
  readonly noteSource?: 'notes' | 'deprecation';
  readonly example?: Example;
  readonly message: string;
  readonly symbolKind: (Entry | Member)['kind'];
  /** For a member, the C name of the type on which it changed. */
  readonly owner?: string;
  /** For `no-longer-inherited`, the type that declared it. */
  readonly inheritedFrom?: string;
  /** For `interface-added` and `interface-removed`. */
  readonly interface?: string;
}

function adviceFields(advice: Advice | undefined, successors: readonly Successor[] = []) {
  const source = advice?.source === 'notes' ? 'notes' : 'deprecation';
  return {
    successors: successors.map(({ symbol }) => symbol),
    note: advice?.note ?? null,
    noteSource: advice?.note === undefined ? undefined : source,
    example: advice?.general ? undefined : advice?.example,
  } as const;
}

function changesOf(row: Row, place: Pick<Change, 'owner' | 'inheritedFrom'>): Change[] {
  if (row.findings.length + row.behaviour.length === 0) return [];
  const { symbol } = row;
  const about = { symbolKind: itemOf(subjectOf(row)).kind, ...place };
  return [
    ...row.findings.map(({ kind, breaking, message, subject }) => ({
      kind,
      symbol,
      breaking,
      ...adviceFields(row.advice, successorsFor(row)),
      message,
      ...about,
      interface: subject,
    })),
    ...row.behaviour.map(({ symbols, note, example }) => ({
      kind: 'behaviour-changed' as const,
      // A type carries the notes on what it inherits, which keep their own spelling.
      symbol: symbols.find((each) => each === symbol || each.startsWith(`${symbol}:`)) ?? symbol,
      breaking: false,
      ...adviceFields({ source: 'notes', successors: [], note, example }),
      message: 'behaves differently',
      ...about,
    })),
  ];
}

/** Each change on its own: an entry's, its members', and then what it no longer inherits. */
export function listChanges(
  comparison: Comparison,
  entries: readonly EntryRow[] = comparison.entries,
): Change[] {
  return entries.flatMap((entry) => {
    const owner = entry.symbol;
    return [
      ...changesOf(entry, {}),
      ...entry.members.flatMap((row) => changesOf(row, { owner })),
      ...inheritedLosses(comparison, entry).flatMap(({ from, rows }) =>
        rows.flatMap((row) => changesOf(row, { owner, inheritedFrom: from.symbol })),
      ),
    ];
  });
}
