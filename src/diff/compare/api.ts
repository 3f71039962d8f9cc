/** Which parts of a GIR file are API, and what identifies each across versions. */
import { supertypesOf } from '../../model/ancestry.js';
import { isCastMacro } from '../../model/boilerplate.js';
import { isCompound, isType } from '../../model/entries.js';
import { membersAndExtras, shownKindOf } from '../../model/extra-properties.js';
import { isPublicField } from '../../model/fields.js';
import type { Scope } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import { followMove } from '../../model/symbols.js';
import type { Compound, Entry, Member, Namespace, Target } from '../../model/types.js';

/** Marks a type of a subset that has all its members and interfaces. */
const COMPLETE_ATTRIBUTE = 'org.girdoc.complete';

/** The kinds within which a name means one thing, even if a function became a method. */
export function familyOf(item: Entry | Member): string {
  if ('namespace' in item && isType(item)) return 'type';
  return item.kind === 'constructor' || item.kind === 'method' ? 'function' : shownKindOf(item);
}

/** Equal for an item and its counterpart in the other version. */
export function keyOf(item: Entry | Member): string {
  return `${familyOf(item)} ${item.kind === 'macro' ? item.symbol : item.name}`;
}

/** Whether a symbol is the copy that g-ir-scanner leaves under a moved function's former name. */
function isStub(scope: Scope, target: Target): boolean {
  return followMove(scope, target) !== target;
}

/** An entry's own public members, by key and in the file's order. */
export const apiMembers = memo2((scope: Scope, entry: Entry): ReadonlyMap<string, Member> => {
  const members = new Map<string, Member>();
  // A class struct's fields are compared as the virtual functions of its class.
  const isClassStruct = isCompound(entry) && entry.typeStructFor !== undefined;
  for (const member of membersAndExtras(entry)) {
    const isPublic = member.kind !== 'field' || (!isClassStruct && isPublicField(entry, member));
    if (isPublic && !isStub(scope, { entry, member })) members.set(keyOf(member), member);
  }
  return members;
});

/** A class struct or private struct with nothing to call: it only lays other types out. */
export function isPlumbing(scope: Scope, entry: Entry): boolean {
  if (entry.kind !== 'record' || apiMembers(scope, entry).size > 0) return false;
  return entry.typeStructFor !== undefined || (entry.name.endsWith('Private') && !entry.gtypeName);
}

/** The types by their `get_type` functions, which a GIR file doesn't list among its functions. */
export const typesByGetter = memo(
  ({ entries }: Namespace): ReadonlyMap<string | undefined, Entry> =>
    new Map(entries.flatMap((entry) => ('getType' in entry ? [[entry.getType, entry]] : []))),
);

export const apiEntries = memo((scope: Scope): ReadonlyMap<string, Entry> => {
  const { namespace } = scope;
  const entries = namespace.entries.filter(
    (entry) =>
      entry.kind !== 'section' && !isCastMacro(namespace, entry) && !isStub(scope, { entry }),
  );
  return new Map(entries.map((entry) => [keyOf(entry), entry]));
});

export function isInheritable(member: Member): boolean {
  const kind = shownKindOf(member);
  return kind === 'method' || kind === 'property' || kind === 'signal' || kind === 'vfunc';
}

/** The member with this key that a type gets from its nearest supertype. */
export function inheritedBy(scope: Scope, type: Compound, key: string): Target | undefined {
  for (const entry of supertypesOf(scope, type)) {
    const member = apiMembers(scope, entry).get(key);
    if (member && isInheritable(member)) return { entry, member };
  }
  return undefined;
}

/** The member with this key that a type declares or inherits. */
export function offeredBy(scope: Scope, type: Compound, key: string): Target | undefined {
  const member = apiMembers(scope, type).get(key);
  return member ? { entry: type, member } : inheritedBy(scope, type, key);
}

/** Whether the file describes an entry in full, so that what it omits is known not to exist. */
export function isComplete(scope: Scope, entry: Entry): boolean {
  return !scope.namespace.subset || entry.attributes?.[COMPLETE_ATTRIBUTE] !== undefined;
}
