/** One symbol's reference as text. */
import type { Slot } from '../bindings/binding.js';
import { parseComment, wrap } from '../markup/index.js';
import { ancestorsOf, interfacesOf } from '../model/ancestry.js';
import { findMember, isCompound, itemOf } from '../model/entries.js';
import { describeRange, extraAccessorsOf } from '../model/extra-properties.js';
import { releaseOf } from '../model/release.js';
import { findSymbol } from '../model/symbols.js';
import type { Doc, Entry, Property, Target } from '../model/types.js';
import { kindName } from '../model/wording.js';
import { inheritedText, membersText } from './listings.js';
import { indented, nameOf, plain, prose, section, stacked } from './screen.js';
import { tokensText, type Screen } from './screen.js';

type Fact = readonly [label: string, value: string | undefined | false];

/** Labels for ownership transfer. They are shown only for C, where the caller frees values. */
const OWNERSHIP = { full: 'transfer full', container: 'transfer container', none: undefined };

function docText(screen: Screen, target: Target, doc: Doc | undefined, indent = 0): string {
  return doc ? prose(screen, target, parseComment(doc.text), indent) : '';
}

function slotsText(screen: Screen, target: Target, slots: readonly Slot[] = []): string {
  const { colors, binding } = screen;
  const texts = slots.map(({ name, type, value }) => {
    const notes = stacked(
      [value?.nullable && 'nullable', binding.id === 'c' && value && OWNERSHIP[value.transfer]],
      ', ',
    );
    const head = [name && plain(name), tokensText(screen, type), notes && colors.dim(`(${notes})`)];
    return stacked(
      [stacked(head, '  '), indented(docText(screen, target, value?.doc, 6), 4)],
      '\n',
    );
  });
  return stacked(texts, '\n');
}

function propertyFacts(screen: Screen, entry: Entry, property: Property): Fact[] {
  const { readable, writable, constructOnly, defaultValue, getter, setter } = property;
  const accessors = [getter, setter].map((name) => {
    const member = name === undefined ? undefined : findMember(entry, 'method', name);
    return member && nameOf(screen, { entry, member });
  });
  const byName = extraAccessorsOf(property).map((symbol) => {
    const target = findSymbol(screen.scope, symbol);
    return target ? nameOf(screen, target) : symbol;
  });
  const writing = constructOnly ? 'construct only' : writable && 'write';
  return [
    ['Access', stacked([readable && 'read', writing], ', ')],
    ['Default', defaultValue !== undefined && plain(defaultValue)],
    ['Range', describeRange(property)],
    ['Accessors', stacked([...accessors, ...byName], ', ')],
  ];
}

function factsOf(screen: Screen, { entry, member }: Target): Fact[] {
  const item = member ?? entry;
  if (item.kind === 'property') return propertyFacts(screen, entry, item);
  if (item.kind === 'signal') {
    return [['Flags', stacked([item.when && `run-${item.when}`, ...item.flags], ', ')]];
  }
  if ('value' in item) return [['Value', plain(item.value)]];
  if ('throws' in item) return [['Errors', 'It can fail with a GError.']];
  if (member || !isCompound(entry)) return [];
  const names = (types: readonly Entry[]): string[] =>
    types.map((type) => nameOf(screen, { entry: type }));
  return [
    ['Extends', names(ancestorsOf(screen.scope, entry)).join(' › ')],
    ['Implements', names(interfacesOf(screen.scope, entry)).join(', ')],
  ];
}

function factsText({ colors, width }: Screen, facts: readonly Fact[]): string {
  const lines = facts.map(
    ([label, value]) => value && wrap(`${colors.dim(`${label}:`)} ${value}`, width),
  );
  return stacked(lines, '\n');
}

function deprecationText(screen: Screen, target: Target): string {
  const { deprecated } = itemOf(target);
  if (!deprecated) return '';
  const title = deprecated.since ? `Deprecated since ${plain(deprecated.since)}` : 'Deprecated';
  const advice = indented(docText(screen, target, deprecated.doc, 2));
  return stacked([screen.colors.yellow(title), advice], '\n');
}

export function symbolText(screen: Screen, target: Target): string {
  const { scope, binding, colors, width } = screen;
  const item = itemOf(target);
  const shown = binding.present(scope, target);
  const release = releaseOf(scope.namespace);
  const about = [
    kindName(item),
    plain(item.symbol),
    scope.namespace.id + (release ? ` (${release})` : ''),
    item.since && `since ${plain(item.since)}`,
  ];
  const declarations = shown.available
    ? indented(shown.declarations.map((tokens) => tokensText(screen, tokens)).join('\n'), 4)
    : item.kind !== 'section' &&
      wrap(`${colors.yellow(`Not in ${binding.language}.`)} ${plain(shown.reason)}`, width);
  const { parameters, results } = shown.available ? shown : {};
  return stacked([
    `${colors.bold(nameOf(screen, target))}\n${colors.dim(stacked(about, ' · '))}`,
    declarations,
    deprecationText(screen, target),
    docText(screen, target, item.doc),
    section(screen, 'Parameters', slotsText(screen, target, parameters)),
    section(screen, 'Returns', slotsText(screen, target, results)),
    factsText(screen, factsOf(screen, target)),
    !target.member && membersText(screen, target.entry),
    !target.member && inheritedText(screen, target.entry),
  ]);
}
