/** Makes the row for a symbol that is in both versions, only in the old, or only in the new. */
import { isCompound, isType, itemOf } from '../model/entries.js';
import { findEntry, qualifiedName, type Scope } from '../model/library.js';
import { findSymbol, followMove, symbolsOf } from '../model/symbols.js';
import type { Entry, Member, Target } from '../model/types.js';
import {
  adviceOnDeprecation,
  adviceOnLoss,
  adviceOnMove,
  notedAdvice,
  orGeneral,
} from './advice.js';
import { inheritedBy, isComplete, isInheritable, keyOf } from './api.js';
import { compareItems, describeKind } from './compare-items.js';
import { takesSameArguments } from './compare-signatures.js';
import {
  finding,
  type Advice,
  type ChangeKind,
  type Finding,
  type Row,
  type Sides,
} from './comparison.js';

/** The type whose members are being compared. */
export interface Owner {
  readonly old?: Entry;
  readonly new?: Entry;
  /** Why the type is gone, if it is. */
  readonly advice?: Advice;
}

const PART_OF_A_MOVE = new Set<ChangeKind>(['undeprecated', 'kind-changed']);

/** The symbol is one that C code writes, and not one made from the owner's name. */
function hasOwnSymbol({ kind }: Entry | Member): boolean {
  return kind !== 'property' && kind !== 'signal' && kind !== 'vfunc' && kind !== 'field';
}

function girName({ entry, member }: Target): string {
  return member ? `${qualifiedName(entry)}.${member.name}` : qualifiedName(entry);
}

function rowOf(sides: Sides, symbol: string, rest: Omit<Row, 'symbol' | 'behaviour'>): Row {
  return { symbol, ...rest, behaviour: sides.notes.behaviour.get(symbol) ?? [] };
}

/** `move` says how the two differ in place or name, if they do. */
export function pairedRow(sides: Sides, old: Target, current: Target, move?: Finding): Row {
  const [before, after] = [itemOf(old), itemOf(current)];
  if (!move && before.symbol !== after.symbol && hasOwnSymbol(before)) {
    move = finding('renamed', true, `is now ${after.symbol} in C`);
  }
  const differences = compareItems(sides, before, after);
  const findings = move
    ? [move, ...differences.filter(({ kind }) => !PART_OF_A_MOVE.has(kind))]
    : differences;
  const isDeprecated = after.deprecated && !before.deprecated;
  const advice =
    notedAdvice(sides, before.symbol) ??
    (isDeprecated ? adviceOnDeprecation(sides, current) : undefined) ??
    (move && adviceOnMove(current));
  const shown = findings.length > 0 ? advice : undefined;
  return rowOf(sides, before.symbol, { old, new: current, findings, advice: shown });
}

/** The same C symbol under another GIR name, as when a function becomes a method. */
function namesakeOf(scope: Scope, target: Target, find = findSymbol): Target | undefined {
  const item = itemOf(target);
  const found = hasOwnSymbol(item) ? find(scope, item.symbol) : undefined;
  if (!found || found.entry.kind === 'section') return undefined;
  const isLeaf = (each: Target) => each.member !== undefined || !isType(each.entry);
  const isElsewhere = found.entry.namespaceId !== scope.namespace.id;
  return isElsewhere || (isLeaf(found) && isLeaf(target)) ? followMove(scope, found) : undefined;
}

function relocation(sides: Sides, old: Target, current: Target): Finding | undefined {
  const [before, after] = [itemOf(old), itemOf(current)];
  if (before.kind === 'macro' || after.kind === 'macro') return undefined;
  const stub = old.member ? undefined : findEntry(sides.new.namespace, before.name);
  const keepsOldName = stub?.symbol === before.symbol;
  const staysPut = old.member ? old.entry.name === current.entry.name : !current.member;
  const kind =
    staysPut && current.entry.namespaceId === sides.new.namespace.id ? 'renamed' : 'moved';
  return finding(
    kind,
    !keepsOldName,
    `is now ${girName(current)} in bindings, not ${girName(old)}`,
  );
}

function inheritance(scope: Scope, type: Entry | undefined, member: Member | undefined) {
  if (!isCompound(type) || !member || !isInheritable(member)) return undefined;
  return inheritedBy(scope, type, keyOf(member));
}

function standsIn(sides: Sides, old: Target, current: Target): boolean {
  return !!old.member && !!current.member && takesSameArguments(sides, old.member, current.member);
}

/** The library's authors name another successor, so the inherited member only shares a name. */
function pointsElsewhere(advice: Advice | undefined, inherited: Target): boolean {
  const names = advice?.successors.flatMap(({ target }) => target?.member?.name ?? []) ?? [];
  return names.length > 0 && !names.includes(itemOf(inherited).name);
}

/** A subset shows that a symbol is gone only by a complete type, or by a note that says so. */
function isKnownGone(sides: Sides, symbol: string, owner: Owner): boolean {
  if (!sides.new.namespace.subset || (owner.new && isComplete(sides.new, owner.new))) return true;
  const note = sides.notes.successors.get(symbol);
  return note ? !note.successors.includes(symbol) : owner.advice !== undefined;
}

export function oldOnlyRow(sides: Sides, old: Target, owner: Owner = {}): Row {
  const item = itemOf(old);
  const namesake = namesakeOf(sides.new, old);
  if (namesake) return pairedRow(sides, old, namesake, relocation(sides, old, namesake));
  if (!isKnownGone(sides, item.symbol, owner)) {
    return rowOf(sides, item.symbol, { old, findings: [] });
  }
  const own = adviceOnLoss(sides, old);
  const inherited = inheritance(sides.new, owner.new, old.member);
  if (inherited && standsIn(sides, old, inherited) && !pointsElsewhere(own, inherited)) {
    const message = `now comes from ${inherited.entry.symbol}`;
    return pairedRow(sides, old, inherited, finding('moved', false, message));
  }
  const findings = [finding('removed', true, `the ${describeKind(item)} is gone`)];
  return rowOf(sides, item.symbol, { old, findings, advice: orGeneral(own, owner.advice) });
}

/** Undefined for a symbol that came from elsewhere in the old namespace, where its row is. */
export function newOnlyRow(sides: Sides, current: Target, owner: Owner = {}): Row | undefined {
  const item = itemOf(current);
  const inNamespace = (scope: Scope, symbol: string) => symbolsOf(scope.namespace).get(symbol);
  if (namesakeOf(sides.old, current, inNamespace)) return undefined;
  if (sides.old.namespace.subset && !(owner.old && isComplete(sides.old, owner.old))) {
    return rowOf(sides, item.symbol, { new: current, findings: [] });
  }
  const old = inheritance(sides.old, owner.old, current.member);
  const isStillInherited = inheritance(sides.new, owner.new, current.member) !== undefined;
  if (!old?.member || isStillInherited || !standsIn(sides, old, current)) {
    const findings = [finding('added', false, `the ${describeKind(item)} is new`)];
    return rowOf(sides, item.symbol, { new: current, findings });
  }
  const findings = [
    finding('added', false, `takes the place of ${old.member.symbol}, which was inherited`),
    ...compareItems(sides, old.member, item),
  ];
  return rowOf(sides, item.symbol, { old, new: current, findings });
}
