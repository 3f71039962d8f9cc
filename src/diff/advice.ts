/** Finds what to write instead of a symbol: in the notes, and then in the files. */
import { itemOf } from '../model/entries.js';
import { memo2 } from '../model/memo.js';
import { findSymbol } from '../model/symbols.js';
import type { Doc, Target } from '../model/types.js';
import { familyOf } from './api.js';
import type { Advice, Row, Sides, Successor } from './comparison.js';
import { recommendedBy } from './deprecation-text.js';
import type { SuccessorNote } from './notes.js';

export function successorAt(target: Target): Successor {
  return { symbol: itemOf(target).symbol, target };
}

/** Symbols that share a note share one object, by which reports group them. */
const fromNote = memo2((sides: Sides, { successors, note, example }: SuccessorNote): Advice => ({
  source: 'notes',
  successors: successors.map((symbol) => ({ symbol, target: findSymbol(sides.new, symbol) })),
  note,
  example,
}));

export function notedAdvice(sides: Sides, symbol: string): Advice | undefined {
  const note = sides.notes.successors.get(symbol);
  return note && fromNote(sides, note);
}

function fromDeprecation(sides: Sides, target: Target, source: Advice['source'], doc: Doc): Advice {
  const { symbol } = itemOf(target);
  const named = recommendedBy(sides.new, doc.text).map(successorAt);
  const distinct = new Map(named.map((successor) => [successor.symbol, successor]));
  distinct.delete(symbol);
  return { source, successors: [...distinct.values()], note: doc.text.trim(), quotes: target };
}

/** For a symbol that is gone. */
export function adviceOnLoss(sides: Sides, old: Target): Advice | undefined {
  const { symbol, deprecated } = itemOf(old);
  const doc = deprecated?.doc;
  return notedAdvice(sides, symbol) ?? (doc && fromDeprecation(sides, old, 'old-deprecation', doc));
}

/** For a symbol that the new version deprecates. */
export function adviceOnDeprecation(sides: Sides, current: Target): Advice | undefined {
  const doc = itemOf(current).deprecated?.doc;
  return doc && fromDeprecation(sides, current, 'new-deprecation', doc);
}

export function adviceOnMove(current: Target): Advice {
  return { source: 'files', successors: [successorAt(current)] };
}

/**
 * A member's advice, or else its type's. A deprecation text that names nothing in the new version
 * is out of date, so a note on the type is better.
 */
export function orGeneral(
  own: Advice | undefined,
  general: Advice | undefined,
): Advice | undefined {
  const isStale = own?.source === 'old-deprecation' && own.successors.length === 0;
  if (own && !(isStale && general?.source === 'notes')) return own;
  return general && { ...general, general: true };
}

/** A getter, a setter and a property may share a note. Each puts its own counterpart first. */
export function successorsFor({ advice, old }: Row): readonly Successor[] {
  const successors = advice?.successors ?? [];
  if (!old || advice?.general || successors.length < 2) return successors;
  const verb = (target: Target) => itemOf(target).name.split('_', 1)[0];
  const likeness = ({ target }: Successor) =>
    target && familyOf(itemOf(target)) === familyOf(itemOf(old))
      ? 1 + Number(verb(target) === verb(old))
      : 0;
  return successors.toSorted((a, b) => likeness(b) - likeness(a));
}
