/** The items of a report's lists. Symbols about which the same is said share one item. */
import { plural } from '../../model/wording.js';
import {
  breaksOf,
  hasKind,
  statusOf,
  type Advice,
  type Audience,
  type EntryRow,
  type Finding,
  type Row,
  type Status,
  type Successor,
} from '../comparison.js';
import type { Note } from '../notes/types.js';

export interface Item {
  readonly status: Status;
  readonly symbols: readonly string[];
  /** A few words after the symbols. */
  readonly remark?: string;
  readonly messages: readonly string[];
  /** Left out where the heading already says so. */
  readonly breaks?: readonly Audience[];
  readonly advice?: Advice;
  /** Advice on single findings. */
  readonly further?: readonly Advice[];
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

/** `breaking`, `breaks C` or `breaks bindings`, or nothing. */
export function breakLabel(breaks: readonly Audience[] = []): string | undefined {
  if (breaks.length !== 1) return breaks.length > 0 ? 'breaking' : undefined;
  return breaks[0] === 'c' ? 'breaks C' : 'breaks bindings';
}

/** A label such as `deprecated since 4.10`, if the successor is deprecated. */
export function deprecationLabel({ deprecated }: Successor): string | undefined {
  return deprecated && (deprecated.since ? `deprecated since ${deprecated.since}` : 'deprecated');
}

/** The advice on a row's single findings, once each. What many rows share is `general`. */
export function furtherAdvice({ findings }: Row, withGeneral: boolean): Advice[] {
  const all = findings.flatMap(({ advice }) =>
    advice && (withGeneral || !advice.general) ? advice : [],
  );
  return [...new Map(all.map((advice) => [advice.note, advice])).values()];
}

function itemOf(row: Row, isDetailed: boolean): Item {
  const status = statusOf(row);
  const advice = row.advice?.general ? undefined : row.advice;
  const named = new Set(advice?.successors.map(({ symbol }) => symbol));
  const further = furtherAdvice(row, isDetailed).map((each) => {
    const successors = each.successors.filter(({ symbol }) => !named.has(symbol));
    for (const { symbol } of successors) named.add(symbol);
    return { ...each, successors };
  });
  return {
    status,
    symbols: [row.symbol],
    messages: messagesOf(row),
    breaks: status === 'removed' ? undefined : breaksOf(row),
    advice,
    further,
  };
}

/** A note on a kind of change, such as a library's new prefix, is said once in a list. */
function withoutRepeats(items: readonly Item[]): Item[] {
  const said = new Set<string | undefined>();
  return items.map((item) => {
    const further = item.further?.filter(
      ({ general, note, successors }) => !general || successors.length > 0 || !said.has(note),
    );
    for (const { note } of further ?? []) said.add(note);
    return { ...item, further };
  });
}

/** `sizeOf` gives the number of members that are folded into a row. */
export function itemsOf(
  rows: readonly Row[],
  isDetailed: boolean,
  sizeOf?: (row: Row) => number,
): Item[] {
  const alike = new Map<string, { item: Item; symbols: string[]; size: number }>();
  for (const row of rows) {
    const item = itemOf(row, isDetailed);
    const { messages, advice, breaks, further } = item;
    const key = JSON.stringify([
      messages,
      breaks,
      further?.map(({ note }) => note),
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
  return withoutRepeats([...items.filter((item) => !isBare(item)), ...items.filter(isBare)]);
}

/** The notes on a kind of change or on a lost supertype, each with all that it holds for. */
export function sharedItems(rows: readonly Row[]): Item[] {
  const byNote = new Map<string | undefined, { advice: Advice; symbols: string[] }>();
  for (const row of rows) {
    for (const advice of furtherAdvice(row, true)) {
      if (!advice.general || advice.source !== 'notes') continue;
      // The successor of a moved symbol is shown beside that symbol, so the shared item names none.
      const successors = row.advice?.source === 'files' ? [] : advice.successors;
      const group = byNote.get(advice.note) ?? { advice: { ...advice, successors }, symbols: [] };
      group.symbols.push(row.symbol);
      byNote.set(advice.note, group);
    }
  }
  return [...byNote.values()].map((group) => ({ status: 'changed', messages: [], ...group }));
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

export function typeItems(entry: EntryRow, isDetailed: boolean): Item[] {
  if (entry.findings.length === 0 || hasKind(entry, 'added')) return [];
  return [{ ...itemOf(entry, isDetailed), messages: hierarchyMessages(entry) }];
}

/** The successors worth naming: a symbol that stays is not its own. */
export function successorsOf({ symbols }: Item, advice: Advice | undefined): Successor[] {
  const own = new Set(symbols);
  return advice?.successors.filter(({ symbol }) => !own.has(symbol)) ?? [];
}

/** Whether a porting note says that a removed symbol has no successor. */
export function hasNoReplacement({ status, advice }: Item): boolean {
  const isAnswered = advice?.source === 'notes' && !advice.narrowed;
  return status === 'removed' && isAnswered && advice.successors.length === 0;
}
