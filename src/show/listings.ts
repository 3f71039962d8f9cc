/** Lists of symbols: a namespace's entries, a type's members and what it inherits. */
import { boundName } from '../bindings/common/availability.js';
import { parseComment, summaryOf, wrap } from '../markup/index.js';
import { supertypesOf } from '../model/ancestry.js';
import { isCompound, itemOf, membersOf } from '../model/entries.js';
import { membersAndExtras, shownKindOf } from '../model/extra-properties.js';
import { isPublicField } from '../model/fields.js';
import { releaseOf } from '../model/release.js';
import type { Entry, Member, Target } from '../model/types.js';
import { indented, KIND_TITLES, nameOf, plain, prose, section, stacked } from './screen.js';
import { tokensText, type Screen } from './screen.js';

/** A longer name gets a line to itself, so that the summaries keep their room. */
const WIDEST_NAME = 28;

function isListed(target: Target): boolean {
  const item = itemOf(target);
  if (item.kind === 'field') return isPublicField(target.entry, item);
  return !('movedTo' in item) && !('typeStructFor' in item);
}

interface Row {
  readonly target: Target;
  readonly name: string;
}

/** Those of the targets that the binding has, under its names for them. */
function rowsOf({ binding, scope }: Screen, targets: readonly Target[]): Row[] {
  return targets.flatMap((target) => {
    const item = itemOf(target);
    if (item.kind === 'section') return [{ target, name: plain(item.name) }];
    const shown = isListed(target) ? binding.present(scope, target) : undefined;
    return shown?.available ? [{ target, name: plain(shown.name) }] : [];
  });
}

function table(screen: Screen, rows: readonly Row[]): string {
  const { colors, width } = screen;
  const longest = rows.reduce((most, { name }) => Math.max(most, name.length), 0);
  const column = Math.min(longest, WIDEST_NAME, Math.floor(width / 3)) + 2;
  const lines = rows.map(({ target, name }) => {
    const { doc, deprecated } = itemOf(target);
    const summary = summaryOf(parseComment(doc?.text ?? ''));
    const text = deprecated
      ? colors.dim('Deprecated.')
      : prose(screen, target, summary, column + 2);
    if (!text) return colors.cyan(name);
    const rest = indented(text, column);
    return colors.cyan(name) + (name.length + 2 > column ? `\n${rest}` : rest.slice(name.length));
  });
  return lines.join('\n');
}

function byKind(screen: Screen, targets: readonly Target[]): string {
  const rows = rowsOf(screen, targets);
  const sections = Object.entries(KIND_TITLES).map(([kind, title]) => {
    const ofKind = rows.filter(({ target }) => shownKindOf(itemOf(target)) === kind);
    return section(screen, title, table(screen, ofKind));
  });
  return stacked(sections);
}

export function membersText(screen: Screen, entry: Entry): string {
  return byKind(
    screen,
    membersAndExtras(entry).map((member) => ({ entry, member })),
  );
}

const INHERITED_KINDS = ['method', 'property', 'signal'] as const;

/**
 * The GIR names of the members that the binding has. This asks `mention`, since `present` would load
 * every namespace that their signatures use.
 */
function namesOffered({ scope, binding }: Screen, entry: Entry, kind: Member['kind']): string[] {
  const names = membersOf(entry, kind).flatMap((member) => {
    if (binding.mention(scope, { entry, member }) === undefined) return [];
    // Only C has both a function and the one that shadows it.
    return plain(binding.id === 'c' ? member.name : boundName(member));
  });
  return [...new Set(names)];
}

/** Lists the names of a type's inherited members, grouped by the type that defines them. */
export function inheritedText(screen: Screen, entry: Entry): string {
  const { scope, colors, width } = screen;
  const sections = (isCompound(entry) ? supertypesOf(scope, entry) : []).map((supertype) => {
    const lines = INHERITED_KINDS.map((kind) => {
      const names = namesOffered(screen, supertype, kind);
      const label = colors.dim(`${KIND_TITLES[kind]}:`);
      return names.length > 0 && wrap(`${label} ${names.join(', ')}`, width - 2);
    });
    return section(screen, `From ${nameOf(screen, { entry: supertype })}`, stacked(lines, '\n'));
  });
  return stacked(sections);
}

export function namespaceText(screen: Screen): string {
  const { scope, binding, colors } = screen;
  const { name, version, subset, entries } = scope.namespace;
  const imports = binding.imports(scope).map((tokens) => tokensText(screen, tokens));
  const release = releaseOf(scope.namespace);
  const notes = stacked(
    [release && `release ${release}`, subset && 'a subset of the library'],
    ', ',
  );
  return stacked([
    colors.bold(`${name} ${version}`) + (notes && colors.dim(` (${notes})`)),
    indented(imports.join('\n'), 4),
    binding.release &&
      colors.dim(wrap(`Follows ${binding.release}: ${binding.homepage}`, screen.width)),
    byKind(
      screen,
      entries.map((entry) => ({ entry })),
    ),
  ]);
}
