import { allMembers, isType } from '../../../model/entries.js';
import { findEntry } from '../../../model/library.js';
import type { Entry, Namespace } from '../../../model/types.js';
import type { PageGroup, Part, Section, SiteContext } from '../../page/types.js';
import { badgesOf } from './badges.js';
import { pairLabel, versionsOf } from './labels.js';
import { othersPage } from './others-page.js';
import { changesFile, overviewPage } from './overview.js';
import { comparePart } from './page.js';
import {
  changesPath,
  OTHERS_STEM,
  pairsOf,
  pairsWith,
  pathOf,
  typePaths,
  typeRows,
  type Pair,
} from './pairs.js';
import { typePage } from './type-page.js';

function typePart(pair: Pair, name: string, path: string): Part {
  const entries = [pair.old, pair.new].flatMap(({ namespace }) => findEntry(namespace, name) ?? []);
  const weight = entries.reduce((sum, entry) => sum + allMembers(entry).length, 0);
  return comparePart(pair, path, weight, (page) => {
    const row = typeRows(pair).get(name);
    if (!row) throw new RangeError(`${name} is not in the comparison`);
    return typePage(page, row);
  });
}

function partsOf(pair: Pair): Part[] {
  const weight = pair.old.namespace.entries.length / 4;
  return [
    comparePart(pair, pathOf(pair), weight, overviewPage),
    comparePart(pair, pathOf(pair, OTHERS_STEM), weight, othersPage),
    { name: changesPath(pair), render: () => ({ files: [changesFile(pair)], diagnostics: [] }) },
    ...[...typePaths(pair)].map(([name, path]) => typePart(pair, name, path)),
  ];
}

/** A class struct without a page of its own is compared as part of its class. */
function pageFor(pair: Pair, subject: Entry | Namespace): string | undefined {
  if ('entries' in subject) return pathOf(pair);
  if (!isType(subject)) return undefined;
  const owner = 'typeStructFor' in subject ? subject.typeStructFor : undefined;
  return typePaths(pair).get(subject.name) ?? typePaths(pair).get(owner ?? '');
}

function related(site: SiteContext, subject: Entry | Namespace): PageGroup['pages'] {
  const id = 'entries' in subject ? subject.id : subject.namespaceId;
  return pairsWith(site, id).flatMap((pair) => {
    const path = pageFor(pair, subject);
    const title = `Compare ${pair.old.namespace.version} → ${pair.new.namespace.version}`;
    return path === undefined ? [] : { title, path };
  });
}

function groups(site: SiteContext): PageGroup[] {
  const isRoot = (pair: Pair) => Number(site.library.roots.includes(pair.new.namespace));
  const pages = pairsOf(site)
    .toSorted((a, b) => isRoot(b) - isRoot(a))
    .map((pair) => ({
      title: pairLabel(pair),
      path: pathOf(pair),
      summary: `What changed since ${versionsOf(pair).old}, and what to write now.`,
    }));
  return pages.length > 0 ? [{ title: 'Comparisons', pages }] : [];
}

export const comparisons: Section = {
  parts: (site) => pairsOf(site).flatMap(partsOf),
  groups,
  related,
  badges: badgesOf,
};
