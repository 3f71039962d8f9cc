import type { ChangeKind } from '../comparison.js';

/** Porting notes, as plain data. docs/comparing.md describes the file format. */
export interface PortingNotes {
  /** The file that they came from. It is for diagnostics, and never goes into output. */
  readonly file: string;
  /** Namespace ids. They are equal for two releases of one namespace version. */
  readonly from: string;
  readonly to: string;
  readonly notes: readonly SuccessorNote[];
  readonly behaviour: readonly Note[];
}

export interface Example {
  readonly language: string;
  readonly before: string;
  readonly after: string;
  /** The same example in other languages. */
  readonly translations?: readonly Omit<Example, 'translations'>[];
}

export interface Note {
  /** C spellings in the old version. */
  readonly symbols: readonly string[];
  /** Markdown. */
  readonly note: string;
  readonly example?: Example;
  /** The line on which the note starts. */
  readonly line: number;
}

/** What to write, in a release that has all the successors. */
export interface Recommendation extends Pick<Note, 'note' | 'example'> {
  /** C spellings in the new version or its includes. Empty when there is no replacement. */
  readonly successors: readonly string[];
  /** The recommendation for an older release, which lacks one of the successors. */
  readonly otherwise?: Recommendation;
}

/** A note on what replaces some symbols. A `*` in a symbol stands for any text. */
export interface SuccessorNote extends Note, Recommendation {
  /** Limits the note to uses of the member on one of these types, or on a descendant. */
  readonly receivers?: readonly string[];
  /** Limits the note to breaks of these kinds, in symbols that have no note of their own. */
  readonly kinds?: readonly ChangeKind[];
}
