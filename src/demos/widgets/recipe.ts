/** A widget as plain data: what real GTK builds it from, and what "Copy as" prints. */
import type { ScalarName } from '../../model/types.js';
import { CHOOSE_A_CHILD } from './habits.js';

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
  /** Whether the number is a code point. */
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

/** An item of a menu model. */
export interface MenuEntry {
  readonly label?: string;
  readonly action?: string;
  /** In GVariant's text format. */
  readonly target?: string;
  /** The target's GVariant type. The default is `s`. */
  readonly targetType?: string;
  readonly link?: { readonly kind: 'section' | 'submenu'; readonly entries: readonly MenuEntry[] };
  /** Any others, such as `verb-icon`. */
  readonly attributes?: Readonly<Record<string, string>>;
}

export type ObjectSetting =
  | { readonly property: string; readonly object: Recipe }
  | { readonly property: string; readonly menu: readonly MenuEntry[] }
  | { readonly property: string; readonly bytes: string };

export type Setting = PlainSetting | ObjectSetting;

export interface Recipe {
  readonly class: ObjectClass;
  /** What code calls the object. By default, it is named after its class. */
  readonly name?: string;
  readonly settings: readonly Setting[];
  /** The items of a string list. Older releases have no property for them. */
  readonly strings?: readonly string[];
  readonly children?: Children;
  /**
   * Whether C must release the object: it isn't floating, and its receiver takes its own reference.
   */
  readonly isOwned?: boolean;
  /** For a child, the arguments that follow it in the call that adds it, by GtkBuilder's names. */
  readonly packing?: readonly PlainSetting[];
  /** Properties that the recipe leaves out, such as one that holds an object it can't describe. */
  readonly omitted?: readonly string[];
}

export interface Children {
  /** The method that adds one, its C function, and the C type of that function's first argument. */
  readonly method: string;
  readonly symbol: string;
  readonly cType: string;
  /**
   * The GType of the page object that holds a child's packing in GTK 4's builder. Without one, the
   * packing goes into a `<layout>`.
   */
  readonly page?: string;
  readonly recipes: readonly Recipe[];
}

/** The settings that go to the constructor, and those that choose among the children and so must wait. */
export function splitSettings({ settings, children }: Recipe): [Setting[], PlainSetting[]] {
  const isLate = (each: Setting): each is PlainSetting =>
    children !== undefined && 'type' in each && CHOOSE_A_CHILD.includes(each.property);
  return [settings.filter((each) => !isLate(each)), settings.filter(isLate)];
}

/** The members that a value of an enumeration or of flags names. */
export function chosen({ choices }: ChoiceType, value: Value): Choice[] {
  const nicks: readonly unknown[] = [value].flat();
  return choices.filter(({ nick }) => nicks.includes(nick));
}
