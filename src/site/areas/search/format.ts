/** The search index, as the site writes it and the browser reads it. */

/** A type is followed by its members, whose `path` is only an anchor on its page. */
export type Row = readonly [
  name: string,
  symbol: string,
  kind: string,
  path: string,
  deprecated: 0 | 1,
  summary?: string,
  /** The paths of the types whose members it inherits, nearest first. */
  supertypes?: readonly string[],
];

/** A namespace's rows. Each language has a file of names beside it, one for each row. */
export interface Shard {
  readonly id: string;
  readonly name: string;
  readonly label: string;
  readonly path: string;
  /** Breaks ties: inputs come before their includes, and newer versions before older ones. */
  readonly weight: number;
}

/** A hit that is no GIR symbol. */
export interface SearchEntry {
  readonly name: string;
  /** One or two words: `guide`, `function`. */
  readonly kind: string;
  /** The text shown where a symbol has its version, such as `GJS`. */
  readonly label: string;
  /** With its anchor, if it has one. */
  readonly path: string;
  readonly summary?: string;
}

/** A stretch of a guide, from one heading to the next. `name` is the heading. */
export interface Passage extends SearchEntry {
  /** The guide's title, unless that is the `name`. */
  readonly within?: string;
  readonly text: string;
}

export type Manifest = readonly [shards: readonly Shard[], others: readonly SearchEntry[]];
