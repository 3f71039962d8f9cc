import type { Row, SearchEntry, Shard } from './format.js';

export interface Hit extends SearchEntry {
  /** The C spelling, where `name` is another. */
  readonly symbol?: string;
  readonly deprecated?: boolean;
}

/** A hit with what it is matched by. Every key is `normalised`. */
export interface Candidate {
  readonly hit: Hit;
  /** The key of its own name, such as `setoffset`. */
  readonly own: string;
  /** The key of its name with its owner's, such as `popoversetoffset`. */
  readonly qualified: string;
  /** All its names, and its version, each between spaces. */
  readonly keys: string;
  /** Its words as written, for telling where one starts. */
  readonly written: string;
  readonly weight: number;
  /** A symbol's C spelling. */
  readonly symbol?: string;
  /** For a member, the path of its type. */
  readonly owner?: string;
  /** For a type, the paths of the types whose members it inherits, nearest first. */
  readonly supertypes?: readonly string[];
}

export interface Scored {
  readonly candidate: Candidate;
  readonly score: number;
}

/** Drops what languages disagree on, so that `setOffset` equals `set_offset`. */
export function normalised(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Leaves out a term that only names the candidate's version, as in `gtk3 popover`. */
export function withoutVersion({ keys }: Candidate, terms: readonly string[]): string[] {
  const version = keys.slice(keys.lastIndexOf(' ', keys.length - 2));
  return terms.filter((term) => !(/\d/.test(term) && version.includes(term)));
}

const KIND_WEIGHTS = new Map([
  ['class', 14],
  ['interface', 14],
  ['enumeration', 12],
  ['flags', 12],
  ['struct', 9],
  ['property', 6],
  ['signal', 6],
  ['virtual function', -2],
  ['field', -8],
  ['macro', -4],
  ['value', 0],
  ['constant', -2],
]);

const weightOf = (kind: string): number => KIND_WEIGHTS.get(kind) ?? 5;

/**
 * How likely each type is to be wanted, by its path. A large type is likelier, and one whose
 * methods are all deprecated is out of use, though its file may not say so.
 */
function standingsOf(rows: readonly Row[]): Map<string, number> {
  const types: { path: string; members: Row[] }[] = [];
  for (const row of rows) {
    if (row[3].startsWith('#')) types.at(-1)?.members.push(row);
    else types.push({ path: row[3], members: [] });
  }
  return new Map(
    types.map(({ path, members }) => {
      const methods = members.filter(([, , kind]) => kind === 'method');
      const isDisused = methods.length > 0 && methods.every(([, , , , deprecated]) => deprecated);
      return [path, Math.min(members.length, 150) / 300 - Number(isDisused)];
    }),
  );
}

/** `names` are the reader's language's, and `here` is where the reader is, which breaks ties. */
export function symbolCandidates(
  shard: Shard,
  rows: readonly Row[],
  names: readonly (string | 0)[],
  here: { readonly namespace?: string; readonly page?: string },
): Candidate[] {
  const [namespace, version] = [normalised(shard.name), normalised(shard.label)];
  const standings = standingsOf(rows);
  let owner = { name: '', key: '', path: '' };
  return rows.map(([girName, symbol, kind, place, deprecated, summary, supertypes], index) => {
    const isMember = place.startsWith('#');
    const own = normalised(girName);
    if (!isMember) owner = { name: girName, key: own, path: place };
    const qualified = isMember ? owner.key + own : own;
    const name = names[index] || symbol;
    const path = isMember ? owner.path + place : place;
    const nearness = (shard.id === here.namespace ? 4 : 0) + (owner.path === here.page ? 3 : 0);
    const standing = (standings.get(owner.path) ?? 0) - deprecated * 5;
    const isInternal = kind === 'struct' && /.(Class|Iface|Interface|Private)$/.test(girName);
    return {
      hit: {
        name,
        symbol: name.startsWith(symbol) ? undefined : symbol,
        kind,
        label: shard.label,
        path,
        summary,
        deprecated: deprecated === 1,
      },
      own,
      qualified,
      keys: ` ${namespace}${qualified} ${normalised(symbol)} ${normalised(name)} ${version} `,
      written: `${owner.name} ${girName} ${name}`,
      weight: (isInternal ? -10 : weightOf(kind)) + shard.weight + nearness + standing,
      symbol,
      owner: isMember ? owner.path : undefined,
      supertypes,
    };
  });
}

export function otherCandidate(hit: SearchEntry): Candidate {
  const qualified = normalised(hit.name);
  return {
    hit,
    own: normalised(
      (hit.kind === 'namespace' ? hit.name.split('-')[0] : hit.name.split('.').at(-1)) ?? '',
    ),
    qualified,
    keys: ` ${qualified} ${normalised(hit.label)} `,
    written: hit.name,
    weight: Math.min(weightOf(hit.kind), 6),
  };
}
