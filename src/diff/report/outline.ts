/** What a report says, and in which order. The text and Markdown writers only lay it out. */
import { isType } from '../../model/entries.js';
import { releaseOf } from '../../model/release.js';
import type { Namespace } from '../../model/types.js';
import { plural, withCommas } from '../../model/wording.js';
import type { Change } from '../results/changes.js';
import { describeKind } from '../compare/items.js';
import {
  isChanged,
  statusOf,
  subjectOf,
  type Comparison,
  type EntryRow,
  type Row,
  type Status,
  type Versions,
} from '../comparison.js';
import { changedIncludes } from '../compare/includes.js';
import { changedSupertypes, inheritedLosses } from '../compare/inherited.js';
import { entryStatus, tallyAll, tallyOf } from '../results/tally.js';
import { behaviourItems, itemsOf, sharedItems, typeItems, type Item } from './items.js';

export interface Group {
  readonly heading?: string;
  readonly items: readonly Item[];
}

export interface Section {
  readonly title: string;
  /** Words such as `removed class`. A section with a subtitle is about the symbol in its title. */
  readonly subtitle?: string;
  readonly groups: readonly Group[];
}

export interface Outline {
  readonly title: string;
  /** The versions in which the names in notes are looked up. */
  readonly versions: Versions;
  readonly sections: readonly Section[];
  readonly summary: readonly string[];
}

const HEADINGS = new Map<Status, string>([
  ['removed', 'Removed'],
  ['moved', 'Moved'],
  ['changed', 'Changed'],
  ['deprecated', 'Deprecated'],
  ['added', 'Added'],
]);

const withItems = (groups: readonly Group[]) => groups.filter(({ items }) => items.length > 0);

function groupsOf(rows: readonly Row[], isDetailed = false): Group[] {
  const differing = rows.filter(({ findings }) => findings.length > 0);
  return [...HEADINGS].map(([status, heading]) => ({
    heading,
    items: itemsOf(
      differing.filter((row) => statusOf(row) === status),
      isDetailed,
    ),
  }));
}

function inheritedItems(comparison: Comparison, entry: EntryRow, isDetailed: boolean): Item[] {
  return inheritedLosses(comparison, entry).flatMap(({ from, rows, notable, advice }) => {
    const item: Item = {
      status: 'removed',
      symbols: [from.symbol],
      remark: plural(rows.length, 'member'),
      messages: [],
    };
    if (!isDetailed) return item;
    const shown = new Set(notable);
    const folded = rows.filter((row) => !shown.has(row)).map(({ symbol }) => symbol);
    return { ...item, advice, children: itemsOf(notable, true), folded };
  });
}

function supertypeItems(comparison: Comparison, entry: EntryRow): Item[] {
  return changedSupertypes(comparison, entry).map((row) => {
    const { changed, breaking } = tallyOf(row);
    const remark = `${plural(changed, 'member')} changed, ${breaking} breaking; see --type ${row.name}`;
    return { status: 'changed', symbols: [row.symbol], remark, messages: [] };
  });
}

function typeSection(comparison: Comparison, entry: EntryRow, isDetailed: boolean): Section {
  const status = entryStatus(entry);
  const adjective = { removed: 'removed ', added: 'new ', same: 'unchanged ' }[status as string];
  return {
    title: entry.symbol,
    subtitle: (adjective ?? '') + describeKind(subjectOf(entry).entry),
    groups: withItems([
      { items: typeItems(entry, isDetailed) },
      { heading: 'Behaves differently', items: behaviourItems([entry, ...entry.members]) },
      ...groupsOf(entry.members, isDetailed),
      { heading: 'No longer inherited', items: inheritedItems(comparison, entry, isDetailed) },
      { heading: 'Inherited changes', items: isDetailed ? supertypeItems(comparison, entry) : [] },
    ]),
  };
}

