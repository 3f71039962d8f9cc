/** A comparison as a flat list of plain data, which is what `--format json` prints. */
import { itemOf } from '../../model/entries.js';
import type { Entry, Member, PropertyRole } from '../../model/types.js';
import { adviceOf, deprecationOf } from '../advice/find.js';
import {
  subjectOf,
  type Advice,
  type Audience,
  type ChangeKind,
  type Comparison,
  type EntryRow,
  type Row,
  type Versions,
} from '../comparison.js';
import { inheritedLosses } from '../compare/inherited.js';
import type { Example } from '../notes/types.js';
import { portableNote } from '../advice/prose.js';

/** One way in which one symbol differs between two versions, with what to write now. */
export interface Change {
  readonly kind: ChangeKind;
  /** The old C spelling, where there is one. */
  readonly symbol: string;
  readonly breaking: boolean;
  /** Whose code it can break. Empty unless it is breaking. */
  readonly breaks: readonly Audience[];
  readonly successors: readonly string[];
  /** Those of the successors that the new version deprecates. */
  readonly deprecatedSuccessors: readonly string[];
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
  /** For a child or style property, whose `symbolKind` is `property`. */
  readonly role?: PropertyRole;
  /**
   * The releases that added and deprecated the symbol, taken from the new version if it has the
   * symbol.
   */
  readonly since?: string;
  readonly deprecatedSince?: string;
  /** Why the break is intended, from {@link acceptBreaks}. */
  readonly accepted?: string;
}

function adviceFields(versions: Versions, advice: Advice | undefined) {
  const { successors = [] } = advice ?? {};
  const source = advice?.source === 'notes' ? 'notes' : 'deprecation';
  return {
    successors: successors.map(({ symbol }) => symbol),
    deprecatedSuccessors: successors.filter((each) => each.deprecated).map(({ symbol }) => symbol),
    note: (advice && portableNote(versions, advice)) ?? null,
    noteSource: advice?.note === undefined ? undefined : source,
    example: advice?.general ? undefined : advice?.example,
  } as const;
}

/** A row's findings and notes on behaviour, each as a change. */
export function changesOfRow(
  versions: Versions,
  row: Row,
  place: Pick<Change, 'owner' | 'inheritedFrom'> = {},
): Change[] {
  if (row.findings.length + row.behaviour.length === 0) return [];
  const { symbol } = row;
  const item = itemOf(subjectOf(row));
  const dated = row.new ?? subjectOf(row);
  const about = {
    symbolKind: item.kind,
    role: item.kind === 'property' ? item.role : undefined,
    ...place,
    since: itemOf(dated).since ?? dated.entry.since,
    deprecatedSince: deprecationOf(dated)?.since,
  };
  return [
    ...row.findings.map((each) => ({
      kind: each.kind,
      symbol,
      breaking: each.breaking,
      breaks: each.breaks,
      ...adviceFields(versions, adviceOf(row, each)),
      message: each.message,
      ...about,
      interface: each.subject,
    })),
    ...row.behaviour.map(({ symbols, note, example }) => ({
      kind: 'behaviour-changed' as const,
      // A type carries the notes on what it inherits, which keep their own spelling.
      symbol: symbols.find((each) => each === symbol || each.startsWith(`${symbol}:`)) ?? symbol,
      breaking: false,
      breaks: [],
      ...adviceFields(versions, { source: 'notes', successors: [], note, example }),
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
      ...changesOfRow(comparison, entry),
      ...entry.members.flatMap((row) => changesOfRow(comparison, row, { owner })),
      ...inheritedLosses(comparison, entry).flatMap(({ from, rows }) =>
        rows.flatMap((row) => changesOfRow(comparison, row, { owner, inheritedFrom: from.symbol })),
      ),
    ];
  });
}
