/** A widget as plain data: what real GTK builds it from, and what "Copy as" prints. */
import type { ScalarName } from '../../model/types.js';

/** A type as GJS and PyGObject find it. */
export interface Imported {
  readonly namespace: string;
  readonly version: string;
  readonly name: string;
}

export interface ObjectClass extends Imported {
  readonly gtypeName: string;
  /** The C expression for its GType. */
  readonly cGType: string;
  readonly headers: readonly string[];
}

export interface Choice {
  readonly nick: string;
  readonly name: string;
  readonly symbol: string;
  readonly value: number;
}

export interface ChoiceType extends Imported {
  readonly kind: 'enum' | 'flags';
  readonly choices: readonly Choice[];
}

export interface NumberType {
  readonly kind: 'number';
  readonly scalar: ScalarName;
  readonly isInteger: boolean;
  /** It is a code point. */
  readonly isCharacter?: true;
  readonly min: number;
  readonly max: number;
}

/** The types of property that a form field can stand for. */
export type ValueType =
  { readonly kind: 'boolean' | 'string' | 'strings' } | NumberType | ChoiceType;

/** An enumeration's value is a nick, and a set of flags is a list of nicks. */
export type Value = boolean | number | string | readonly string[] | null;

export interface PlainSetting {
  readonly property: string;
  readonly type: ValueType;
  readonly value: Value;
}

export type Setting = PlainSetting | { readonly property: string; readonly object: Recipe };

export interface Recipe {
  readonly class: ObjectClass;
  /** What code calls the object. By default, it is named after its class. */
  readonly name?: string;
  readonly settings: readonly Setting[];
  /** The items of a list of strings, which older releases take through no property. */
  readonly strings?: readonly string[];
  readonly children?: Children;
  /** Properties that hold an object which the recipe doesn't describe. */
  readonly omitted?: readonly string[];
}

export interface Children {
  /** The method that adds one, its C function, and the C type of that function's first argument. */
  readonly method: string;
  readonly symbol: string;
  readonly cType: string;
  readonly recipes: readonly Recipe[];
}

/** The members that a value of an enumeration or of flags names. */
export function chosen({ choices }: ChoiceType, value: Value): Choice[] {
  const nicks: readonly unknown[] = [value].flat();
  return choices.filter(({ nick }) => nicks.includes(nick));
}
