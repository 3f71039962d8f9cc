import { supertypesOf, typeStructOf } from '../../model/ancestry.js';
import { findMember, isCompound } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import type { Entry, Member, Target } from '../../model/types.js';

export type MemberKinds = readonly Member['kind'][];

// prettier-ignore
const DOTTED_KINDS: MemberKinds = [
  'method', 'constructor', 'function', 'member', 'constant', 'property', 'signal', 'vfunc', 'field',
];

/** The kinds of member that `Type.name`, `Type:name` or `Type::name` may mean, likeliest first. */
export function kindsAfter(separator: string): MemberKinds {
  if (separator === '.') return DOTTED_KINDS;
  // Authors mix up `:` and `::`, and write virtual functions with `::` as in C++.
  return separator === ':' ? ['property', 'signal'] : ['signal', 'property', 'vfunc', 'field'];
}

function ownMember(entry: Entry, kinds: MemberKinds, name: string): Target | undefined {
  for (const kind of kinds) {
    const isKebab = kind === 'property' || kind === 'signal';
    const usual = isKebab ? name.replaceAll('_', '-') : name.replaceAll('-', '_');
    const member =
      findMember(entry, kind, name) ??
      findMember(entry, kind, kind === 'member' ? usual.toLowerCase() : usual);
    if (member) return { entry, member };
  }
  return undefined;
}

/** A type's own or inherited member, or one of its class struct's. */
export function lookUpMember(
  scope: Scope,
  entry: Entry,
  kinds: MemberKinds,
  name: string,
): Target | undefined {
  if (!isCompound(entry)) return ownMember(entry, kinds, name);
  if (entry.typeStructFor !== undefined) {
    const type = findType(scope, { namespace: entry.namespace, name: entry.typeStructFor });
    const isType = isCompound(type) && type.typeStructFor === undefined;
    const asVirtual = isType ? lookUpMember(scope, type, ['vfunc'], name) : undefined;
    return ownMember(entry, ['method'], name) ?? asVirtual ?? ownMember(entry, kinds, name);
  }
  const own = ownMember(entry, kinds, name);
  if (own) return own;
  const inherited = kinds.filter((kind) => kind !== 'constructor');
  for (const supertype of supertypesOf(scope, entry)) {
    const found = ownMember(supertype, inherited, name);
    if (found) return found;
  }
  const struct = typeStructOf(scope, entry);
  return struct && ownMember(struct, inherited, name);
}
