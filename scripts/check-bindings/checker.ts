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
  /**
   * Why the figure has no threshold here: the release packages only an older style of the binding.
   */
  readonly unchecked?: string;
}

export interface Checker {
  /** The binding's id. */
  readonly binding: string;
  /** The ids of the namespaces that it has a reference for. */
  readonly namespaces: readonly string[];
  /**
   * The namespaces in which the thresholds apply. The others show how well the rules carry over.
   */
  readonly held: readonly string[];
  /** Names the reference, if the installed release lacks it for one of those namespaces. */
  whyNoReference?(id: string): string | undefined;
  check(scope: Scope): Figure[];
}

export const GTK: readonly string[] = ['Gtk-3.0', 'Gtk-4.0'];

/** The share that passes. A total of 0 means a broken reference, so it gives 0. */
export function shareOf({ total, misses }: Figure): number {
  return total === 0 ? 0 : (total - misses.length) / total;
}
