/** Finds a member by the name that code gives it, on a type or on an object of unknown type. */
import { ancestorsOf, interfacesOf, isA, supertypesOf } from '../model/ancestry.js';
import { findMember, isCompound } from '../model/entries.js';
import { findExtraProperty, membersAndExtras, shownKindOf } from '../model/extra-properties.js';
import { addTo } from '../model/groups.js';
import type { Scope } from '../model/library.js';
import { memo, memo2 } from '../model/memo.js';
import type { Compound, Member, Target } from '../model/types.js';
import type { Reading } from './use.js';

export type MemberKind = Member['kind'] | 'child-property' | 'style-property';

/** GObject takes `icon_name` for `icon-name`, and GJS takes `iconName` too. */
export function kebabCase(name: string): string {
  return name.replace(/_|(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
}

function declaredBy(entry: Compound, kind: Member['kind'], name: string): Target | undefined {
  const member = findMember(entry, kind, name);
  if (!member || !('shadowedBy' in member)) return member && { entry, member };
  return { entry, member: findMember(entry, kind, member.shadowedBy ?? name) ?? member };
}

/** The member that a type declares or inherits. */
export function memberOf(
  scope: Scope,
  type: Compound,
  kind: MemberKind,
  name: string,
): Target | undefined {
  if (kind === 'child-property' || kind === 'style-property')
    return findExtraProperty(scope, type, kind === 'child-property' ? 'child' : 'style', name);
  for (const each of [type, ...(kind === 'field' ? [] : supertypesOf(scope, type))]) {
    const target = declaredBy(each, kind, name);
    if (target) return target;
  }
  return undefined;
}

const ownersByName = memo((scope: Scope) => {
  const owners = new Map<string, Target[]>();
  for (const namespace of scope.visible.values()) {
    for (const entry of namespace.entries.filter(isCompound)) {
      for (const member of membersAndExtras(entry)) {
        addTo(owners, `${shownKindOf(member)} ${member.name}`, { entry, member });
      }
    }
  }
  return owners;
});

/** Every member of that name, in any type. */
export function namesakes(scope: Scope, kind: MemberKind, name: string): readonly Target[] {
  return ownersByName(scope).get(`${kind} ${name}`) ?? [];
}

/**
 * Whether an object declared with this type is really of another, as with the widget from
 * `get_child()`.
 */
function isVague(type: Compound): boolean {
  return type.kind === 'interface' || (type.kind === 'class' && (type.abstract || !type.parent));
}

const interfacesBelow = memo2((scope: Scope, type: Compound) => {
  const types = [...scope.visible.values()].flatMap(({ entries }) => entries.filter(isCompound));
  const subtypes = types.filter((each) => isA(scope, each, type));
  return new Set(subtypes.flatMap((each) => interfacesOf(scope, each)));
});

/** Any object may have any interface, but a widget only one that some kind of widget has. */
function mayImplement(scope: Scope, type: Compound, wanted: Compound): boolean {
  return !type.parent || interfacesBelow(scope, type).has(wanted);
}

/** A member of an object that has one of these types. With no type, the name alone is matched. */
export function readMember(
  scope: Scope,
  receivers: readonly Compound[],
  kind: MemberKind,
  name: string,
): Reading | undefined {
  const meanings = receivers.flatMap((receiver) => {
    const target = memberOf(scope, receiver, kind, name);
    return target ? [{ target, receiver }] : [];
  });
  if (meanings.length > 0) return { meanings, certain: true };
  return readPossible(scope, receivers, kind, name);
}

/** The members of that name which an object declared as one of these types, or any, could have. */
export function readPossible(
  scope: Scope,
  declared: readonly Compound[],
  kind: MemberKind,
  name: string,
): Reading | undefined {
  const couldBe = (owner: Compound, type: Compound): boolean =>
    isVague(type) &&
    (owner.kind === 'interface' ? mayImplement(scope, type, owner) : isA(scope, owner, type));
  const possible = namesakes(scope, kind, name).filter(
    ({ entry }) =>
      declared.length === 0 || (isCompound(entry) && declared.some((type) => couldBe(entry, type))),
  );
  // An abstract class's member is preferred: `add` on some widget is surely the container's.
  const general = possible.find(({ entry }) => entry.kind === 'class' && entry.abstract);
  if (general && isCompound(general.entry) && declared.length > 0)
    return { meanings: [{ target: general, receiver: general.entry }], certain: false };
  if (possible.length === 0) return undefined;
  return { meanings: possible.map((target) => ({ target })), certain: false, isAmbiguous: true };
}

/** A signal or property that code names in a string. `notify::label` stands for its property. */
export function readNamed(
  scope: Scope,
  receivers: readonly Compound[],
  kind: MemberKind,
  text: string,
): Reading | undefined {
  const [name = '', detail] = kebabCase(text).split('::');
  return kind === 'signal' && name === 'notify' && detail
    ? readMember(scope, receivers, 'property', detail)
    : readMember(scope, receivers, kind, name);
}

/** The nearest class that all of these are. */
export function commonAncestor(scope: Scope, types: readonly Compound[]): Compound | undefined {
  const [first] = types;
  if (!first) return undefined;
  return [first, ...ancestorsOf(scope, first)].find((each) =>
    types.every((type) => isA(scope, type, each)),
  );
}
