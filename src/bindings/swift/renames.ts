/** SwiftGtk edits what its generator writes, with a script for each version of GTK. */
import type { Entry } from '../../model/types.js';
import type { Argument } from './parameters.js';

/** A function's name, and the label and name of its first parameter. */
type Head = readonly [name: string, label: string, parameter: string];

const SPELLINGS = new Map<string, readonly (readonly [RegExp, string])[]>([
  [
    'Gtk-3.0',
    [
      [/Gicon/g, 'Icon'],
      [/Id(?!e)/g, 'ID'],
      [/Rgba|Rgb|Uri/g, ''],
    ],
  ],
  ['Gtk-4.0', [[/applicationId/g, 'applicationID']]],
]);

/**
 * Replacements in the text `name(label parameter`. A label that equals the parameter's name is
 * written only once.
 */
const HEADS = new Map<string, readonly (readonly [RegExp, string])[]>([
  [
    'Gtk-3.0',
    [
      [/From(?:Resource|File)\((resource\w*|file)$/, 'From($1'],
      [/Layout\(layoutStyle$/, '(layoutStyle'],
      [/CallbackSymbol\((callback\w*)$/, '($1'],
      [/FromString\(buffer$/, 'From(stringBuffer buffer'],
      [/FromString\((pspec|type)$/, 'From($1'],
      [/String\(str$/, '(string str'],
      [/Text\(str$/, '(text str'],
      [/Label\(str$/, '(label str'],
      [/Markup\(str$/, '(markup str'],
      [/Mnemonic\(str$/, '(mnemonic str'],
      [/Search\(str$/, 'Search(_ str'],
      [/Selectable\(setting$/, '(selectable setting'],
      [/Use([A-Z]\w*)\(setting$/, '(use$1 setting'],
    ],
  ],
  [
    'Gtk-4.0',
    [
      [/^loadFrom\(path$/, 'loadFrom(file path'],
      [/^loadFrom\((?!string$)(\w+)$/, 'load(from $1'],
    ],
  ],
]);

/**
 * Applies SwiftGtk's spellings to a name. An empty replacement means that the match goes into
 * capitals.
 */
export function respelt({ namespaceId }: Entry, name: string): string {
  return (SPELLINGS.get(namespaceId) ?? []).reduce(
    (text, [pattern, other]) => text.replace(pattern, (found) => other || found.toUpperCase()),
    name,
  );
}

function editedHead({ namespaceId }: Entry, [name, label, parameter]: Head): Head {
  const text = `${name}(${label === parameter ? '' : `${label} `}${parameter}`;
  const [pattern, other] = HEADS.get(namespaceId)?.find(([each]) => each.test(text)) ?? [];
  if (!pattern) return [name, label, parameter];
  const [own = name, first = label, second = first] = text
    .replace(pattern, other ?? '')
    .split(/[( ]/);
  return [own, first, second];
}

/** A function's name and arguments after SwiftGtk's script has edited them. */
export function edited(owner: Entry, name: string, all: readonly Argument[]): [string, Argument[]] {
  const [first, ...rest] = all.map((each) => ({
    ...each,
    label: respelt(owner, each.label),
    name: respelt(owner, each.name),
  }));
  if (!first) return [respelt(owner, name), []];
  const [own, label, parameter] = editedHead(owner, [
    respelt(owner, name),
    first.label,
    first.name,
  ]);
  return [own, [{ ...first, label, name: parameter }, ...rest]];
}
