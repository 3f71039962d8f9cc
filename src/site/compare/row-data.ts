/** What the page shows of one symbol. */
import { keyOf } from '../../diff/api.js';
import {
  hasKind,
  isBreaking,
  statusOf,
  subjectOf,
  type Row,
  type Status,
} from '../../diff/comparison.js';
import { messagesOf } from '../../diff/report/items.js';
import { itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Target } from '../../model/types.js';
import { symbolLink } from '../code.js';
import type { Html } from '../html.js';
import { adviceData, behaviourData, type AdviceData } from './advice-data.js';
import { cellsOf } from './cells.js';
import { capitalised } from './labels.js';
import type { ComparePage } from './page.js';
import { placesOf } from './pairs.js';

export interface CellData {
  readonly declarations: Html;
  /** The symbol in that version's reference. */
  readonly href?: string;
  /** Set where the cell shows another symbol than the row's: `Now`, `Inherited`. */
  readonly relation?: { readonly word: string; readonly link: Html };
}

export interface RowData {
  readonly id?: string;
  /** Absent for a row that only gives context. */
  readonly status?: Status;
  readonly breaking: boolean;
  readonly name: Html;
  readonly old?: CellData;
  readonly new?: CellData;
  /** What an empty cell says. */
  readonly absence: string;
  readonly messages: readonly string[];
  readonly advice?: AdviceData;
  readonly behaviour: readonly AdviceData[];
}

const family = (target: Target) => keyOf(itemOf(target)).split(' ', 1)[0];
const verb = (target: Target) => itemOf(target).name.split('_', 1)[0];

/** A note is shared by a getter, a setter and a property, and each has its own successor. */
function closestSuccessor(row: Row, old: Target): Target | undefined {
  if (!row.advice || row.advice.general) return undefined;
  const all = row.advice.successors.flatMap(({ target }) => target ?? []);
  const alike = all.filter((target) => family(target) === family(old));
  return alike.find((target) => verb(target) === verb(old)) ?? alike[0] ?? all[0];
}

function absenceOf(row: Row, status: Status): string {
  if (status === 'unknown') return 'Not in the subset';
  if (status === 'added') return 'Not in this version';
  const isAnswered = row.advice?.source === 'notes' && !row.advice.general;
  return isAnswered && row.advice?.successors.length === 0 ? 'No replacement' : 'Removed';
}

function cellData(
  page: ComparePage,
  scope: Scope,
  target?: Target,
  declarations?: Html,
  word?: string,
): CellData | undefined {
  if (!target || declarations === undefined) return undefined;
  const relation = word ? { word, link: symbolLink(page, scope, target) } : undefined;
  return { declarations, href: page.link(target), relation };
}

/** `namesake` is the member of a removed type's successor that has this one's name. */
export function rowData(page: ComparePage, row: Row, namesake?: Target): RowData {
  const { pair } = page;
  const status = statusOf(row);
  const { old } = row;
  const current = row.new ?? (old && (closestSuccessor(row, old) ?? namesake));
  const isAdded = hasKind(row, 'added');
  const cells = cellsOf(page, {
    old,
    new: current,
    isMarked: status !== 'same' && !!old && !!current && family(old) === family(current),
    namedBy: subjectOf(row) === old ? 'old' : 'new',
  });
  const isElsewhere = status === 'removed' || status === 'moved';
  const shown = isElsewhere && current ? itemOf(current).symbol : row.symbol;
  return {
    id: placesOf(pair).get(row)?.anchor,
    status,
    breaking: status !== 'removed' && isBreaking(row),
    name: cells.name,
    old: cellData(page, pair.old, old, cells.old, isAdded ? 'Inherited as' : undefined),
    new: cellData(page, pair.new, current, cells.new, isElsewhere ? 'Use' : undefined),
    absence: absenceOf(row, status),
    messages: messagesOf(isAdded ? { ...row, findings: row.findings.slice(1) } : row).map(
      capitalised,
    ),
    advice:
      row.advice && !row.advice.general
        ? adviceData(page, row.advice, [row.symbol, shown])
        : undefined,
    behaviour: row.behaviour.map((note) => behaviourData(page, note)),
  };
}
