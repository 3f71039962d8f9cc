import type { Diagnostic } from './diagnostics.js';

export interface OutputFile {
  /** Relative to the output folder, with `/` between its segments. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

export interface Rendered {
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Output that is made on demand, in independent parts. Threads that hold the same library share
 * the parts out, so making a set must be cheap, and a part's files must not depend on which other
 * parts were rendered. Each file belongs to one part.
 */
export interface FileSet {
  /** The parts' names, large parts first. */
  readonly parts: readonly string[];
  render(part: string): Promise<Rendered>;
}
