/** The declarations of a type's members, each made to fit what the type inherits. */
import { isCallable, isCompound, isEnumeration } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import type { Entry } from '../../model/types.js';
import {
  code,
  declared,
  joined,
  keyword,
  literal,
  parameter,
  textOf,
  type Token,
} from '../tokens.js';
import { overloadsOf, unmatched, type Overload } from './calls.js';
import type { Claim } from './clashes.js';
import {
  typeContextOf,
  heritageContextOf,
  reference,
  takesItem,
  type Context,
} from './generics.js';
import { isReserved, memberKey, quoted } from './names.js';
import { accessOf, type Access } from './properties.js';
import type { Holder, Side } from './member-table.js';
import { orNull } from './types.js';
import { whyUncallable } from './uncallable.js';

export interface Declaration {
  readonly tokens: readonly Token[];
  readonly overload?: Overload;
  /** Marks a declaration that only satisfies the type checker, and that no program can use. */
  readonly filler?: true;
}

const REDEFINED = 'wrong arguments for the form that this class defines';

/** The context in which `type` spells a member that it owns or inherits. */
function contextFor(scope: Scope, type: Entry, { owner }: Holder): Context {
  if (owner === type) return typeContextOf(scope, type);
  return takesItem(scope, owner) ? heritageContextOf(scope, type) : { scope };
}

function overloadsFor(scope: Scope, type: Entry, holder: Holder): Overload[] | undefined {
  const { owner, member } = holder;
  if (!member || !isCallable(member)) return undefined;
  return overloadsOf(contextFor(scope, type, holder), owner, member);
}

function accessFor(scope: Scope, type: Entry, holder: Holder): Access | undefined {
  const { owner, member } = holder;
  if (!isCompound(owner) || (member?.kind !== 'property' && member?.kind !== 'field')) return;
  return accessOf(contextFor(scope, type, holder), owner, member);
}

function isData({ member }: Holder): boolean {
  return member?.kind === 'property' || member?.kind === 'field';
}

/**
 * Whether a name is declared as a property, as it must be if any type in the lineage has it as one.
 */
export function isDataClaim({ holder, rivals }: Claim): boolean {
  return isData(holder) || rivals.some(isData);
}

/** A declaration's own name, where the real one is a reserved word and is given on export. */
export function localName(name: string): string {
  return isReserved(name) ? `$${name}` : name;
}

/**
 * Whether a name is a number. TypeScript forbids that in an enum, so such a member goes into the
 * enum's namespace.
 */
export function isNumeral(name: string): boolean {
  return String(Number(name)) === name;
}

export function declareMember(scope: Scope, type: Entry, side: Side, claim: Claim): Declaration[] {
  const { name, holder } = claim;
  const { member } = holder;
  const key = declared(memberKey(name));
  if (member?.kind === 'member') {
    const value = literal(String(Number(member.value)));
    const isCode = isEnumeration(type) && type.errorDomain !== undefined;
    if (!isCode && isNumeral(name)) {
      return [
        {
          tokens: code`${keyword('const')} ${declared(localName(name))}: ${reference(scope, type)}`,
        },
      ];
    }
    const prefix = isCode && code`${keyword('static')} ${keyword('readonly')} `;
    return [{ tokens: code`${prefix}${key} = ${value}` }];
  }
  if (side === 'construct')
    return [{ tokens: code`${key}: ${constructTypeFor(scope, type, holder)}` }];
  if (isDataClaim(claim)) return declareData(scope, type, claim).map((tokens) => ({ tokens }));
  return declareCallable(scope, type, side, claim);
}

export function constructTypeFor(scope: Scope, type: Entry, holder: Holder): readonly Token[] {
  return accessFor(scope, type, holder)?.initial ?? [];
}

function shapeOf(overloads: readonly Overload[] | undefined): string | undefined {
  const tokens = overloads?.flatMap((overload) => overload.tokens);
  return tokens && textOf(tokens.filter(({ kind }) => kind !== 'parameter'));
}

