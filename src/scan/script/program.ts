/** A project's scripts, read as one program. */
import type { Project } from '../project.js';
import type { Reading, Source, Use } from '../use.js';
import type { Modules } from './modules.js';
import type { Solver } from './solver.js';
import type { Table, Values } from './values.js';

export interface Program extends Solver {
  readonly project: Project;
  readonly modules: Modules;
  /** Whatever any object is given under each name: the guess for an object of unknown type. */
  readonly anyAttributes: Table;
  /** The project's classes, by each name that their bodies define. */
  readonly definers: Table;
  /** The objects of the project's own classes, by the name of their GType. */
  readonly ownTypes: Table;
}

/** The program, as one of its files sees it. */
export interface Script {
  readonly program: Program;
  readonly source: Source;
  readonly isPython: boolean;
}

/** What a name gives, and the library's symbols that it stands for. */
export interface Lookup {
  readonly values: Values;
  readonly reading?: Reading;
}

export interface Arguments {
  readonly positions: readonly Values[];
  /** Python's keyword arguments, as a collection. */
  readonly keywords: Values;
  /** The call's syntax, which a collection that it makes is remembered by. */
  readonly site: object;
}

export function noteUse(
  { program }: Script,
  { source, offset }: Pick<Use, 'source' | 'offset'>,
  reading: Reading | undefined,
  rest?: Partial<Use>,
): void {
  if (reading) program.note(Object.assign({ source, offset }, reading, rest));
}
