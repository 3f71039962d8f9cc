/** What reaches a type from its supertypes, folded by supertype. */
import type { EntryRow } from '../../../diff/comparison.js';
import { changedSupertypes, inheritedLosses } from '../../../diff/compare/inherited.js';
import { tallyOf } from '../../../diff/results/tally.js';
import { itemOf } from '../../../model/entries.js';
import { mentionsOf } from '../../html/code.js';
import { linked, type Html } from '../../html/html.js';
import { adviceData, type AdviceData } from './advice-data.js';
import { countsOf, type Count } from './labels.js';
import type { ComparePage } from './page.js';
import { addressOf, comparisonOf, placesByItem, placesOf } from './pairs.js';
import { rowData, type RowData } from './row-data.js';

export interface LossData {
  readonly from: string;
  readonly count: number;
  readonly advice?: AdviceData;
  readonly rows: readonly RowData[];
  /** The other members, each leading to what became of it. */
  readonly links: readonly Html[];
}

export interface SupertypeData {
  readonly name: string;
  readonly href?: string;
  readonly counts: readonly Count[];
}

export function lossesData(page: ComparePage, entry: EntryRow): LossData[] {
  const { pair } = page;
  return inheritedLosses(comparisonOf(pair), entry).map(({ from, advice, rows, notable }) => {
    const shown = new Set(notable);
    const links = rows.flatMap((row) => {
      if (!row.old || shown.has(row)) return [];
      const place = placesByItem(pair).get(itemOf(row.old));
      const href = place ? page.href(addressOf(place)) : page.link(row.old);
      return linked(page.spell(mentionsOf(page.site, pair.old, row.old), 'code'), href);
    });
    return {
      from: from.name,
      count: rows.length,
      advice: advice && adviceData(page, advice),
      rows: notable.map((row) => rowData(page, row)),
      links,
    };
  });
}

export function supertypesData(page: ComparePage, entry: EntryRow): SupertypeData[] {
  return changedSupertypes(comparisonOf(page.pair), entry).map((row) => {
    const place = placesOf(page.pair).get(row);
    return { name: row.name, href: place && page.href(place.path), counts: countsOf(tallyOf(row)) };
  });
}
