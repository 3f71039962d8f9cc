import { findCName } from '../../markup/index.js';
import { wholeScopeOf } from '../../model/as-of.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { Scope } from '../../model/library.js';
import { findSymbol, symbolsOf } from '../../model/symbols.js';
import type { ChangeKind } from '../comparison.js';
import type { Note, PortingNotes, Recommendation, SuccessorNote } from './types.js';

interface Family {
  readonly pattern: string;
  readonly note: SuccessorNote;
}

/** The notes for one pair of versions, by old symbol. */
export interface NoteIndex {
  readonly successors: ReadonlyMap<string, SuccessorNote>;
  /** By symbol, and then by the type that it is used on. */
  readonly byReceiver: ReadonlyMap<string, ReadonlyMap<string, SuccessorNote>>;
  /** The notes with a `*` or with `kinds`, the most exact first. */
  readonly families: readonly Family[];
  readonly behaviour: ReadonlyMap<string, readonly Note[]>;
}

/**
 * Whether notes apply to a comparison. Includes count, since a library built on GTK inherits its
 * members.
 */
function isFor({ from, to }: PortingNotes, old: Scope, current: Scope): boolean {
  const sees = (scope: Scope, id: string) =>
    [...scope.visible.values()].some((each) => each.id === id);
  return sees(old, from) && sees(current, to);
}

const isPattern = (symbol: string): boolean => symbol.includes('*');

function matches(pattern: string, symbol: string): boolean {
  if (!isPattern(pattern)) return pattern === symbol;
  const first = pattern.slice(0, pattern.indexOf('*'));
  if (!symbol.startsWith(first)) return false;
  const middle = pattern.split('*').slice(1);
  const last = middle.pop() ?? '';
  let at = first.length;
  for (const part of middle) {
    at = symbol.indexOf(part, at);
    if (at === -1) return false;
    at += part.length;
  }
  return symbol.length - last.length >= at && symbol.endsWith(last);
}

/** The note on a symbol, or else on its family. With a kind, the note on that kind of change. */
export function noteOn(
  { successors, families }: NoteIndex,
  symbol: string,
  kind?: ChangeKind,
): SuccessorNote | undefined {
  const fits = ({ pattern, note }: Family) =>
    (kind ? note.kinds?.includes(kind) : !note.kinds) && matches(pattern, symbol);
  return (kind ? undefined : successors.get(symbol)) ?? families.find(fits)?.note;
}

/**
 * The type named in a spelling such as `GtkRadioButton:active`, if it inherits that property or
 * signal.
 */
function heirIn(scope: Scope, symbol: string): string | undefined {
  const owner = /^([^:]+)::?[^:]+$/.exec(symbol)?.[1];
  return owner !== undefined && findCName(scope, symbol) ? owner : undefined;
}

function indexBehaviour(files: readonly PortingNotes[], old: Scope): NoteIndex['behaviour'] {
  const written = new Map<string, Note[]>();
  for (const file of files) {
    for (const { symbols } of file.behaviour) for (const symbol of symbols) written.set(symbol, []);
    for (const note of file.behaviour) {
      for (const symbol of note.symbols) written.get(symbol)?.push(note);
    }
  }
  // An inherited member has no row on the type that inherits it, so that type carries the note.
  const behaviour = new Map<string, Set<Note>>();
  for (const [symbol, notes] of written) {
    const holder = findSymbol(old, symbol) ? symbol : (heirIn(old, symbol) ?? symbol);
    const held = behaviour.get(holder) ?? new Set();
    for (const note of notes) held.add(note);
    behaviour.set(holder, held);
  }
  return new Map([...behaviour].map(([symbol, notes]) => [symbol, [...notes]]));
}

/** What a later file says of a symbol replaces what an earlier one said. */
export function indexNotes(all: readonly PortingNotes[], old: Scope, current: Scope): NoteIndex {
  const files = all.filter((each) => isFor(each, old, current));
  const successors = new Map<string, SuccessorNote>();
  const byReceiver = new Map<string, Map<string, SuccessorNote>>();
  const families: Family[] = [];
  for (const { notes } of files) {
    for (const note of notes.filter(({ receivers }) => !receivers)) {
      for (const symbol of note.symbols) {
        if (note.kinds || isPattern(symbol)) families.unshift({ pattern: symbol, note });
        else {
          successors.set(symbol, note);
          byReceiver.delete(symbol);
        }
      }
    }
    for (const note of notes) {
      for (const symbol of note.receivers ? note.symbols : []) {
        const types = byReceiver.get(symbol) ?? new Map<string, SuccessorNote>();
        for (const type of note.receivers ?? []) types.set(type, note);
        byReceiver.set(symbol, types);
      }
    }
  }
  const exactness = ({ pattern }: Family) => pattern.replaceAll('*', '').length;
  families.sort((a, b) => exactness(b) - exactness(a));
  return { successors, byReceiver, families, behaviour: indexBehaviour(files, old) };
}

function has(scope: Scope, symbol: string): boolean {
  if (!isPattern(symbol)) return Boolean(findSymbol(scope, symbol) ?? heirIn(scope, symbol));
  return [...scope.visible.values()].some((namespace) =>
    [...symbolsOf(namespace).keys()].some((each) => matches(symbol, each)),
  );
}

/** Only the last of a note's recommendations has to hold in every release. */
const lastOf = (each: Recommendation): Recommendation =>
  each.otherwise ? lastOf(each.otherwise) : each;

/** Warnings about notes that can't apply: for other versions, or naming what doesn't exist. */
export function checkNotes(notes: PortingNotes, old: Scope, current: Scope): Diagnostic[] {
  const { file, from, to } = notes;
  if (!isFor(notes, old, current)) {
    const message = `these notes go from ${from} to ${to}, so they are not used`;
    const hint = `For this comparison, write from: ${old.namespace.id} and to: ${current.namespace.id}.`;
    return [{ code: 'unused-notes', file, message, hint }];
  }
  const absent = (scope: Scope, side: string, symbols: readonly string[], line: number) =>
    symbols
      .filter((symbol) => !scope.namespace.subset && !has(wholeScopeOf(scope), symbol))
      .map((symbol) => {
        const message = `the ${side} version has no ${symbol}`;
        return { code: 'unknown-note-symbol', file, line, symbol, message };
      });
  return [
    ...notes.notes.flatMap(({ symbols, receivers = [], line }) =>
      absent(old, 'old', [...symbols, ...receivers], line),
    ),
    ...notes.behaviour.flatMap(({ symbols, line }) => absent(old, 'old', symbols, line)),
    ...notes.notes.flatMap((note) => absent(current, 'new', lastOf(note).successors, note.line)),
  ];
}
