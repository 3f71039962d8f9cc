/** What goes into lists, dictionaries and plain objects, and what comes out. */
import type { Program } from './program.js';
import {
  cellIn,
  derived,
  follow,
  FOREIGN,
  newCollection,
  NOTHING,
  textsIn,
  union,
} from './values.js';
import type { Collection, Text, Value, Values } from './values.js';

/** No constructor takes more properties. A longer table is data, whose keys name nothing. */
const MOST_KEYS = 64;

/** The one collection that a place in the code makes, however often it runs. */
export function collectionAt(site: object, purpose = 'collection'): Collection {
  return derived(site, purpose, newCollection) as Collection;
}

export function store(
  program: Program,
  into: Collection,
  key: string | Text,
  values: Values,
): void {
  if (typeof key !== 'string') program.write(into.keys, [key], MOST_KEYS);
  const name = typeof key === 'string' ? key : key.text;
  const isKept = into.entries.size < MOST_KEYS || into.entries.has(name);
  program.write(cellIn(into.entries, isKept ? name : '*'), values);
  program.write(into.items, values);
}

export function entryOf(program: Program, { entries }: Collection, key: string): Values {
  return union(program.read(cellIn(entries, key)), program.read(cellIn(entries, '*')));
}

/** The items of collections: those under a key or at a position if one is given, or else all. */
export function itemsOf(program: Program, values: Values | undefined, key?: string): Values {
  return follow(values ?? NOTHING, (value) => {
    if (value.kind === 'foreign' || value.kind === 'text') return FOREIGN;
    if (value.kind !== 'collection') return NOTHING;
    return key === undefined ? program.read(value.items) : entryOf(program, value, key);
  });
}

export function keysOf(program: Program, values: Values): Text[] {
  return values.flatMap((value) =>
    value.kind === 'collection' ? textsIn(program.read(value.keys)) : [],
  );
}

/** Copies keyed entries, as `{ ...values }` and `**values` do. */
export function storeAll(program: Program, into: Collection, values: Values): void {
  for (const key of keysOf(program, values))
    store(program, into, key, itemsOf(program, values, key.text));
}

export function listAt(program: Program, site: object, items: Values): Value {
  const list = collectionAt(site);
  store(program, list, '*', items);
  return list;
}

export function tupleAt(program: Program, site: object, parts: readonly Values[]): Value {
  const tuple = collectionAt(site, 'tuple');
  parts.forEach((part, index) => store(program, tuple, String(index), part));
  return tuple;
}
