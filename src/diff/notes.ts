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

export interface SuccessorNote extends Note {
  /** C spellings in the new version or its includes. Empty when there is no replacement. */
  readonly successors: readonly string[];
}
