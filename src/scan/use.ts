/** What a reader makes of source text. A reader knows one version's API, and no advice. */
import { memo } from '../model/memo.js';
import type { Compound, Target } from '../model/types.js';

/** `ui` is GtkBuilder's XML. */
export type SourceLanguage = 'c' | 'python' | 'javascript' | 'typescript' | 'ui';

/** One file of the user's code. Its text has `\n` line ends. */
export interface Source {
  /** The path as reports show it, with `/` between its parts. */
  readonly file: string;
  readonly language: SourceLanguage;
  readonly text: string;
}

export const isScript = ({ language }: Source): boolean => language !== 'c' && language !== 'ui';

const lowerCaseOf = memo(({ text }: Source) => text.toLowerCase());

/** Whether a file has a library's name anywhere, in any case. */
export const mentions = (source: Source, name: string): boolean =>
  lowerCaseOf(source).includes(name.toLowerCase());

/** A symbol that a name can stand for, with the type of the object that it is used on. */
export interface Meaning {
  readonly target: Target;
  readonly receiver?: Compound;
}

/** What a name in the code stands for. */
export interface Reading {
  /**
   * The symbols that the name stands for, each on some run of the program. Unless `certain`, it may
   * stand for none of them.
   */
  readonly meanings: readonly Meaning[];
  readonly certain: boolean;
  /**
   * Whether the object's exact class is unknown, so that only one of the meanings is the true one.
   */
  readonly isAmbiguous?: boolean;
  /** The code names the declaring type too, as C's names and `Gtk.Container.add(box, …)` do. */
  readonly isQualified?: boolean;
}

/** What the code does with a symbol. Some changes break only one of these purposes. */
export type Purpose = 'extend' | 'instantiate' | 'construct' | 'write';

/** One place where the code names a symbol. */
export interface Use extends Reading {
  readonly source: Source;
  /** The offset in the source's text. */
  readonly offset: number;
  readonly purpose?: Purpose;
  /** How many arguments a call passes or an override takes, without the instance. */
  readonly argumentCount?: number;
  /** What is known of a call's arguments. `plain` is a number or a text. */
  readonly argumentTypes?: readonly (Compound | 'plain' | undefined)[];
  /** Into how many values a script takes the call's result apart. */
  readonly resultCount?: number;
  /** What a UI file gives as a property's value. */
  readonly value?: string;
}

/** A comment, from its first offset to the one after its last. */
export interface Comment {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export function certainly(target: Target, receiver?: Compound): Reading {
  return { meanings: [{ target, receiver }], certain: true };
}
