/** What a report says, and in which order. The text and Markdown writers only lay it out. */
import { isType } from '../../model/entries.js';
import { plural, withCommas } from '../../model/wording.js';
import { describeKind } from '../compare-items.js';
import {
  isChanged,
  statusOf,
  subjectOf,
  type Comparison,
  type EntryRow,
  type Row,
  type Status,
} from '../comparison.js';
import { changedSupertypes, inheritedLosses } from '../inherited.js';
import { entryStatus, tallyAll, tallyOf } from '../tally.js';
import { behaviourItems, itemsOf, typeItems, type Item } from './items.js';

export interface Group {
  readonly heading?: string;
  readonly items: readonly Item[];
}

export interface Section {
  readonly title: string;
  /** `removed class`. A section that has one is about the symbol in its title. */
  readonly subtitle?: string;
  readonly groups: readonly Group[];
}

export interface Outline {
  readonly title: string;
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

function groupsOf(rows: readonly Row[]): Group[] {
  const differing = rows.filter(({ findings }) => findings.length > 0);
  return [...HEADINGS].map(([status, heading]) => ({
    heading,
    items: itemsOf(differing.filter((row) => statusOf(row) === status)),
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
    return { ...item, advice, children: itemsOf(notable), folded };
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
      { items: typeItems(entry) },
      { heading: 'Behaves differently', items: behaviourItems([entry, ...entry.members]) },
      ...groupsOf(entry.members),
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
    return { items: itemsOf(rows, (row) => sizes.get(row) ?? 0) };
  };
  // A member that outlives its type is not accounted for by the type's line.
  const survivors = removed.flatMap(({ members }) => members.filter((row) => row.new));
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

/** Selected types are shown in full. In a whole report, a removed type's members are folded. */
export function outlineOf(comparison: Comparison, selected?: readonly EntryRow[]): Outline {
  const sections =
    selected?.map((entry) => typeSection(comparison, entry, true)) ?? wholeSections(comparison);
  const hasContent = sections.some(({ groups }) => groups.length > 0);
  const summary = [summaryOf(selected ?? comparison.entries, hasContent)];
  if (comparison.partial) {
    summary.push('These files are a subset of the library, so there are more changes than these.');
  }
  return {
    title: `${comparison.old.namespace.id} → ${comparison.new.namespace.id}`,
    sections,
    summary,
  };
}
