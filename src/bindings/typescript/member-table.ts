/** Which member holds each name of a type, as GJS resolves it. */
import { typeStructOf } from '../../model/ancestry.js';
import { allMembers, isCompound, isEnumeration } from '../../model/entries.js';
import { qualifiedName, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, Member } from '../../model/types.js';
import { membersAdded } from './additions.js';
import { isTypeOnly, ODD_NAME, REPLACED, whyNotCompiled } from './availability.js';
import { isObject, lineageOf } from './hierarchy.js';
import { isWord, propertySpellings, runtimeName, startsWithDigit } from './names.js';
import { gjsHas } from './releases.js';
import { whyFieldAbsent } from './structs.js';

/** The separate sets of names that a type has. `construct` is its `ConstructorProps`. */
export type Side = 'static' | 'instance' | 'construct' | 'signal';

export interface Holder {
  readonly owner: Entry;
  /** Absent for a method that an addition declares. */
  readonly member?: Member;
}

export interface MemberTable extends Readonly<Record<Side, ReadonlyMap<string, Holder>>> {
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
  if (TAKEN.test(name)) return ODD_NAME;
  const ofObject = isCompound(owner) && isObject(scope, owner);
  switch (member.kind) {
    case 'constant':
      return 'GJS leaves out the constants inside a type.';
    case 'member':
      if (!isEnumeration(owner) || !/^-?\d+$/.test(member.value)) return 'It has no valid value.';
      return undefined;
    case 'field':
      if (!isCompound(owner) || (owner.kind !== 'record' && owner.kind !== 'union' && !ofObject)) {
        return 'GJS reads the fields of structs and GObjects only.';
      }
      return whyFieldAbsent(scope, owner, member);
    case 'property':
    case 'signal':
    case 'vfunc':
      if (!ofObject) return 'GJS offers it on GObjects only.';
      if ('static' in member && !gjsHas(scope, 'static-virtual-functions')) {
        return 'This release of GJS has no static virtual functions.';
      }
      return member.kind === 'signal' && !/^[\w-]+$/.test(name) ? ODD_NAME : undefined;
    default:
      if (member.kind === 'method' && member.deprecated && isFundamental(scope, owner)) {
        return 'GJS leaves out the deprecated methods of a fundamental type.';
      }
      if (!isEnumeration(owner)) return undefined;
      return member.kind === 'function' && (isWord(name) || startsWithDigit(name))
        ? undefined
        : ODD_NAME;
  }
}

/**
 * Whether a class is of a fundamental type. `GObject.ParamSpec` doesn't count, since GJS wraps it
 * in a way of its own.
 */
function isFundamental(scope: Scope, type: Entry): boolean {
  if (type.kind !== 'class' || qualifiedName(type) === 'GObject.ParamSpec') return false;
  return [type, ...lineageOf(scope, type)].some(({ fundamental }) => fundamental);
}

function sideOf(member: Member): Side {
  const { kind } = member;
  if ('static' in member) return 'static';
  if (kind === 'signal') return 'signal';
  return kind === 'constructor' || kind === 'function' || kind === 'member' ? 'static' : 'instance';
}

/** A property hides a method of the same name, and both hide a field. */
function rank({ kind }: Member): number {
  return kind === 'property' || kind === 'member' ? 0 : kind === 'field' ? 2 : 1;
}

export const memberTableOf = memo2((scope: Scope, owner: Entry): MemberTable => {
  const table = {
    static: new Map<string, Holder>(),
    instance: new Map<string, Holder>(),
    construct: new Map<string, Holder>(),
    signal: new Map<string, Holder>(),
    absent: new Map<Member, string>(),
  };
  for (const name of membersAdded(scope, owner, '.')) table.static.set(name, { owner });
  for (const name of membersAdded(scope, owner, '#')) table.instance.set(name, { owner });
  const lineage = owner.kind === 'class' ? [...lineageOf(scope, owner)] : [];

  /**
   * The inherited member that hides this one. An interface's property hides a method, and anything
   * inherited hides a field.
   */
  function hiderOf(member: Member, name: string): Holder | undefined {
    for (const type of lineage) {
      if (member.kind !== 'field' && type.kind !== 'interface') continue;
      const holder = memberTableOf(scope, type).instance.get(name);
      if (holder && (member.kind === 'field' || holder.member?.kind === 'property')) return holder;
    }
    return undefined;
  }

  function place(member: Member, side: Side): void {
    const name = runtimeName(member);
    const mayYield = side === 'instance' && member.kind !== 'property';
    const hider = table[side].get(name) ?? (mayYield ? hiderOf(member, name) : undefined);
    const reason =
      hider && !hider.member ? REPLACED : (whyAbsent(scope, owner, member) ?? whyHidden(hider));
    const holder = { owner, member };
    if (reason && isSetByName(member) && isCompound(owner) && isObject(scope, owner)) {
      for (const spelling of propertySpellings(member.name)) table.construct.set(spelling, holder);
    }
    if (reason) return void table.absent.set(member, reason);
    if (member.kind !== 'property') return void table[side].set(name, holder);
    for (const spelling of propertySpellings(member.name)) {
      if (table.instance.has(spelling)) continue;
      table.instance.set(spelling, holder);
      if (member.writable) table.construct.set(spelling, holder);
    }
  }

  for (const member of allMembers(owner).toSorted((a, b) => rank(a) - rank(b))) {
    place(member, sideOf(member));
  }
  const struct = owner.kind === 'class' && isObject(scope, owner) && typeStructOf(scope, owner);
  for (const member of struct ? struct.members : []) {
    if (member.kind === 'method' || member.kind === 'function') place(member, 'static');
  }
  return table;
});

/**
 * Whether only a constructor can set a property. Constructors look properties up in the class, so
 * they also accept those that the typelib lacks.
 */
function isSetByName(member: Member): boolean {
  return member.kind === 'property' && Boolean(member.writable && member.notIntrospectable);
}

function whyHidden(hider: Holder | undefined): string | undefined {
  const member = hider?.member;
  return member && `The ${member.kind} ${member.name} has the same name, and hides it.`;
}
