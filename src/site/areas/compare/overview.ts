/** All types of both versions, with counts, and the data for searching their members. */
import { successorsFor } from '../../../diff/advice/find.js';
import { describeKind } from '../../../diff/compare/items.js';
import {
  isBreaking,
  isChanged,
  statusOf,
  subjectOf,
  type EntryRow,
  type Row,
  type Status,
} from '../../../diff/comparison.js';
import { changedIncludes } from '../../../diff/compare/includes.js';
import { entryStatus, tally, tallyAll, tallyOf } from '../../../diff/results/tally.js';
import { isPrivateType } from '../../../model/boilerplate.js';
import type { OutputFile } from '../../../model/file-set.js';
import { compareText } from '../../../model/library.js';
import type { Deprecation } from '../../../model/types.js';
import { isHidden } from '../../shown/arranged.js';
import { dataFile } from '../../languages/files.js';
import type { Link, PageData } from '../../page/types.js';
import { assetPath, hrefsFrom } from '../../addresses/routes.js';
import { behaviourData, type AdviceData } from './advice-data.js';
import { countsOf, DIFFERENT, pairLabel, type Count } from './labels.js';
import type { ComparePage } from './page.js';
import {
  addressOf,
  changesPath,
  comparisonOf,
  isTypeRow,
  OTHERS_STEM,
  pairsOf,
  pathOf,
  placesOf,
  successorTypeOf,
  typePaths,
  typeRows,
  type Pair,
} from './pairs.js';

export interface TypeLine {
  readonly name: string;
  readonly symbol: string;
  readonly href: string;
  readonly kind: string;
  readonly status: Status;
  readonly breaking: boolean;
  readonly counts: readonly Count[];
  readonly successor?: string;
}

export interface OverviewData {
  readonly title: string;
  readonly symbols: readonly Count[];
  readonly breaking: number;
  readonly statuses: readonly Count[];
  readonly kinds: readonly string[];
  readonly types: readonly TypeLine[];
  readonly others: { readonly href: string; readonly counts: readonly Count[] };
  readonly behaviour: readonly { label: string; href: string; advice: AdviceData }[];
  readonly changesPath: string;
  /** The comparisons of the includes that change too, as GDK does with GTK. */
  readonly includes: readonly Link[];
}

declare module '../../page/types.js' {
  interface Views {
    ComparisonOverviewView: OverviewData;
  }
}

/** What the overview's search reads about a member, function or constant. */
export type SearchedChange = readonly [
  symbol: string,
  status: Status,
  breaking: boolean,
  href: string,
  successors: string,
];

const marked = (name: string, deprecated?: Deprecation): string =>
  deprecated ? `${name} (deprecated)` : name;

function typeLine(page: ComparePage, row: EntryRow, path: string): TypeLine {
  const status = entryStatus(row);
  const successor = successorTypeOf(row);
  return {
    name: row.name,
    symbol: row.symbol,
    href: page.href(path),
    kind: describeKind(subjectOf(row).entry),
    status,
    breaking: isBreaking(row) || tallyOf(row).breaking > 0,
    counts: countsOf(tallyOf(row)),
    successor: successor && marked(successor.name, successor.deprecated),
  };
}

function behaviourOf(page: ComparePage): OverviewData['behaviour'] {
  const firstPlaces = new Map(
    [...placesOf(page.pair).values()]
      .reverse()
      .flatMap((place) => place.row.behaviour.map((note) => [note, place] as const)),
  );
  return [...firstPlaces].reverse().map(([note, place]) => ({
    label: place.row.symbol,
    href: page.href(addressOf(place)),
    advice: behaviourData(page, { ...note, example: undefined }),
  }));
}

function includeLinks(page: ComparePage): Link[] {
  return changedIncludes(page.pair).flatMap(({ old, new: current }) =>
    pairsOf(page.site)
      .filter((pair) => pair.old.namespace === old && pair.new.namespace === current)
      .map((pair) => ({ label: pairLabel(pair), href: page.href(pathOf(pair)) })),
  );
}

export function overviewPage(page: ComparePage): PageData {
  const { pair } = page;
  const { entries } = comparisonOf(pair);
  const types = [...typePaths(pair)].flatMap(([name, path]) => {
    const row = typeRows(pair).get(name);
    const entry = row && subjectOf(row).entry;
    return entry && !isPrivateType(entry) && !isHidden({ entry }) ? typeLine(page, row, path) : [];
  });
  types.sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
  page.use(assetPath('compare.js'));
  const total = tallyAll(entries);
  const props: OverviewData = {
    title: pairLabel(pair),
    symbols: countsOf(total),
    breaking: total.breaking,
    statuses: [...DIFFERENT, 'same' as const, 'unknown' as const]
      .map((status) => ({ status, count: types.filter((type) => type.status === status).length }))
      .filter(({ count }) => count > 0),
    kinds: [...new Set(types.map(({ kind }) => kind))].sort(),
    types,
    others: {
      href: page.href(pathOf(pair, OTHERS_STEM)),
      counts: countsOf(tally(entries.filter((row) => !isTypeRow(row)))),
    },
    behaviour: behaviourOf(page),
    changesPath: changesPath(pair),
    includes: includeLinks(page),
  };
  return {
    view: 'ComparisonOverviewView',
    props,
    title: pairLabel(pair),
    description: `What changed from ${pair.old.namespace.id} to ${pair.new.namespace.id}, and what to write now.`,
  };
}

function successorsText(row: Row): string {
  return successorsFor(row)
    .filter(({ symbol }) => symbol !== row.symbol)
    .slice(0, 3)
    .map(({ symbol, deprecated }) => marked(symbol, deprecated))
    .join(', ');
}

/** The data for the overview's search, which is loaded when the reader starts to type. */
export function changesFile(pair: Pair): OutputFile {
  const href = hrefsFrom(pathOf(pair));
  const changes = [...placesOf(pair).values()]
    .filter(({ row, anchor }) => anchor !== undefined && isChanged(row))
    .map((place): SearchedChange => {
      const { row } = place;
      const status = statusOf(row);
      return [row.symbol, status, isBreaking(row), href(addressOf(place)), successorsText(row)];
    });
  return dataFile(changesPath(pair), changes);
}