function declareCallable(scope: Scope, type: Entry, side: Side, claim: Claim): Declaration[] {
  const { name, holder, rivals } = claim;
  const head = callableHead(type, side, name);
  const overloads = overloadsFor(scope, type, holder);
  if (!overloads) {
    // A hand-written addition declares this method on its owner, so other types refer to that.
    const inherited = code`${declared(memberKey(name))}: ${addedMethodType(scope, holder, name)}`;
    return holder.owner === type ? [] : [{ tokens: inherited }];
  }
  const own = overloads.map((overload) => ({ tokens: code`${head}${overload.tokens}`, overload }));
  // TypeScript can't match two equal signatures whose type parameter is not inferred.
  const isGeneric = overloads[0]?.tokens[0]?.text === '<';
  const fits = (rival: Holder): boolean => {
    // `GObject.Object.new` is declared so that any function fits it.
    if (!rival.member) return side === 'static' && name === 'new';
    const theirs = overloadsFor(scope, type, rival);
    if (isConstructor(holder) && isConstructor(rival)) return isNarrower(overloads, theirs);
    return !isGeneric && shapeOf(theirs) === shapeOf(overloads);
  };
  if (rivals.every(fits)) return own;
  const isOfEmitter = side === 'instance' && rivals.some(({ member }) => !member);
  // A method that GJS refuses has the reason as the type of `this`, so an override must repeat each
  // inherited reason to stay assignable.
  const refusals = refusalOf(scope, holder)
    ? rivals.flatMap((rival) => refusalOf(scope, rival) ?? [])
    : [];
  const fillers = [
    unmatched(REDEFINED, isOfEmitter),
    ...[...new Set(refusals)].map((reason) => unmatched(reason)),
  ];
  // The fillers come first, so that inference reads the real signature and errors end on it.
  return [
    ...fillers.map((tokens) => ({ tokens: code`${head}${tokens}`, filler: true as const })),
    ...own,
  ];
}

function refusalOf(scope: Scope, { member }: Holder): string | undefined {
  return member && isCallable(member) ? whyUncallable(scope, member) : undefined;
}

function isConstructor({ member }: Holder): boolean {
  return member?.kind === 'constructor';
}

/** A constructor returns its own class, so it fits its parent's if it asks for no more. */
function isNarrower([own]: readonly Overload[], [theirs]: readonly Overload[] = []): boolean {
  if (!own?.results[0] || !theirs?.results[0] || textOf(own.results[0].type).endsWith('null'))
    return false;
  if (own.results.length + theirs.results.length > 2 || theirs.tokens[0]?.text === '<')
    return false;
  return own.parameters.every(
    ({ type }, index) => textOf(type) === textOf(theirs.parameters[index]?.type ?? []),
  );
}

function addedMethodType(scope: Scope, { owner }: Holder, name: string): Token[] {
  return code`{ ${unmatched(REDEFINED)} } & ${reference(scope, owner)}[${literal(quoted(name))}]`;
}

function callableHead(type: Entry, side: Side, name: string): Token[] {
  if (side !== 'static') return [declared(memberKey(name))];
  if (isEnumeration(type) && type.errorDomain === undefined) {
    return code`${keyword('function')} ${declared(localName(name))}`;
  }
  return code`${keyword('static')} ${declared(name === 'new' ? name : memberKey(name))}`;
}

function declareData(scope: Scope, type: Entry, claim: Claim): Token[][] {
  const key = declared(memberKey(claim.name));
  const access = accessFor(scope, type, claim.holder);
  const read =
    access && claim.rivals.length === 0
      ? orNull(access.read, access.readsNull)
      : sharedType(scope, type, claim);
  // No type is both a string and a number, or a boolean and a method, and `any` alone keeps such
  // a subclass assignable to its parent while letting programs use the member.
  if (!read) return [code`${key}: ${keyword('any')}`];
  if (!access?.write) return [code`${keyword('readonly')} ${key}: ${read}`];
  if (textOf(access.write) === textOf(read)) return [code`${key}: ${read}`];
  return [
    code`${keyword('get')} ${key}(): ${read}`,
    code`${keyword('set')} ${key}(${parameter('value')}: ${access.write})`,
  ];
}

/** The type that satisfies a property and its rivals at once, if there is one. */
function sharedType(scope: Scope, type: Entry, claim: Claim): readonly Token[] | undefined {
  const holders = [claim.holder, ...claim.rivals];
  const all = holders.flatMap((holder) => accessFor(scope, type, holder) ?? []);
  if (all.length < holders.length) return undefined;
  const types = [...new Map(all.map(({ read }) => [textOf(read), read])).values()];
  const [first = []] = types;
  const isInstance = ({ member }: Holder): boolean => {
    const entry = member?.kind === 'property' && member.readable && resolveType(scope, member.type);
    return entry ? entry.kind === 'class' || entry.kind === 'interface' : false;
  };
  if (types.length > 1 && !holders.every(isInstance)) return undefined;
  const isNullable = all.every(({ readsNull }) => readsNull);
  return orNull(types.length > 1 ? joined(types, ' & ') : first, isNullable);
}
