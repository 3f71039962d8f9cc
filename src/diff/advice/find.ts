/** Finds what to write instead of a symbol: in the notes, and then in the files. */
import { findCName } from '../../markup/index.js';
import { itemOf } from '../../model/entries.js';
import { findEntry, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import { findSymbol } from '../../model/symbols.js';
import type { Deprecation, Doc, Target } from '../../model/types.js';
import { familyOf } from '../compare/api.js';
import type { Advice, Finding, Row, Sides, Successor } from '../comparison.js';
import { recommendedBy } from './deprecation-text.js';
import { noteOn } from '../notes/lookup.js';
import type { Recommendation, SuccessorNote } from '../notes/types.js';

/** Where a symbol's deprecation is stated. A deprecated type may have functions that live on. */
function deprecatedPart(target: Target): Target {
  const { entry, member } = target;
  return !member || member.deprecated || member.kind === 'function' ? target : { entry };
}

/** A symbol's own deprecation, or that of the type without which it can't be used. */
export function deprecationOf(target: Target): Deprecation | undefined {
  return itemOf(deprecatedPart(target)).deprecated;
}

export function successorAt(target: Target): Successor {
  return { symbol: itemOf(target).symbol, target, deprecated: deprecationOf(target) };
}

function successorNamed(scope: Scope, symbol: string): Successor {
  const target = findSymbol(scope, symbol) ?? findCName(scope, symbol);
  return target ? { ...successorAt(target), symbol } : { symbol };
}

/**
 * The first of a note's recommendations whose successors the new version has. Symbols that share a
 * note share one object, by which reports group them.
 */
export const fromNote = memo2((sides: Sides, written: SuccessorNote): Advice => {
  const { subset, asOf } = sides.new.namespace;
  function resolve({ note, example, successors, otherwise }: Recommendation): Advice {
    const named = successors.map((symbol) => successorNamed(sides.new, symbol));
    const present = named.filter(({ target }) => target);
    const isLacking = !subset && present.length < named.length;
    if (isLacking && otherwise) return resolve(otherwise);
    const advice = { source: 'notes', note, example, symbols: written.symbols } as const;
    return isLacking && asOf !== undefined
      ? { ...advice, successors: present, narrowed: true }
      : { ...advice, successors: named };
  }
  return resolve(written);
});

export function notedAdvice(sides: Sides, symbol: string): Advice | undefined {
  const note = noteOn(sides.notes, symbol);
  return note && fromNote(sides, note);
}

function fromDeprecation(scope: Scope, target: Target, source: Advice['source'], doc: Doc): Advice {
  const { namespace, name } = target.entry;
  const owner = findEntry(scope.visible.get(namespace) ?? scope.namespace, name);
  const named = recommendedBy({ scope, owner }, doc.text).map(successorAt);
  const distinct = new Map(named.map((successor) => [successor.symbol, successor]));
  distinct.delete(itemOf(target).symbol);
  return { source, successors: [...distinct.values()], note: doc.text.trim(), quotes: target };
}

/** The advice for a symbol that is gone: its porting note, or else its old deprecation text. */
export function adviceOnLoss(sides: Sides, old: Target): Advice | undefined {
  const { symbol, deprecated } = itemOf(old);
  const doc = deprecated?.doc;
  return (
    notedAdvice(sides, symbol) ?? (doc && fromDeprecation(sides.new, old, 'old-deprecation', doc))
  );
}

/** For a symbol that its scope deprecates: its own deprecation text, or else its type's. */
export function adviceOnDeprecation(scope: Scope, current: Target): Advice | undefined {
  const doc = itemOf(current).deprecated?.doc;
  if (doc) return fromDeprecation(scope, current, 'new-deprecation', doc);
  const general = current.member && adviceOnDeprecation(scope, { entry: current.entry });
  return general && { ...general, general: true };
}

export function adviceOnMove(current: Target): Advice {
  return { source: 'files', successors: [successorAt(current)] };
}

/**
 * A member's advice, or else its type's. A deprecation text that names nothing current in the new
 * version is out of date, so a note on the type is better.
 */
export function orGeneral(
  own: Advice | undefined,
  general: Advice | undefined,
): Advice | undefined {
  const isStale =
    own?.source === 'old-deprecation' && own.successors.every(({ deprecated }) => deprecated);
  if (own && !(isStale && general?.source === 'notes')) return own;
  return general && { ...general, general: true };
}

/**
 * One note may pair `Foo:x` with `Bar:x` and `Foo:y` with `Bar:y`. This drops the successors that
 * belong to the note's other symbols.
 */
function withoutOthers({ successors, symbols = [] }: Advice, own: string): readonly Successor[] {
  const pairs = (symbol: string, { target }: Successor) => {
    const name = target?.member?.name;
    return name !== undefined && [...'_:.'].some((mark) => symbol.endsWith(mark + name));
  };
  if (!successors.some((each) => pairs(own, each))) return successors;
  return successors.filter(
    (each) => pairs(own, each) || !symbols.some((other) => pairs(other, each)),
  );
}

/**
 * A getter, a setter and a property may share a note, so the successor most like `old` goes first.
 */
function ordered(advice: Advice, old: Target | undefined): Advice {
  if (!old || advice.general || advice.successors.length < 2) return advice;
  const verb = (target: Target) => itemOf(target).name.split('_', 1)[0];
  const likeness = ({ target, deprecated }: Successor) => {
    if (deprecated) return -1;
    if (!target || familyOf(itemOf(target)) !== familyOf(itemOf(old))) return 0;
    return 1 + Number(verb(target) === verb(old));
  };
  const successors = withoutOthers(advice, itemOf(old).symbol);
  return { ...advice, successors: successors.toSorted((a, b) => likeness(b) - likeness(a)) };
}

/** The advice on a row or one of its findings, with the closest successor first. */
export function adviceOf(row: Row, finding?: Finding): Advice | undefined {
  const advice = finding
    ? (finding.advice ?? row.advice)
    : (row.advice ?? row.findings.find((each) => each.advice)?.advice);
  return advice && ordered(advice, row.old);
}

export function successorsFor(row: Row): readonly Successor[] {
  return row.advice ? ordered(row.advice, row.old).successors : [];
}
