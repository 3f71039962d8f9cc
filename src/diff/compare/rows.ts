/** Makes the row for a symbol that is in both versions, only in the old, or only in the new. */
import { findMember, isCompound, isType, itemOf } from '../../model/entries.js';
import { findEntry, findType, qualifiedName, type Scope } from '../../model/library.js';
import { findOwnSymbol, findSymbol, followMove } from '../../model/symbols.js';
import type { Entry, Member, Target } from '../../model/types.js';
import {
  adviceOnDeprecation,
  adviceOnLoss,
  adviceOnMove,
  fromNote,
  notedAdvice,
  orGeneral,
} from '../advice/find.js';
import { inheritedBy, isComplete, isInheritable, keyOf, offeredBy, typesByGetter } from './api.js';
import { compareItems, describeKind } from './items.js';
import { takesSameArguments } from './signatures.js';
import {
  BINDINGS_ONLY,
  C_ONLY,
  finding,
  sparing,
  type Advice,
  type ChangeKind,
  type Finding,
  type Row,
  type Sides,
} from '../comparison.js';
import { noteOn } from '../notes/lookup.js';

/** The type whose members are being compared. */
export interface Owner {
  readonly old?: Entry;
  readonly new?: Entry;
  /** Why the type is gone, if it is. */
  readonly advice?: Advice;
}

/** Kinds of change that get their own advice, since a note on a type seldom covers them. */
const APART = new Set<ChangeKind>(['modifier-changed', 'interface-removed']);

const PART_OF_A_MOVE = new Set<ChangeKind>(['undeprecated', 'kind-changed']);

/** Whether an item's symbol is a real C identifier, rather than one made from its owner's name. */
function hasOwnSymbol({ kind }: Entry | Member): boolean {
  return kind !== 'property' && kind !== 'signal' && kind !== 'vfunc' && kind !== 'field';
}

function girName({ entry, member }: Target): string {
  return member ? `${qualifiedName(entry)}.${member.name}` : qualifiedName(entry);
}

/** A change to a symbol that is not introspectable breaks no binding, since none could call it. */
function forItsUsers(old: Target | undefined, each: Finding): Finding {
  const isOnlyInC = old && (itemOf(old).notIntrospectable || old.entry.notIntrospectable);
  return isOnlyInC && each.breaks.length > 1 ? sparing('bindings', each) : each;
}

function rowOf(sides: Sides, symbol: string, rest: Omit<Row, 'symbol' | 'behaviour'>): Row {
  const findings = rest.findings.map((each) => forItsUsers(rest.old, each));
  return { symbol, ...rest, findings, behaviour: sides.notes.behaviour.get(symbol) ?? [] };
}

/** For a break without a note: the note on the supertype that went, or on that kind of change. */
function sharedAdvice(sides: Sides, old: Target, { kind, subject }: Finding): Advice | undefined {
  const { entry } = old;
  const parent = isCompound(entry) && entry.parent && findType(sides.old, entry.parent);
  const isParentGone = kind === 'parent-changed' && parent && !findType(sides.new, parent);
  const lost = kind === 'interface-removed' ? subject : isParentGone ? parent.symbol : undefined;
  const note =
    (lost === undefined ? undefined : noteOn(sides.notes, lost)) ??
    noteOn(sides.notes, itemOf(old).symbol, kind);
  return note && { ...fromNote(sides, note), general: true };
}

/** `move` says how the two differ in place or name, if they do. */
export function pairedRow(sides: Sides, old: Target, current: Target, move?: Finding): Row {
  const [before, after] = [itemOf(old), itemOf(current)];
  if (!move && before.symbol !== after.symbol && hasOwnSymbol(before)) {
    const keepsNamespace = old.entry.namespace === current.entry.namespace;
    move = finding('renamed', !keepsNamespace || C_ONLY, `is now ${after.symbol} in C`);
  }
  const differences = compareItems(sides, before, after, current.entry);
  const found = move
    ? [move, ...differences.filter(({ kind }) => !PART_OF_A_MOVE.has(kind))]
    : differences;
  if (found.length === 0) return rowOf(sides, before.symbol, { old, new: current, findings: [] });

  const breaks = found.some(({ breaking }) => breaking);
  // A note on a family of symbols applies only to those of them that break.
  const hasNote = breaks || sides.notes.successors.has(before.symbol);
  const noted = hasNote ? notedAdvice(sides, before.symbol) : undefined;
  const isDeprecated = after.deprecated && !before.deprecated;
  const deprecation = isDeprecated ? adviceOnDeprecation(sides.new, current) : undefined;
  const moved = move && adviceOnMove(current);
  const ownAdvice = (each: Finding): Advice | undefined => {
    // A note on how to keep calling something doesn't say what replaces it.
    if (each.kind === 'deprecated')
      return breaks && noted && !leadsAway(noted, after) ? deprecation : undefined;
    const shared =
      each.breaking && (!noted || APART.has(each.kind))
        ? sharedAdvice(sides, old, each)
        : undefined;
    return shared && moved ? { ...shared, successors: moved.successors } : shared;
  };
  const findings = found.map((each) => {
    const advice = ownAdvice(each);
    return advice ? { ...each, advice } : each;
  });
  const advice = noted ?? deprecation ?? moved;
  return rowOf(sides, before.symbol, { old, new: current, findings, advice });
}

