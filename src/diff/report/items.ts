/** The entries of a report's lists. Symbols of which the same is said share one. */
import { plural } from '../../model/wording.js';
import {
  hasKind,
  isBreaking,
  statusOf,
  type Advice,
  type EntryRow,
  type Finding,
  type Row,
  type Status,
} from '../comparison.js';
import type { Note } from '../notes.js';

export interface Item {
  readonly status: Status;
  readonly symbols: readonly string[];
  /** A few words after the symbols. */
  readonly remark?: string;
  readonly messages: readonly string[];
  /** Left out where the heading already says so. */
  readonly breaking?: boolean;
  readonly advice?: Advice;
  readonly children?: readonly Item[];
  /** Further symbols that the item stands for. */
  readonly folded?: readonly string[];
}

/** Leaves out what a list's heading says. */
export function messagesOf(row: Row): string[] {
  const isPlain = ({ kind }: Finding) =>
    kind === 'removed' || kind === 'no-longer-inherited' || (kind === 'added' && !row.old);
  return row.findings.filter((each) => !isPlain(each)).map(({ message }) => message);
}

function itemOf(row: Row): Item {
  const status = statusOf(row);
  return {
    status,
    symbols: [row.symbol],
    messages: messagesOf(row),
    breaking: status !== 'removed' && isBreaking(row),
    advice: row.advice?.general ? undefined : row.advice,
  };
}

/** `sizeOf` gives the number of members that are folded into a row. */
export function itemsOf(rows: readonly Row[], sizeOf?: (row: Row) => number): Item[] {
  const alike = new Map<string, { item: Item; symbols: string[]; size: number }>();
  for (const row of rows) {
    const item = itemOf(row);
    const { messages, advice } = item;
    const key = JSON.stringify([
      messages,
      advice?.note,
      advice?.successors.map(({ symbol }) => symbol),
    ]);
    const group = alike.get(key) ?? { item, symbols: [], size: 0 };
    group.symbols.push(row.symbol);
    group.size += sizeOf?.(row) ?? 0;
    alike.set(key, group);
  }
  const items = [...alike.values()].map(({ item, symbols, size }) => ({
    ...item,
    symbols,
    remark: size > 0 ? plural(size, 'member') : undefined,
  }));
  const isBare = ({ messages, advice }: Item) => messages.length === 0 && !advice;
  return [...items.filter((item) => !isBare(item)), ...items.filter(isBare)];
}

export function behaviourItems(rows: readonly Row[]): Item[] {
  const notes = new Set<Note>(rows.flatMap(({ behaviour }) => behaviour));
  return [...notes].map(({ symbols, note, example }) => ({
    status: 'changed',
    symbols,
    messages: [],
    advice: { source: 'notes', successors: [], note, example },
  }));
}

/** A type's own changes as sentences, with all its interface changes in two of them. */
function hierarchyMessages({ findings }: Row): string[] {
  const sentences = new Map<Finding | string, string>();
  for (const each of findings) {
    if (each.kind === 'removed' || each.kind === 'added') continue;
    const key = each.subject === undefined ? each : each.kind;
    const earlier = sentences.get(key);
    sentences.set(key, earlier ? `${earlier}, ${each.subject}` : each.message);
  }
  return [...sentences.values()];
}

export function typeItems(entry: EntryRow): Item[] {
  if (entry.findings.length === 0 || hasKind(entry, 'added')) return [];
  return [{ ...itemOf(entry), messages: hierarchyMessages(entry) }];
}

/** The successors worth naming: a symbol that stays is not its own. */
export function successorsOf({ advice, symbols }: Item): string[] {
  const own = new Set(symbols);
  return advice?.successors.map(({ symbol }) => symbol).filter((each) => !own.has(each)) ?? [];
}

/** Somebody looked for a successor, and there is none. */
export function hasNoReplacement({ status, advice }: Item): boolean {
  return status === 'removed' && advice?.source === 'notes' && advice.successors.length === 0;
}
