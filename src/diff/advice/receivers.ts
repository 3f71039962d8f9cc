/** Advice on a member, fitted to the type that it is used on. */
import { ancestorsOf, supertypesOf } from '../../model/ancestry.js';
import { isCompound } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import type { Compound, Member, Target } from '../../model/types.js';
import { fromNote, notedAdvice, successorAt } from './find.js';
import { isInheritable, keyOf, offeredBy } from '../compare/api.js';
import { supertypeNames } from '../compare/hierarchies.js';
import { takesSameArguments } from '../compare/signatures.js';
import { typeKey } from '../compare/types.js';
import type { Advice, Sides, Successor } from '../comparison.js';

/** A type that inherits a member, as it is in each of the two versions. */
export interface Heir {
  readonly old: Compound;
  readonly new: Compound;
}

/** What follows a type's name in the spelling of a property or signal: `:name` or `::name`. */
export function suffixOf(member: Member): string | undefined {
  const { kind, name } = member;
  if ('role' in member) return undefined;
  return kind === 'property' ? `:${name}` : kind === 'signal' ? `::${name}` : undefined;
}

/**
 * The note on a member as spelt with the heir's name, or on the property that it gets or sets. A
 * removed type that is compared with its successor shares the successor's notes.
 */
function adviceBySpelling(sides: Sides, heir: Heir, member: Member): Advice | undefined {
  const accessed =
    member.kind === 'method'
      ? (member.getsProperty ?? member.setsProperty ?? /^[gs]et_(.+)/.exec(member.name)?.[1])
      : undefined;
  const suffix = accessed ? `:${accessed.replaceAll('_', '-')}` : suffixOf(member);
  if (suffix === undefined) return undefined;
  const spellings = [heir.old, heir.new].map(({ symbol }) => symbol + suffix);
  const noted = spellings.find((each) => sides.notes.successors.has(each));
  return noted === undefined ? undefined : notedAdvice(sides, noted);
}

/** The note whose `receivers` name the type, or else the nearest of its supertypes. */
export function adviceByReceiver(sides: Sides, type: Compound, member: Member): Advice | undefined {
  const notes = sides.notes.byReceiver.get(member.symbol);
  const nearest =
    notes && [type, ...supertypesOf(sides.old, type)].find((each) => notes.has(each.symbol));
  const note = nearest && notes.get(nearest.symbol);
  return note && fromNote(sides, note);
}

/** What a note says of a member on this type in particular. */
export function adviceForHeir(sides: Sides, heir: Heir, member: Member): Advice | undefined {
  const advice = adviceByReceiver(sides, heir.old, member);
  return advice
    ? (onlyOffered(sides, heir, advice) ?? advice)
    : adviceBySpelling(sides, heir, member);
}

const instanceMember = ({ target }: Successor): Member | undefined =>
  target?.member && isInheritable(target.member) ? target.member : undefined;

/** The heir's own form of a successor: `set_child` is the same call on any type that has it. */
function offeredLike(sides: Sides, heir: Heir, successor: Successor): Target | undefined {
  const member = instanceMember(successor);
  const offered = member && offeredBy(sides.new, heir.new, keyOf(member));
  const within = { ...sides, old: sides.new };
  return member && offered?.member && takesSameArguments(within, member, offered.member)
    ? offered
    : undefined;
}

function onlyOffered(sides: Sides, heir: Heir, advice: Advice): Advice | undefined {
  const offered = advice.successors.flatMap((each) => offeredLike(sides, heir, each) ?? []);
  const distinct = new Map(offered.map(successorAt).map((each) => [each.symbol, each]));
  return distinct.size > 0 ? { ...advice, successors: [...distinct.values()] } : undefined;
}

/** Whether two classes share an ancestor outside GObject, as two widgets do. */
function areCousins(scope: Scope, type: Compound, other: Compound): boolean {
  const ancestors = ancestorsOf(scope, type).filter(({ namespace }) => namespace !== 'GObject');
  return ancestorsOf(scope, other).some((each) => ancestors.includes(each));
}

/**
 * Fits the advice on a member of `from` to the heir that lost it. Successors on other types that
 * lost the member are dropped, but those on a helper, such as a controller, are kept.
 */
export function fitted(
  sides: Sides,
  heir: Heir,
  from: Compound,
  advice: Advice | undefined,
): Advice | undefined {
  if (!advice) return undefined;
  const offered = onlyOffered(sides, heir, advice);
  if (offered) return offered;
  const was = supertypeNames(sides.old, heir.old);
  const owners = advice.successors.map((each) => instanceMember(each) && each.target?.entry);
  if (owners.some((owner) => owner && was.has(typeKey(sides.new, owner)))) return undefined;
  const successors = advice.successors.filter((_, index) => {
    const owner = owners[index];
    if (isCompound(owner) && areCousins(sides.new, heir.new, owner)) return false;
    const before = owner && findType(sides.old, owner);
    return !isCompound(before) || !supertypesOf(sides.old, before).includes(from);
  });
  return successors.length < owners.length ? { ...advice, successors, narrowed: true } : advice;
}
