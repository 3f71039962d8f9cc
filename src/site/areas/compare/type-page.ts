/** One type in both versions. A removed type stands beside its successor. */
import { compareMembers } from '../../../diff/compare/scopes.js';
import { describeKind } from '../../../diff/compare/items.js';
import {
  isChanged,
  subjectOf,
  type ChangeKind,
  type EntryRow,
  type Row,
  type Status,
} from '../../../diff/comparison.js';
import { furtherAdvice, messagesOf } from '../../../diff/report/items.js';
import { entryStatus, tallyOf } from '../../../diff/results/tally.js';
import { isCompound, isEnumeration } from '../../../model/entries.js';
import type { Scope } from '../../../model/library.js';
import type { Entry } from '../../../model/types.js';
import { upperFirst } from '../../../model/wording.js';
import type { Link, PageData, Panel } from '../../page/types.js';
import { escaped, joinHtml, linked, type Html } from '../../html/html.js';
import { adviceData, behaviourData, type AdviceData } from './advice-data.js';
import { cellsOf } from './cells.js';
import { demoPanels } from './demos.js';
import { groupsOf, type MembersData } from './groups.js';
import { hierarchyOf, type Hierarchy } from './hierarchy.js';
import { lossesData, supertypesData, type LossData, type SupertypeData } from './inherited-data.js';
import { countsOf, pairLabel, versionsOf } from './labels.js';
import type { ComparePage } from './page.js';
import { comparisonOf, predecessorsOf, successorTypeOf } from './pairs.js';
import { breaksTag, rowData, type RowData } from './row-data.js';

export interface Column {
  readonly version: string;
  /** Absent if this version has no such type. */
  readonly reference?: Link;
  readonly absence: string;
  readonly declaration?: Html;
  readonly hierarchy?: Hierarchy;
}

export interface TypePageData {
  readonly title: string;
  readonly kind: string;
  readonly status: Status;
  readonly breaks?: string;
  readonly messages: readonly string[];
  readonly advice?: AdviceData;
  readonly further: readonly AdviceData[];
  readonly behaviour: readonly AdviceData[];
  readonly predecessors: Html;
  readonly columns: readonly [Column, Column];
  readonly demos: readonly Panel[];
  readonly members: MembersData;
  /** What a removed type's successor offers besides. */
  readonly extras?: { readonly title: string; readonly rows: readonly RowData[] };
  readonly losses: readonly LossData[];
  readonly supertypes: readonly SupertypeData[];
}

declare module '../../page/types.js' {
  interface Views {
    TypeComparisonView: TypePageData;
  }
}

/** A successor with more members than this is no mere replacement, and has its own page. */
const MOST_EXTRAS = 40;

/** Kinds of change that the two hierarchies already show, so that they need no message. */
const DRAWN: readonly ChangeKind[] = ['parent-changed', 'interface-added', 'interface-removed'];

function columnsOf(
  page: ComparePage,
  row: EntryRow,
  old?: Entry,
  current?: Entry,
): [Column, Column] {
  const { pair } = page;
  const hasMembers = (entry?: Entry) => isCompound(entry) || isEnumeration(entry);
  // A class's declaration says no more than its hierarchy does.
  const cells =
    hasMembers(old) || hasMembers(current)
      ? undefined
      : cellsOf(page, {
          old: old && { entry: old },
          new: current && { entry: current },
          isMarked: isChanged(row),
          namedBy: old ? 'old' : 'new',
        });
  const entries = { old, new: current };
  const column = (side: 'old' | 'new', other: 'old' | 'new'): Column => {
    const [scope, entry]: [Scope, Entry | undefined] = [pair[side], entries[side]];
    const href = entry && page.link({ entry });
    const version = versionsOf(pair)[side];
    return {
      version,
      reference: entry && href ? { label: `${entry.name} in ${version}`, href } : undefined,
      absence: entryStatus(row) === 'unknown' ? 'Not in the subset' : 'Not in this version',
      declaration: cells?.[side],
      hierarchy: hierarchyOf(page, { scope, entry }, { scope: pair[other], entry: entries[other] }),
    };
  };
  return [column('old', 'new'), column('new', 'old')];
}

function besideSuccessor(page: ComparePage, row: EntryRow, successor: Entry | undefined) {
  const across = successor
    ? compareMembers(comparisonOf(page.pair), { old: row.old?.entry, new: successor })
    : [];
  const [own, others] = [
    across.filter(({ old }) => old?.entry === row.old?.entry),
    across.filter(({ old }) => old?.entry !== row.old?.entry),
  ];
  const namesakes = new Map(own.map((each) => [each.old?.member, each.new]));
  const context = (each: Row): RowData => ({
    ...rowData(page, { ...each, behaviour: [] }),
    status: undefined,
    absence: `Not in ${row.name}`,
  });
  const hasExtras = successor && others.length > 0 && others.length <= MOST_EXTRAS;
  return {
    namesakeOf: (member: Row) => namesakes.get(member.old?.member),
    extras: hasExtras
      ? {
          title: `What ${successor.name} offers`,
          rows: groupsOf(others, context).flatMap(({ rows, folded }) => [...rows, ...folded]),
        }
      : undefined,
  };
}

function tocOf({ demos, members, extras, losses, supertypes }: TypePageData): PageData['toc'] {
  return [
    ...demos,
    ...members.groups,
    ...(extras ? [{ id: 'successor', title: extras.title }] : []),
    ...(losses.length > 0 ? [{ id: 'no_longer_inherited', title: 'No longer inherited' }] : []),
    ...(supertypes.length > 0 ? [{ id: 'inherited_changes', title: 'Inherited changes' }] : []),
  ].map(({ id, title }) => ({ id, label: escaped(title) }));
}

export function typePage(page: ComparePage, row: EntryRow): PageData {
  const { pair } = page;
  const successor = successorTypeOf(row);
  const [old, current] = [row.old?.entry, row.new?.entry ?? successor];
  const { namesakeOf, extras } = besideSuccessor(page, row, successor);
  const predecessors = predecessorsOf(pair, row).map(({ name, path }) =>
    linked(escaped(name), page.href(path)),
  );
  const findings = row.findings.filter(({ kind }) => !DRAWN.includes(kind));
  const props: TypePageData = {
    title: successor ? `${row.name} → ${successor.name}` : row.name,
    kind: describeKind(subjectOf(row).entry),
    status: entryStatus(row),
    breaks: breaksTag(row),
    messages: messagesOf({ ...row, findings }).map(upperFirst),
    advice:
      row.advice &&
      adviceData(page, row.advice, successor?.deprecated ? [] : [current?.symbol ?? '']),
    further: furtherAdvice(row, true).map((each) => adviceData(page, each, [row.symbol])),
    behaviour: row.behaviour.map((note) => behaviourData(page, note)),
    predecessors: joinHtml(predecessors, escaped(', ')),
    columns: columnsOf(page, row, old, current),
    demos: demoPanels(page, row.name),
    members: {
      versions: versionsOf(pair),
      counts: countsOf(tallyOf(row)),
      groups: groupsOf(row.members, (member) => rowData(page, member, namesakeOf(member))),
    },
    extras,
    losses: lossesData(page, successor ? { ...row, new: { entry: successor } } : row),
    supertypes: supertypesData(page, row),
  };
  return {
    view: 'TypeComparisonView',
    props,
    title: `${row.name}: ${pairLabel(pair)}`,
    description: `How ${row.symbol} differs between ${props.members.versions.old} and ${props.members.versions.new}.`,
    toc: tocOf(props),
  };
}
