/** What a comparison consists of. docs/comparing.md explains each kind of change. */
import type { Scope } from '../model/library.js';
import type { Deprecation, Target } from '../model/types.js';
import type { NoteIndex } from './notes/lookup.js';
import type { Example, Note } from './notes/types.js';

// prettier-ignore
export const CHANGE_KINDS = [
  'added', 'removed', 'moved', 'renamed', 'no-longer-inherited', 'deprecated', 'undeprecated',
  'kind-changed', 'parent-changed', 'interface-added', 'interface-removed', 'modifier-changed',
  'signature-changed', 'nullability-changed', 'ownership-changed', 'throws-changed',
  'type-changed', 'access-changed', 'default-changed', 'value-changed', 'introspection-changed',
  'behaviour-changed',
] as const;

/** What happened to a symbol. */
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** Whose code a change can break: that written in C, or in a language with a binding. */
export type Audience = 'c' | 'bindings';

export const C_ONLY: readonly Audience[] = ['c'];
export const BINDINGS_ONLY: readonly Audience[] = ['bindings'];
const EVERYONE: readonly Audience[] = ['c', 'bindings'];

/** One way in which a symbol differs. */
export interface Finding {
  readonly kind: ChangeKind;
  /** Code that worked with the old version may not compile or work with the new one. */
  readonly breaking: boolean;
  readonly breaks: readonly Audience[];
  /** Plain text, in lower case and without a full stop. */
  readonly message: string;
  /** The other type in an interface change, by C name. */
  readonly subject?: string;
  /** Advice on this finding alone, where the row's is about something else. */
  readonly advice?: Advice;
}

export interface Successor {
  readonly symbol: string;
  /**
   * The successor in the new scope. Absent if the file lacks it, as a subset or an earlier release
   * may.
   */
  readonly target?: Target;
  readonly deprecated?: Deprecation;
}

/** What to write now. */
export interface Advice {
  readonly successors: readonly Successor[];
  /** A porting note is Markdown. A deprecation text is a doc comment, from the side named. */
  readonly source: 'notes' | 'old-deprecation' | 'new-deprecation' | 'files';
  readonly note?: string;
  /** All the symbols that the porting note is about. */
  readonly symbols?: readonly string[];
  /** The symbol whose deprecation text the note is. */
  readonly quotes?: Target;
  readonly example?: Example;
  /** Whether the advice is about the whole type or a kind of change, rather than this symbol. */
  readonly general?: true;
  /**
   * Whether successors that don't apply here were left out. An empty list then doesn't mean that
   * there is no replacement.
   */
  readonly narrowed?: true;
}

export interface Versions {
  readonly old: Scope;
  readonly new: Scope;
}

export interface Sides extends Versions {
  readonly notes: NoteIndex;
}

/** A symbol in both versions, or in one. Where it moved, a target lies in another entry. */
export interface Row {
  /** The old spelling, where there is one. */
  readonly symbol: string;
  readonly old?: Target;
  readonly new?: Target;
  /** Empty if nothing differs. A row with one side and no findings is one that a subset lacks. */
  readonly findings: readonly Finding[];
  readonly advice?: Advice;
  readonly behaviour: readonly Note[];
}

/** A type, function, constant or macro of either version. */
export interface EntryRow extends Row {
  /** The GIR name, which is the old one where there is one. */
  readonly name: string;
  readonly members: readonly Row[];
  /**
   * Whether a subset has only some of the entry's members, so that there may be more differences.
   */
  readonly partial: boolean;
}

/** Two versions of a namespace, paired symbol by symbol. {@link listChanges} flattens it. */
export interface Comparison extends Sides {
  /** Sorted by name, with the unchanged ones. */
  readonly entries: readonly EntryRow[];
  /** Whether either side is a subset, so that some changes may be missing. */
  readonly partial: boolean;
}

/** `whom` is true if it breaks both C and bindings, and false if neither. */
export function finding(
  kind: ChangeKind,
  whom: boolean | readonly Audience[],
  message: string,
): Finding {
  const breaks = EVERYONE.filter((each) =>
    typeof whom === 'boolean' ? whom : whom.includes(each),
  );
  return { kind, breaking: breaks.length > 0, breaks, message };
}

/** The same finding, which doesn't break this audience after all. */
export function sparing(audience: Audience, original: Finding): Finding {
  const breaks = original.breaks.filter((each) => each !== audience);
  return { ...original, breaking: breaks.length > 0, breaks };
}

/** Whom a row breaks, in any of its findings. */
export function breaksOf({ findings }: Row): Audience[] {
  return EVERYONE.filter((each) => findings.some(({ breaks }) => breaks.includes(each)));
}

export function hasKind(row: Row, kind: ChangeKind): boolean {
  return row.findings.some((each) => each.kind === kind);
}

export function isChanged(row: Row): boolean {
  return row.findings.length > 0 || row.behaviour.length > 0;
}

export function isBreaking(row: Row): boolean {
  return row.findings.some(({ breaking }) => breaking);
}

/** The one word that sums a row up. */
export type Status = 'removed' | 'moved' | 'changed' | 'deprecated' | 'added' | 'same' | 'unknown';

export function statusOf(row: Row): Status {
  if (hasKind(row, 'removed') || hasKind(row, 'no-longer-inherited')) return 'removed';
  if (hasKind(row, 'added')) return 'added';
  if (hasKind(row, 'moved')) return 'moved';
  if (!isChanged(row)) return row.old && row.new ? 'same' : 'unknown';
  const onlyDeprecated =
    row.behaviour.length === 0 && row.findings.every(({ kind }) => kind === 'deprecated');
  return onlyDeprecated ? 'deprecated' : 'changed';
}

/** The target that describes a row: the old one, unless there is none or the symbol was added. */
export function subjectOf(row: Row): Target {
  const target = hasKind(row, 'added') ? row.new : (row.old ?? row.new);
  if (!target) throw new RangeError(`${row.symbol} is in neither version`);
  return target;
}
