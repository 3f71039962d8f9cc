/**
 * Finds some of a namespace's entries without reading the others. Unpacking all of GTK takes
 * longer than everything else that `show` does.
 */
import { allMembers, extraPropertiesOf } from './entries.js';
import { memo } from './memo.js';
import type { Entry, Namespace } from './types.js';

/** What is known of an entry before it is read. */
export interface Heading {
  readonly kind: Entry['kind'];
  readonly name: string;
  readonly shadows?: string;
}

/** A namespace's table of contents. Its lists are in the order of the entries. */
export interface Contents {
  readonly headings: readonly Heading[];
  /** The result of `symbolsDefinedBy` for each entry. */
  symbols(): readonly (readonly string[])[];
  entryAt(index: number): Entry;
}

/** The C spellings of an entry and of all that it holds. */
export function symbolsDefinedBy(entry: Entry): string[] {
  const items = [entry, ...allMembers(entry), ...extraPropertiesOf(entry)];
  const symbols = items.map(({ symbol }) => symbol);
  return 'gtypeName' in entry && entry.gtypeName ? [...symbols, entry.gtypeName] : symbols;
}

const stored = new WeakMap<Namespace, () => Contents>();

/** Attaches a stored table of contents. A namespace without one gets it from its entries. */
export function storeContents(namespace: Namespace, contents: () => Contents): void {
  stored.set(namespace, contents);
}

const contentsOf = memo(
  (namespace: Namespace): Contents =>
    stored.get(namespace)?.() ?? {
      headings: namespace.entries,
      symbols: () => namespace.entries.map(symbolsDefinedBy),
      entryAt: (index) => namespace.entries[index] as Entry,
    },
);

export function countEntries(namespace: Namespace): number {
  return contentsOf(namespace).headings.length;
}

export function entriesWhere(namespace: Namespace, test: (heading: Heading) => boolean): Entry[] {
  const { headings, entryAt } = contentsOf(namespace);
  return headings.flatMap((heading, index) => (test(heading) ? entryAt(index) : []));
}

function lookUpBy(
  keysOfEach: (contents: Contents) => readonly (readonly (string | undefined)[])[],
): (namespace: Namespace, key: string) => Entry[] {
  const indexOf = memo((namespace: Namespace) => {
    const positions = new Map<string | undefined, number[]>();
    keysOfEach(contentsOf(namespace)).forEach((keys, position) => {
      for (const key of keys) {
        const known = positions.get(key);
        if (!known) positions.set(key, [position]);
        else if (known.at(-1) !== position) known.push(position);
      }
    });
    return positions;
  });
  return (namespace, key) => indexOf(namespace).get(key)?.map(contentsOf(namespace).entryAt) ?? [];
}

/** The entries that have a GIR name, or that shadow the function of that name. */
export const entriesNamed = lookUpBy(({ headings }) =>
  headings.map(({ name, shadows }) => [name, shadows]),
);

/** The entries that have a C spelling, or that hold a member which has it. */
export const entriesDefining = lookUpBy((contents) => contents.symbols());
