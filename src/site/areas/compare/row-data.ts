/** What the page shows of one symbol. */
import { successorAt, successorsFor } from '../../../diff/advice/find.js';
import { familyOf } from '../../../diff/compare/api.js';
import {
  breaksOf,
  hasKind,
  statusOf,
  subjectOf,
  type Row,
  type Status,
} from '../../../diff/comparison.js';
import { breakLabel, furtherAdvice, messagesOf } from '../../../diff/report/items.js';
import { itemOf } from '../../../model/entries.js';
import type { Target } from '../../../model/types.js';
import { upperFirst } from '../../../model/wording.js';
import { symbolLink } from '../../html/code.js';
import { escaped, html, linked, type Html } from '../../html/html.js';
import { adviceData, behaviourData, deprecationTag, type AdviceData } from './advice-data.js';
import { cellsOf } from './cells.js';
import { versionsOf } from './labels.js';
import type { ComparePage } from './page.js';
import { placesOf } from './pairs.js';

export interface CellData {
  readonly declarations: Html;
  /** The version, with a link to the symbol in its reference. */
  readonly caption: Html;
}

export interface RowData {
  readonly id?: string;
  /** Absent for a row that only gives context. */
  readonly status?: Status;
  /** The tag `Breaking`, or one that names the only audience that the change breaks. */
  readonly breaks?: string;
  readonly name: Html;
  readonly old?: CellData;
  readonly new?: CellData;
  /** What an empty cell says. */
  readonly absence: string;
  readonly messages: readonly string[];
  readonly advice?: AdviceData;
  /** Advice on single findings, where the row's advice is about something else. */
  readonly further: readonly AdviceData[];
  readonly behaviour: readonly AdviceData[];
}

/** What stands beside an old symbol, and in which relation if it is another symbol. */
function counterpartOf(row: Row, namesake: Target | undefined): [Target?, string?] {
  if (row.new) return [row.new, hasKind(row, 'moved') ? 'now' : undefined];
  const own = row.advice?.general ? undefined : row.advice;
  const successor = own && successorsFor(row).find(({ target }) => target)?.target;
  if (successor) return [successor, 'use'];
  return own?.source === 'notes' ? [] : [namesake, 'see'];
}

/** The tag that says whom a row breaks. A removal gets none, since its status says enough. */
export function breaksTag(row: Row): string | undefined {
  const label = statusOf(row) === 'removed' ? undefined : breakLabel(breaksOf(row));
  return label && upperFirst(label);
}

function absenceOf(row: Row, status: Status): string {
  if (status === 'unknown') return 'Not in the subset';
  if (status === 'added') return 'Not in this version';
  const isAnswered = row.advice?.source === 'notes' && !row.advice.general && !row.advice.narrowed;
  return isAnswered && row.advice?.successors.length === 0 ? 'No replacement' : 'Removed';
}

function cellData(
  page: ComparePage,
  side: 'old' | 'new',
  declarations?: Html,
  target?: Target,
  relation?: string,
): CellData | undefined {
  if (!target || declarations === undefined) return undefined;
  const version = escaped(versionsOf(page.pair)[side]);
  const caption = relation
    ? html`${version}: ${escaped(relation)} ${symbolLink(page, page.pair[side], target)}${deprecationTag(side === 'new' ? successorAt(target) : undefined)}`
    : linked(version, page.link(target));
  return { declarations, caption };
}

/** `namesake` is the member of a removed type's successor that has this one's name. */
export function rowData(page: ComparePage, row: Row, namesake?: Target): RowData {
  const { pair } = page;
  const status = statusOf(row);
  const { old } = row;
  const [current, relation] = counterpartOf(row, namesake);
  const isAdded = hasKind(row, 'added');
  const cells = cellsOf(page, {
    old,
    new: current,
    isMarked:
      status !== 'same' &&
      !!old &&
      !!current &&
      familyOf(itemOf(old)) === familyOf(itemOf(current)),
    namedBy: subjectOf(row) === old ? 'old' : 'new',
  });
  const shown = current ? itemOf(current).symbol : row.symbol;
  // The captions already say where a member came from or went.
  const findings = row.findings.filter(
    ({ kind, breaking }) => breaking || (kind !== 'added' && kind !== 'moved'),
  );
  return {
    id: placesOf(pair).get(row)?.anchor,
    status,
    breaks: breaksTag(row),
    name: cells.name,
    old: cellData(page, 'old', cells.old, old, isAdded ? 'inherited as' : undefined),
    new: cellData(page, 'new', cells.new, current, relation),
    absence: absenceOf(row, status),
    messages: messagesOf({ ...row, findings }).map(upperFirst),
    advice:
      row.advice && !row.advice.general
        ? adviceData(page, row.advice, [row.symbol, shown])
        : undefined,
    further: furtherAdvice(row, true).map((each) => adviceData(page, each, [row.symbol, shown])),
    behaviour: row.behaviour.map((note) => behaviourData(page, note)),
  };
}
