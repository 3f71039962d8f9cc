/** Which versions a site compares, and where each row of a comparison is shown. */
import { isPlumbing } from '../../../diff/compare/api.js';
import { compareScopes } from '../../../diff/compare/scopes.js';
import {
  hasKind,
  subjectOf,
  type Comparison,
  type EntryRow,
  type Row,
} from '../../../diff/comparison.js';
import { isCompound, isEnumeration, isType, itemOf } from '../../../model/entries.js';
import { compareText, scopeOf, type Scope } from '../../../model/library.js';
import { memo } from '../../../model/memo.js';
import type { Entry, Member } from '../../../model/types.js';
import type { SiteContext } from '../../page/types.js';
import { anchorOf, comparePath } from '../../addresses/routes.js';
import { nameGiver, safeName } from '../../addresses/unique-names.js';

export interface Pair {
  readonly site: SiteContext;
  readonly old: Scope;
  readonly new: Scope;
}

/** The page for all that is not a type. */
export const OTHERS_STEM = 'functions';

/** Each version of a namespace with the next one. */
export const pairsOf = memo((site: SiteContext): readonly Pair[] => {
  const scopes = [...site.namespaces.keys()].map((id) => scopeOf(site.library, id));
  return scopes.flatMap((old, index) => {
    const next = scopes[index + 1];
    return next?.namespace.name === old.namespace.name ? [{ site, old, new: next }] : [];
  });
});

/** Made when the first page needs it, as listing the parts must be cheap. */
export const comparisonOf = memo((pair: Pair): Comparison =>
  compareScopes(pair.old, pair.new, pair.site.options.notes),
);

export function pathOf({ site, old, new: current }: Pair, stem?: string): string {
  return comparePath(site.library, old.namespace.id, current.namespace.id, stem);
}

/** The path of each type's page, by the type's name. */
export const typePaths = memo((pair: Pair): ReadonlyMap<string, string> => {
  const names = [pair.old, pair.new].flatMap((scope) =>
    scope.namespace.entries
      .filter((entry) => isType(entry) && !isPlumbing(scope, entry))
      .map(({ name }) => name),
  );
  const give = nameGiver(['index', OTHERS_STEM]);
  const sorted = [...new Set(names)].sort(compareText);
  return new Map(sorted.map((name) => [name, pathOf(pair, give(safeName(name)))]));
});

export const isTypeRow = (row: EntryRow): boolean => isType(subjectOf(row).entry);

export const typeRows = memo(
  (pair: Pair): ReadonlyMap<string, EntryRow> =>
    new Map(
      comparisonOf(pair)
        .entries.filter(isTypeRow)
        .map((row) => [row.name, row]),
    ),
);

export interface Place {
  readonly row: Row;
  readonly path: string;
  /** The row's anchor. A type has a whole page, and so no anchor. */
  readonly anchor?: string;
}

export function addressOf({ path, anchor }: Place): string {
  return anchor === undefined ? path : `${path}#${anchor}`;
}

/** Rows have the anchors of the reference pages, except where the two versions' collide. */
export const placesOf = memo((pair: Pair): ReadonlyMap<Row, Place> => {
  const places = new Map<Row, Place>();
  const place = (rows: readonly Row[], path: string) => {
    const give = nameGiver();
    for (const row of rows) {
      const anchor = give(anchorOf(pair.site.library, subjectOf(row)) ?? 'row');
      places.set(row, { row, path, anchor });
    }
  };
  for (const [name, row] of typeRows(pair)) {
    const path = typePaths(pair).get(name);
    if (path === undefined) continue;
    places.set(row, { row, path });
    place(row.members, path);
  }
  place(
    comparisonOf(pair).entries.filter((row) => !isTypeRow(row)),
    pathOf(pair, OTHERS_STEM),
  );
  return places;
});

/** Where each symbol of either version is compared. */
export const placesByItem = memo((pair: Pair): ReadonlyMap<Entry | Member, Place> => {
  const byItem = new Map<Entry | Member, Place>();
  for (const place of placesOf(pair).values()) {
    const { row } = place;
    // A symbol's own row wins over a row that only shows it as the target of a move, or as the
    // inherited member that a new one replaces.
    if (row.old && !hasKind(row, 'added')) byItem.set(itemOf(row.old), place);
    if (row.new && !(hasKind(row, 'moved') && byItem.has(itemOf(row.new)))) {
      byItem.set(itemOf(row.new), place);
    }
  }
  return byItem;
});

/** The pairs that have a namespace on either side. */
export function pairsWith(site: SiteContext, id: string): Pair[] {
  return pairsOf(site).filter(
    (pair) => pair.old.namespace.id === id || pair.new.namespace.id === id,
  );
}

/**
 * The successor that a removed type is shown beside. It must be of the same sort, since an enum and
 * a class have no members to line up.
 */
export function successorTypeOf(row: EntryRow): Entry | undefined {
  const old = row.new ? undefined : row.old?.entry;
  const types = row.advice?.successors.flatMap(({ target }) =>
    target?.member ? [] : (target?.entry ?? []),
  );
  return (
    old &&
    types?.find(
      (type) =>
        isType(type) &&
        isCompound(type) === isCompound(old) &&
        isEnumeration(type) === isEnumeration(old),
    )
  );
}

const predecessorIndex = memo((pair: Pair) => {
  const index = new Map<Entry | undefined, { name: string; path: string }[]>();
  for (const [name, row] of typeRows(pair)) {
    const [successor, path] = [successorTypeOf(row), typePaths(pair).get(name)];
    if (!successor || path === undefined) continue;
    if (!index.get(successor)?.push({ name, path })) index.set(successor, [{ name, path }]);
  }
  return index;
});

/** The removed types that are shown beside this one, as their successor. */
export function predecessorsOf(
  pair: Pair,
  row: EntryRow,
): readonly { name: string; path: string }[] {
  return predecessorIndex(pair).get(row.new?.entry) ?? [];
}

/** The data behind the overview's search. */
export function changesPath(pair: Pair): string {
  return pathOf(pair, 'changes').replace(/\.html$/, '.js');
}
