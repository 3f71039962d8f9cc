/** Which member holds each name of a type, as GJS resolves it. */
import { typeStructOf } from '../../model/ancestry.js';
import { allMembers, isCompound, isEnumeration } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Compound, Entry, Member } from '../../model/types.js';
import { namesAdded } from './additions.js';
import { isTypeOnly, ODD_NAME, REPLACED, whyNotCompiled } from './availability.js';
import { isObject, lineageOf } from './hierarchy.js';
import { isWord, propertySpellings, runtimeName } from './names.js';
import { whyFieldAbsent } from './structs.js';

/** The separate sets of names that a type has. `construct` is its `ConstructorProps`. */
export type Side = 'static' | 'instance' | 'construct' | 'signal';

export interface Holder {
  readonly owner: Entry;
  /** Absent for a method that an addition declares. */
  readonly member?: Member;
}

export interface Slots extends Readonly<Record<Side, ReadonlyMap<string, Holder>>> {
  /** Why each of the other members has no declaration. */
  readonly absent: ReadonlyMap<Member, string>;
}

/** Names that mean something else on a class, and those that the typings make up. */
const TAKEN = /^(constructor|prototype|__proto__)$|\$/;

function whyAbsent(scope: Scope, owner: Entry, member: Member): string | undefined {
  const reason = whyNotCompiled(member);
  if (reason) return reason;
  if (isTypeOnly(scope, owner)) return 'GJS throws when a program uses this type as a value.';
  const name = runtimeName(member);
  const ofObject = isCompound(owner) && isObject(scope, owner);
  switch (member.kind) {
    case 'constant':
      return 'GJS leaves out the constants inside a type.';
    case 'member':
      if (!isEnumeration(owner) || !/^-?\d+$/.test(member.value)) return 'It has no valid value.';
      return String(Number(name)) === name ? ODD_NAME : undefined;
    case 'field':
      if (!isCompound(owner) || (owner.kind !== 'record' && owner.kind !== 'union' && !ofObject)) {
        return 'GJS reads the fields of structs and GObjects only.';
      }
      return whyFieldAbsent(scope, owner, member);
    case 'property':
    case 'signal':
    case 'vfunc':
      if (!ofObject) return 'GJS offers it on GObjects only.';
      return member.kind === 'signal' && !/^[\w-]+$/.test(name) ? ODD_NAME : undefined;
    default:
      if (!isEnumeration(owner)) return undefined;
      return member.kind === 'function' && isWord(name) ? undefined : ODD_NAME;
  }
}

function sideOf({ kind }: Member): Side {
  if (kind === 'signal') return 'signal';
  return kind === 'constructor' || kind === 'function' || kind === 'member' ? 'static' : 'instance';
}

/** A property hides a method of the same name, and both hide a field. */
function rank({ kind }: Member): number {
  return kind === 'property' || kind === 'member' ? 0 : kind === 'field' ? 2 : 1;
}

export const slotsOf = memo2((scope: Scope, owner: Entry): Slots => {
  const slots = {
    static: new Map<string, Holder>(),
    instance: new Map<string, Holder>(),
    construct: new Map<string, Holder>(),
    signal: new Map<string, Holder>(),
    absent: new Map<Member, string>(),
  };
  for (const name of namesAdded(scope, owner, '.')) slots.static.set(name, { owner });
  for (const name of namesAdded(scope, owner, '#')) slots.instance.set(name, { owner });

  function place(member: Member, side: Side): void {
    const names =
      member.kind === 'property' ? propertySpellings(member.name) : [runtimeName(member)];
    const holder = slots[side].get(runtimeName(member));
    const reason =
      (holder && !holder.member ? REPLACED : whyAbsent(scope, owner, member)) ??
      (names.some((name) => TAKEN.test(name)) ? ODD_NAME : undefined) ??
      whyHidden(scope, owner, member, side, holder);
    if (reason) return void slots.absent.set(member, reason);
    for (const name of names.filter((each) => !slots[side].has(each))) {
      slots[side].set(name, { owner, member });
      if (member.kind === 'property' && member.writable)
        slots.construct.set(name, { owner, member });
    }
  }

  for (const member of allMembers(owner).toSorted((a, b) => rank(a) - rank(b))) {
    place(member, sideOf(member));
  }
  const struct = owner.kind === 'class' && isObject(scope, owner) && typeStructOf(scope, owner);
  for (const member of struct ? struct.members : []) {
    if (member.kind === 'method' || member.kind === 'function') place(member, 'static');
  }
  return slots;
});

function whyHidden(
  scope: Scope,
  owner: Entry,
  member: Member,
  side: Side,
  holder: Holder | undefined,
): string | undefined {
  const name = runtimeName(member);
  const inherited = (type: Compound): Member | undefined => {
    const other = slotsOf(scope, type).instance.get(name)?.member;
    const wins =
      member.kind === 'field' || (type.kind === 'interface' && other?.kind === 'property');
    return wins ? other : undefined;
  };
  const mayLose = owner.kind === 'class' && side === 'instance' && member.kind !== 'property';
  const winner =
    holder?.member ??
    (mayLose ? [...lineageOf(scope, owner)].map(inherited).find(Boolean) : undefined);
  return winner && `The ${winner.kind} ${winner.name} has the same name, and hides it.`;
}
