import { isChanged } from '../../../diff/comparison.js';
import { tally } from '../../../diff/results/tally.js';
import { escaped } from '../../html/html.js';
import type { PageData } from '../../page/types.js';
import { groupsOf, type MembersData } from './groups.js';
import { countsOf, pairLabel, versionsOf } from './labels.js';
import type { ComparePage } from './page.js';
import { comparisonOf, isTypeRow } from './pairs.js';
import { rowData } from './row-data.js';

export interface OthersProps {
  readonly members: MembersData;
}

declare module '../../page/types.js' {
  interface Views {
    OthersComparisonView: OthersProps;
  }
}

/** The functions, constants and macros that differ. */
export function othersPage(page: ComparePage): PageData {
  const { pair } = page;
  const rows = comparisonOf(pair).entries.filter((row) => !isTypeRow(row) && isChanged(row));
  const members: MembersData = {
    versions: versionsOf(pair),
    counts: countsOf(tally(rows)),
    groups: groupsOf(rows, (row) => rowData(page, row)),
  };
  return {
    view: 'OthersComparisonView',
    props: { members },
    title: `Functions, constants and macros: ${pairLabel(pair)}`,
    toc: members.groups.map(({ id, title }) => ({ id, label: escaped(title) })),
  };
}
