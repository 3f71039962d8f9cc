/**
 * GObject lets a type reuse an inherited name for anything at all, and TypeScript doesn't. This
 * finds the names that a type shares with those it extends.
 */
import { isCompound, membersOf } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Compound, Entry } from '../../model/types.js';
import { basesOf, lineageOf } from './hierarchy.js';
import { memberTableOf, type Holder, type Side } from './member-table.js';

/** A name that a type declares. */
export interface Claim {
  readonly name: string;
  /** What GJS finds under the name. */
  readonly holder: Holder;
  /** The inherited members of the same name. The declaration must be assignable to each. */
  readonly rivals: readonly Holder[];
}

function inheritedHolders(scope: Scope, type: Entry, side: Side, name: string): Holder[] {
  const holders: Holder[] = [];
  for (const base of isCompound(type) ? lineageOf(scope, type) : []) {
    // A class inherits static members from classes alone, and an interface inherits none.
    if (side === 'static' && (base.kind !== 'class' || type.kind !== 'class')) continue;
    const holder = memberTableOf(scope, base)[side].get(name);
    if (holder) holders.push(holder);
  }
  return holders;
}

export function claimOf(scope: Scope, type: Entry, side: Side, name: string): Claim | undefined {
  const holder = memberTableOf(scope, type)[side].get(name);
  return holder && { name, holder, rivals: inheritedHolders(scope, type, side, name) };
}

type Contested = Readonly<Record<Side, ReadonlySet<string>>>;

/** The names that two or more of a type and its lineage hold. */
const contestedIn = memo2((scope: Scope, type: Compound): Contested => {
  const bases = basesOf(scope, type);
  const [first] = bases;
  const known = first ? lineageOf(scope, first) : new Set();
  const fresh = [type, ...lineageOf(scope, type)].filter((t) => t !== first && !known.has(t));
  const on = (side: Side): Set<string> => {
    const names = new Set(first ? contestedIn(scope, first)[side] : []);
    for (const each of fresh) {
      for (const name of memberTableOf(scope, each)[side].keys()) {
        const others = inheritedHolders(scope, type, side, name).length - (each === type ? 0 : 1);
        if (others > 0) names.add(name);
      }
    }
    return names;
  };
  return {
    static: new Set(),
    instance: on('instance'),
    construct: on('construct'),
    signal: on('signal'),
  };
});

/** A type's own names, then the inherited ones that it must settle because its bases disagree. */
export function claimsOf(scope: Scope, type: Entry, side: Side): Claim[] {
  const own = memberTableOf(scope, type)[side];
  const claims = [...own.keys()].flatMap((name) => claimOf(scope, type, side, name) ?? []);
  const bases = isCompound(type) ? basesOf(scope, type) : [];
  if (!isCompound(type) || bases.length < 2) return claims;
  for (const name of contestedIn(scope, type)[side]) {
    const has = (base: Compound): boolean =>
      memberTableOf(scope, base)[side].has(name) ||
      inheritedHolders(scope, base, side, name).length > 0;
    if (own.has(name) || bases.filter(has).length < 2) continue;
    const holders = inheritedHolders(scope, type, side, name);
    // GJS looks in a class's interfaces before it goes on to the parent.
    const holder = holders.find(({ owner }) => owner.kind === 'interface') ?? holders[0];
    if (holder) claims.push({ name, holder, rivals: holders.filter((each) => each !== holder) });
  }
  return claims;
}

/**
 * The inherited properties that throw when read, because GJS first finds a field of that name in
 * the class's own struct. The parent's struct, which opens every instance, is often called `parent`.
 */
export function propertiesHiddenIn(scope: Scope, type: Compound): string[] {
  // An interface would bring a hidden property back, so a class that adds an interface repeats the
  // properties that its ancestors hide.
  const parents = basesOf(scope, type).length > 1 ? lineageOf(scope, type) : [];
  const names = [type, ...parents].flatMap((each) => propertiesHiddenBy(scope, each));
  return [...new Set(names)].filter((name) => !memberTableOf(scope, type).instance.has(name));
}

function propertiesHiddenBy(scope: Scope, type: Compound): string[] {
  const fields = type.kind === 'class' ? membersOf(type, 'field') : [];
  return fields.flatMap(({ name, type: held }) => {
    if (held.kind !== 'named') return [];
    const inherited = inheritedHolders(scope, type, 'instance', name);
    const isProperty =
      inherited.length > 0 && inherited.every(({ member }) => member?.kind === 'property');
    return isProperty && resolveType(scope, held)?.kind === 'class' && !held.cType?.includes('*')
      ? name
      : [];
  });
}
