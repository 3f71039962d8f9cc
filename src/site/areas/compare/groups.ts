/** Rows under the headings of their kinds. */
import { statusOf, subjectOf, type Row } from '../../../diff/comparison.js';
import { tally } from '../../../diff/results/tally.js';
import { itemOf } from '../../../model/entries.js';
import { shownKindOf } from '../../../model/extra-properties.js';
import { compareText } from '../../../model/library.js';
import { countsOf, type Count, type Versions } from './labels.js';
import type { RowData } from './row-data.js';
import { STATUS_WORDS } from './statuses.js';

export interface GroupData {
  readonly id: string;
  readonly title: string;
  readonly rows: readonly RowData[];
  /** Shown on request. */
  readonly folded: readonly RowData[];
  readonly foldedLabel: string;
}

export interface MembersData {
  readonly versions: Versions;
  readonly counts: readonly Count[];
  readonly groups: readonly GroupData[];
}

const TITLES = new Map([
  ['member', 'Values'],
  ['constructor', 'Constructors'],
  ['method', 'Methods'],
  ['function', 'Functions'],
  ['property', 'Properties'],
  ['child-property', 'Child properties'],
  ['style-property', 'Style properties'],
  ['signal', 'Signals'],
  ['vfunc', 'Virtual functions'],
  ['field', 'Fields'],
  ['constant', 'Constants'],
  ['macro', 'Macros'],
]);

/** What needs porting comes first. */
const RANKS = { removed: 0, moved: 1, changed: 2, deprecated: 3, added: 4, same: 5, unknown: 6 };

const subject = (row: Row) => itemOf(subjectOf(row));

export function groupsOf(rows: readonly Row[], dataOf: (row: Row) => RowData): GroupData[] {
  const sorted = rows.toSorted(
    (a, b) =>
      RANKS[statusOf(a)] - RANKS[statusOf(b)] || compareText(subject(a).name, subject(b).name),
  );
  const isFolded = (row: Row) => RANKS[statusOf(row)] >= RANKS.same;
  return [...TITLES].flatMap(([kind, title]) => {
    const own = sorted.filter((row) => shownKindOf(subject(row)) === kind);
    if (own.length === 0) return [];
    return {
      id: title.toLowerCase().replace(' ', '_'),
      title,
      rows: own.filter((row) => !isFolded(row)).map(dataOf),
      folded: own.filter(isFolded).map(dataOf),
      foldedLabel: countsOf(tally(own), ['same', 'unknown'])
        .map(({ status, count }) => `${count} ${STATUS_WORDS[status].toLowerCase()}`)
        .join(', '),
    };
  });
}