function leadsAway({ successors }: Advice, item: Entry | Member): boolean {
  return successors.some(({ symbol, deprecated }) => symbol !== item.symbol && !deprecated);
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
    !keepsOldName && BINDINGS_ONLY,
    `is now ${girName(current)} in bindings, not ${girName(old)}`,
  );
}

function inheritance(scope: Scope, type: Entry | undefined, member: Member | undefined) {
  if (!isCompound(type) || !member || !isInheritable(member)) return undefined;
  return inheritedBy(scope, type, keyOf(member));
}

/** The signal that remains when its default handler can no longer be overridden. */
function signalFor(scope: Scope, type: Entry | undefined, item: Entry | Member) {
  if (!isCompound(type) || item.kind !== 'vfunc') return undefined;
  return offeredBy(scope, type, `signal ${item.name.replaceAll('_', '-')}`);
}

function standsIn(sides: Sides, old: Target, current: Target): boolean {
  return !!old.member && !!current.member && takesSameArguments(sides, old.member, current.member);
}

/**
 * Whether the advice names another successor, in which case the inherited member only shares a
 * name.
 */
function pointsElsewhere(advice: Advice | undefined, inherited: Target): boolean {
  const names = advice?.successors.flatMap(({ target }) => target?.member?.name ?? []) ?? [];
  return names.length > 0 && !names.includes(itemOf(inherited).name);
}

/**
 * Whether a missing symbol is known to be gone. If the new side is a subset, that takes a complete
 * type or a note that says so.
 */
function isKnownGone(sides: Sides, symbol: string, owner: Owner): boolean {
  if (!sides.new.namespace.subset || (owner.new && isComplete(sides.new, owner.new))) return true;
  const note = noteOn(sides.notes, symbol);
  return note ? !note.successors.includes(symbol) : owner.advice !== undefined;
}

/** Some symbols leave the file and stay in the headers, so that only bindings lose them. */
function removalOf(scope: Scope, item: Entry | Member, owner: Owner): Finding {
  if (item.kind === 'field' && owner.new && findMember(owner.new, 'field', item.name)) {
    return finding('removed', BINDINGS_ONLY, 'the field is now private');
  }
  const registered = item.kind === 'function' && typesByGetter(scope.namespace).get(item.symbol);
  return registered
    ? finding('removed', BINDINGS_ONLY, `the function now registers ${registered.symbol}`)
    : finding('removed', true, `the ${describeKind(item)} is gone`);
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
    // In C, the name of a method or virtual function includes its type's, so a move breaks C code.
    const isSpeltWithType = item.kind === 'method' || item.kind === 'vfunc';
    return pairedRow(sides, old, inherited, finding('moved', isSpeltWithType && C_ONLY, message));
  }
  const removal = removalOf(sides.new, item, owner);
  const ofKind = noteOn(sides.notes, item.symbol, 'removed');
  const signal = own ? undefined : signalFor(sides.new, owner.new, item);
  const general = owner.advice ?? (ofKind && fromNote(sides, ofKind));
  const advice = signal ? adviceOnMove(signal) : orGeneral(own, general);
  return rowOf(sides, item.symbol, { old, findings: [removal], advice });
}

/** Undefined for a symbol that came from elsewhere in the old namespace, where its row is. */
export function newOnlyRow(sides: Sides, current: Target, owner: Owner = {}): Row | undefined {
  const item = itemOf(current);
  // Child and style properties are known only for GTK 3, so an older version may have had this one.
  if (item.kind === 'property' && item.role) return undefined;
  const inNamespace = (scope: Scope, symbol: string) => findOwnSymbol(scope.namespace, symbol);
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
    ...compareItems(sides, old.member, item).map((each) => {
      const advice =
        each.breaking && (notedAdvice(sides, item.symbol) ?? sharedAdvice(sides, current, each));
      return advice ? { ...each, advice } : each;
    }),
  ];
  return rowOf(sides, item.symbol, { old, new: current, findings });
}
