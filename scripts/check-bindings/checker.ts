import type { Scope } from '../../src/model/library.js';

/** One measurement of a binding against the real thing. */
export interface Figure {
  /** What is counted: `declarations equal the .vapi's`. */
  readonly what: string;
  readonly total: number;
  /** One line for each of the total that fails: the symbol, ours and theirs. */
  readonly misses: readonly string[];
  /** The least share that must pass, from 0 to 1. A figure without one is only reported. */
  readonly threshold?: number;
}

export interface Checker {
  /** The binding's id. */
  readonly binding: string;
  /** The ids of the namespaces that it has a reference for. */
  readonly namespaces: readonly string[];
  check(scope: Scope): Figure[];
}
