import type { Diagnostic } from '../model/diagnostics.js';
import { isCompound } from '../model/entries.js';
import type { Scope } from '../model/library.js';
import { findSymbol, symbolsOf } from '../model/symbols.js';
import { offeredBy } from './api.js';
import type { Note, PortingNotes, SuccessorNote } from './notes.js';

/** The notes for one pair of versions, by old symbol. */
export interface NoteIndex {
  readonly successors: ReadonlyMap<string, SuccessorNote>;
  readonly behaviour: ReadonlyMap<string, readonly Note[]>;
}

function isFor({ from, to }: PortingNotes, old: Scope, current: Scope): boolean {
  return from === old.namespace.id && to === current.namespace.id;
}

/** The type in `GtkRadioButton:active`, if it inherits that property or signal. */
function heirIn(scope: Scope, symbol: string): string | undefined {
  const [, owner = '', colons, name] = /^([^:]+)(::?)([^:]+)$/.exec(symbol) ?? [];
  const type = symbolsOf(scope.namespace).get(owner)?.entry;
  const key = `${colons === ':' ? 'property' : 'signal'} ${name}`;
  return isCompound(type) && offeredBy(scope, type, key) ? owner : undefined;
}

/** What a later file says of a symbol replaces what an earlier one said. */
export function indexNotes(files: readonly PortingNotes[], old: Scope, current: Scope): NoteIndex {
  const successors = new Map<string, SuccessorNote>();
  const written = new Map<string, Note[]>();
  for (const file of files.filter((each) => isFor(each, old, current))) {
    for (const note of file.notes) for (const symbol of note.symbols) successors.set(symbol, note);
    for (const { symbols } of file.behaviour) for (const symbol of symbols) written.set(symbol, []);
    for (const note of file.behaviour) {
      for (const symbol of note.symbols) written.get(symbol)?.push(note);
    }
  }
  // An inherited member has no row on its heir, so the heir itself carries the note.
  const behaviour = new Map<string, Set<Note>>();
  for (const [symbol, notes] of written) {
    const holder = findSymbol(old, symbol) ? symbol : (heirIn(old, symbol) ?? symbol);
    const held = behaviour.get(holder) ?? new Set();
    for (const note of notes) held.add(note);
    behaviour.set(holder, held);
  }
  return {
    successors,
    behaviour: new Map([...behaviour].map(([symbol, notes]) => [symbol, [...notes]])),
  };
}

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
      .filter(() => !scope.namespace.subset)
      .filter((symbol) => !findSymbol(scope, symbol) && !heirIn(scope, symbol))
      .map((symbol) => {
        const message = `the ${side} version has no ${symbol}`;
        return { code: 'unknown-note-symbol', file, line, symbol, message };
      });
  return [
    ...[...notes.notes, ...notes.behaviour].flatMap((note) =>
      absent(old, 'old', note.symbols, note.line),
    ),
    ...notes.notes.flatMap((note) => absent(current, 'new', note.successors, note.line)),
  ];
}
