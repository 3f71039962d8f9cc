/** The pieces of `show`'s text. Whatever comes from a GIR file passes through one of them. */
import type { Binding } from '../bindings/binding.js';
import type { Token } from '../bindings/tokens.js';
import { contextOf, hanging, renderTerminal, spellMention } from '../markup/index.js';
import type { Blocks } from '../markup/index.js';
import type { ShownKind } from '../model/extra-properties.js';
import type { Library, Scope } from '../model/library.js';
import { printable } from '../model/printable.js';
import type { Target } from '../model/types.js';

/** Functions that paint text, as picocolors has them. */
export type ShowColors = Readonly<
  Record<'bold' | 'cyan' | 'dim' | 'italic' | 'magenta' | 'yellow', (text: string) => string>
>;

// prettier-ignore
export const NO_COLORS: ShowColors = {
  bold: String, cyan: String, dim: String, italic: String, magenta: String, yellow: String,
};

export interface Screen {
  readonly library: Library;
  readonly scope: Scope;
  readonly binding: Binding;
  readonly width: number;
  readonly colors: ShowColors;
}

/** The heading over each kind of symbol, in the order of a listing. */
export const KIND_TITLES: Readonly<Record<ShownKind, string>> = {
  class: 'Classes',
  interface: 'Interfaces',
  record: 'Structs',
  union: 'Unions',
  enum: 'Enumerations',
  flags: 'Flags',
  alias: 'Aliases',
  callback: 'Callbacks',
  member: 'Values',
  constructor: 'Constructors',
  method: 'Methods',
  function: 'Functions',
  property: 'Properties',
  'child-property': 'Child properties',
  'style-property': 'Style properties',
  signal: 'Signals',
  vfunc: 'Virtual functions',
  field: 'Fields',
  constant: 'Constants',
  macro: 'Macros',
  section: 'Topics',
};

/** A name or value, on one line and without control codes. */
export function plain(text: string): string {
  return printable(text).replaceAll('\n', ' ');
}

export function tokensText({ colors }: Screen, tokens: readonly Token[]): string {
  const paints: Record<Token['kind'], (text: string) => string> = {
    keyword: colors.magenta,
    name: colors.bold,
    type: colors.cyan,
    literal: colors.yellow,
    comment: colors.dim,
    parameter: String,
    plain: String,
  };
  return tokens.map(({ kind, text }) => paints[kind](printable(text))).join('');
}

export function nameOf({ scope, binding }: Screen, target: Target): string {
  return plain(spellMention({ kind: 'symbol', scope, target }, binding));
}

/** A comment of `target`, wrapped so that it still fits after `indent` more columns. */
export function prose(screen: Screen, target: Target, blocks: Blocks, indent = 0): string {
  const { scope, library, binding, colors } = screen;
  return renderTerminal(blocks, contextOf(scope, target, library), {
    spell: (mention) => spellMention(mention, binding),
    width: screen.width - indent,
    colors,
  });
}

export function indented(text: string, columns = 2): string {
  return text && hanging(' '.repeat(columns), text);
}

/** A heading over indented text, or nothing if there is no text. */
export function section({ colors }: Screen, title: string, text: string): string {
  return text && `${colors.bold(title)}\n${indented(text)}`;
}

export function stacked(pieces: readonly (string | undefined | false)[], gap = '\n\n'): string {
  return pieces.filter(Boolean).join(gap);
}