function wholeSections(comparison: Comparison): Section[] {
  const types = comparison.entries.filter((row) => isType(subjectOf(row).entry));
  const others = comparison.entries.filter((row) => !isType(subjectOf(row).entry));
  const having = (...statuses: Status[]) =>
    types.filter((row) => statuses.includes(entryStatus(row)));
  const [removed, added] = [having('removed'), having('added')];
  const folded = (rows: readonly EntryRow[]) => {
    const sizes = new Map<Row, number>(rows.map((row) => [row, row.members.length]));
    return { items: itemsOf(rows, false, (row) => sizes.get(row) ?? 0) };
  };
  // A member that outlives its type is not accounted for by the type's line.
  const survivors = removed.flatMap(({ members }) => members.filter((row) => row.new));
  const shared = sharedItems(comparison.entries.flatMap((row) => [row, ...row.members]));
  const told = new Set(removed.map(({ advice }) => advice?.note));
  const lists = [
    {
      title: 'Removed types',
      groups: [
        folded(removed),
        ...groupsOf(survivors),
        {
          heading: 'Behaves differently',
          items: behaviourItems(removed.flatMap((row) => [row, ...row.members])),
        },
      ],
    },
    { title: 'New types', groups: [folded(added)] },
    {
      title: 'Functions, macros and constants',
      groups: [
        { heading: 'Behaves differently', items: behaviourItems(others) },
        ...groupsOf(others),
      ],
    },
    {
      title: 'Advice that many changes share',
      groups: [{ items: shared.filter(({ advice }) => !told.has(advice?.note)) }],
    },
  ];
  return [
    ...having('changed', 'moved', 'deprecated', 'same', 'unknown')
      .filter(
        (row) =>
          isChanged(row) || tallyOf(row).changed > 0 || inheritedLosses(comparison, row).length > 0,
      )
      .map((row) => typeSection(comparison, row, false)),
    ...lists.map(({ title, groups }) => ({ title, groups: withItems(groups) })),
  ].filter(({ groups }) => groups.length > 0);
}

function summaryOf(entries: readonly EntryRow[], hasContent: boolean): string {
  const { statuses, changed, breaking } = tallyAll(entries);
  if (changed === 0) return hasContent ? 'Only inherited members differ.' : 'No API changes.';
  const counts = [...HEADINGS.keys()]
    .filter((status) => statuses[status] > 0)
    .map((status) => `${withCommas(statuses[status])} ${status}`);
  const verdict = breaking === 0 ? 'None breaks' : `${withCommas(breaking)} can break`;
  return `${plural(changed, 'symbol')}: ${counts.join(', ')}. ${verdict} callers.`;
}

/** Two releases of one version are told apart by their numbers. */
export function titleOf({
  old: { namespace: old },
  new: { namespace: current },
}: Versions): string {
  const [before, after] = [releaseOf(old), releaseOf(current)];
  if (old.id === current.id && (before ?? after) !== undefined) {
    const label = ({ id, name }: Namespace, release?: string) =>
      release ? `${name} ${release}` : id;
    return `${label(old, before)} → ${label(current, after)}`;
  }
  return `${old.id} → ${current.id}${before && after ? ` (${before} → ${after})` : ''}`;
}

function includesSentences(versions: Versions): string[] {
  const argument = ({ id, asOf }: Namespace) => (asOf ? `${id}@${asOf}` : id);
  return changedIncludes(versions).map(
    ({ old, new: current }) =>
      `${old.name} changes too: see \`girdoc diff ${argument(old)} ${argument(current)}\`.`,
  );
}

/** One item for each reason. The members that go with a type are left to the type. */
function acceptedItems(changes: readonly Change[]): Item[] {
  const byReason = new Map<string, Change[]>();
  for (const change of changes) {
    const { accepted } = change;
    if (accepted !== undefined && !byReason.get(accepted)?.push(change))
      byReason.set(accepted, [change]);
  }
  return [...byReason].map(([reason, covered]) => {
    const symbols = new Set(covered.map(({ symbol }) => symbol));
    const heads = covered.filter(({ owner }) => owner === undefined || !symbols.has(owner));
    return {
      status: 'same',
      symbols: [...new Set(heads.map(({ symbol }) => symbol))],
      messages: [reason],
    };
  });
}

/**
 * Selected types are shown in full. In a whole report, a removed type's members are folded.
 * Of `changes`, the accepted ones are listed with their reasons.
 */
export function outlineOf(
  comparison: Comparison,
  selected?: readonly EntryRow[],
  changes: readonly Change[] = [],
): Outline {
  const sections =
    selected?.map((entry) => typeSection(comparison, entry, true)) ?? wholeSections(comparison);
  const hasContent = sections.some(({ groups }) => groups.length > 0);
  const summary = [summaryOf(selected ?? comparison.entries, hasContent)];
  if (comparison.partial) {
    summary.push('These files are a subset of the library, so there are more changes than these.');
  }
  if (!selected) summary.push(...includesSentences(comparison));
  const items = acceptedItems(changes);
  if (items.length > 0) sections.push({ title: 'Accepted breaks', groups: [{ items }] });
  return { title: titleOf(comparison), versions: comparison, sections, summary };
}
