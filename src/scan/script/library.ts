/** A library as PyGObject and GJS present it: the names of members, and the values of types. */
import { analyseCall } from '../../model/call.js';
import { findMember, isCallable, isCompound, isEnumeration, itemOf } from '../../model/entries.js';
import { findEntry, resolveType, unalias, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import { followMove } from '../../model/symbols.js';
import type {
  Compound,
  Namespace,
  Signature,
  Target,
  TypeEntry,
  TypeRef,
} from '../../model/types.js';
import { kebabCase, memberOf, type MemberKind } from '../members.js';
import { listAt, tupleAt } from './collections.js';
import type { Program, Script } from './program.js';
import {
  declaredAs,
  derived,
  FOREIGN,
  instanceOf,
  NOTHING,
  type Value,
  type Values,
} from './values.js';

/** Names that PyGObject gives a type besides its own. */
const ALIASES = new Map([['GObject.GObject', 'Object']]);

/** The constants that PyGObject adds to GDK 3, each of which is a `GdkAtom`. */
const ATOMS = /^(SELECTION|TARGET)_[A-Z_]+$/;

/** The kinds and GIR names of the members that an attribute's name can mean, the likeliest first. */
export function spellingsOf({ isPython }: Script, name: string): [MemberKind, string][] {
  const prefix = isPython ? 'do_' : 'vfunc_';
  const bare = isPython ? name.replace(/_$/, '') : name;
  const spellings: [MemberKind, string][] = [
    ['method', bare],
    ['constructor', bare],
    ['function', bare],
  ];
  if (name.startsWith(prefix)) spellings.push(['vfunc', name.slice(prefix.length)]);
  if (!isPython) spellings.push(['property', kebabCase(name)]);
  return [...spellings, ['field', bare]];
}

const structsIn = (scope: Scope, type: Compound): Compound[] =>
  type.members
    .map((member) => (member.kind === 'field' ? resolveType(scope, member.type) : undefined))
    .filter(isCompound);

/** A union and the structs in it are one thing to the bindings, as `Gdk.Event` and `Gdk.EventKey` are. */
const unionMatesOf = memo2((scope: Scope, type: Compound): Compound[] => {
  if (type.kind === 'union') return structsIn(scope, type);
  const entries = type.kind === 'record' ? scope.visible.get(type.namespace)?.entries : undefined;
  return (entries ?? [])
    .filter(isCompound)
    .filter((each) => each.kind === 'union' && structsIn(scope, each).includes(type));
});

function findCalled(script: Script, type: TypeEntry, name: string): Target | undefined {
  const { scope } = script.program.project;
  if (isEnumeration(type)) {
    const member =
      findMember(type, 'member', name.replace(/^_/, '').toLowerCase()) ??
      findMember(type, 'function', name);
    return member && { entry: type, member };
  }
  if (!isCompound(type)) return undefined;
  const spellings = spellingsOf(script, name);
  for (const each of [type, ...unionMatesOf(scope, type)]) {
    const targets = spellings.flatMap(([kind, spelling]) => {
      const isHidden = kind === 'field' && each.kind === 'class';
      const target = isHidden ? undefined : memberOf(scope, each, kind, spelling);
      // A constructor isn't inherited.
      return target && (kind !== 'constructor' || target.entry === each) ? [target] : [];
    });
    const target = targets.find(({ entry }) => entry === each) ?? targets[0];
    if (target) return target;
  }
  return undefined;
}

const knownMembers = memo2((_: Program, _type: TypeEntry) => new Map<string, Target | undefined>());

export function memberCalled(script: Script, type: TypeEntry, name: string): Target | undefined {
  const known = knownMembers(script.program, type);
  if (!known.has(name)) known.set(name, findCalled(script, type, name));
  return known.get(name);
}

export function entryCalled(
  script: Script,
  namespace: Namespace,
  name: string,
): Target | undefined {
  const entry =
    findEntry(namespace, ALIASES.get(`${namespace.name}.${name}`) ?? name) ??
    findEntry(namespace, name.replace(/_$/, '')) ??
    (namespace.name === 'Gdk' && ATOMS.test(name) ? findEntry(namespace, 'Atom') : undefined);
  if (!entry || entry.kind === 'macro' || entry.kind === 'section') return undefined;
  return followMove(script.program.project.scope, { entry });
}

export function valuesOfType(script: Script, given: TypeRef): Values {
  const { program } = script;
  const type = unalias(program.project.scope, given);
  if (type.kind === 'array' || type.kind === 'list')
    return [listAt(program, type, valuesOfType(script, type.of))];
  if (type.kind === 'scalar') return /^(gpointer|none)$/.test(type.name) ? NOTHING : FOREIGN;
  const entry = resolveType(program.project.scope, type);
  return isCompound(entry) ? [declaredAs(entry)] : entry ? FOREIGN : NOTHING;
}

/** What naming a symbol gives. `self` is the object that it is named on. */
export function valuesOfSymbol(script: Script, target: Target, self?: Value): Values {
  const item = itemOf(target);
  if (item.kind === 'property' || item.kind === 'field') return valuesOfType(script, item.type);
  if (isCallable(item))
    return [derived(self ?? item, item.symbol, () => ({ kind: 'callable', target, self }))];
  if (!('members' in item)) return FOREIGN;
  return [derived(item, 'type', () => ({ kind: 'type', entry: item }))];
}

/** One result comes back bare, several as a tuple. */
export function resultsOf(script: Script, target: Target): Values {
  const item = itemOf(target);
  if (item.kind === 'constructor' && isCompound(target.entry)) return [instanceOf(target.entry)];
  if (!isCallable(item)) return NOTHING;
  const { results, outputs, returnsSuccess } = analyseCall(script.program.project.scope, item);
  const parts = (script.isPython && returnsSuccess ? outputs : results).map(({ type }) =>
    valuesOfType(script, type),
  );
  return parts.length < 2 ? (parts[0] ?? NOTHING) : [tupleAt(script.program, item, parts)];
}

/** What the library passes to a handler, a callback or a virtual function. */
export function inputsOf(script: Script, signature: Signature): Values[] {
  const { inputs } = analyseCall(script.program.project.scope, signature);
  return inputs.map(({ type }) => valuesOfType(script, type));
}
