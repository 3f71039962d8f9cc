/** How one symbol differs from its counterpart, leaving its members aside. */
import { isCallable, isCompound, isEnumeration, membersOf } from '../../model/entries.js';
import { shownKindOf, type ShownKind } from '../../model/extra-properties.js';
import type { Scope } from '../../model/library.js';
import { findSymbol } from '../../model/symbols.js';
import type {
  Entry,
  EnumMember,
  Field,
  Member,
  Property,
  Signal,
  TypeRef,
} from '../../model/types.js';
import { fitsInC } from './c-types.js';
import { compareHierarchies } from './hierarchies.js';
import { compareHolding, compareSignatures } from './signatures.js';
import { describeTypeChange, isSameType } from './types.js';
import {
  BINDINGS_ONLY,
  C_ONLY,
  finding,
  type ChangeKind,
  type Finding,
  type Sides,
} from '../comparison.js';
import { isIdentical } from './identical.js';

type Item = Entry | Member;

const KIND_WORDS = new Map<ShownKind, string>([
  ['child-property', 'child property'],
  ['style-property', 'style property'],
  ['vfunc', 'virtual function'],
  ['member', 'enum value'],
  ['flags', 'flags type'],
]);

export function describeKind(item: Item): string {
  const kind = shownKindOf(item);
  return KIND_WORDS.get(kind) ?? kind;
}

function compareKinds(old: Item, current: Item): Finding[] {
  if (old.kind === current.kind) return [];
  const [before, after] = [old, current].map((item) =>
    describeKind(item).replace(/^(?=([aeio])?)/, (_, vowel) => (vowel ? 'an ' : 'a ')),
  );
  const isStatic = ({ kind }: Item) => kind === 'function' || kind === 'constructor';
  const breaking = old.kind !== 'macro' && !(isStatic(old) && isStatic(current));
  // C tells a struct from an enum, but not a class from an interface or a method from a function.
  const inC = (item: Item) =>
    'nested' in item
      ? 'struct'
      : 'members' in item
        ? 'enum'
        : isCallable(item) && !['macro', 'callback'].includes(item.kind)
          ? 'function'
          : item.kind;
  const whom = breaking && (inC(old) !== inC(current) || BINDINGS_ONLY);
  return [finding('kind-changed', whom, `is now ${after}, not ${before}`)];
}

function compareStanding(old: Item, current: Item): Finding[] {
  const findings: Finding[] = [];
  if (current.deprecated && !old.deprecated) {
    const { since } = current.deprecated;
    findings.push(finding('deprecated', false, since ? `deprecated since ${since}` : 'deprecated'));
  }
  if (old.deprecated && !current.deprecated) {
    findings.push(finding('undeprecated', false, 'no longer deprecated'));
  }
  if (old.notIntrospectable !== current.notIntrospectable && old.kind !== 'macro') {
    const isHidden = current.notIntrospectable === true;
    const message = `is ${isHidden ? 'no longer' : 'now'} available to language bindings`;
    findings.push(finding('introspection-changed', isHidden && BINDINGS_ONLY, message));
  }
  return findings;
}

function declaredType(item: Item): TypeRef | undefined {
  return item.kind === 'alias' ? item.target : 'type' in item ? item.type : undefined;
}

function compareDeclaredTypes(sides: Sides, old: Item, current: Item): Finding[] {
  const [before, after] = [declaredType(old), declaredType(current)];
  if (!before || !after) return [];
  // Only fields and aliases have a declared C type: a property is in no header, and a constant is a
  // macro.
  const isDeclaredInC = current.kind === 'field' || current.kind === 'alias';
  const fits = isDeclaredInC ? fitsInC(sides, before.cType, after.cType, 'exact') : undefined;
  if (isSameType(sides, before, after)) {
    const message = `in C, the type is now ${after.cType}, not ${before.cType}`;
    return fits === false ? [finding('type-changed', C_ONLY, message)] : [];
  }
  const whom = fits || current.kind === 'constant' ? BINDINGS_ONLY : true;
  return [finding('type-changed', whom, `the type ${describeTypeChange(sides, before, after)}`)];
}

function describeAccess(item: Property | Field): string {
  if (!item.writable) return item.readable ? 'read-only' : 'inaccessible';
  const access = item.readable ? 'read-write' : 'write-only';
  return 'constructOnly' in item ? `${access} (construct-only)` : access;
}

function compareAccess(old: Property | Field, current: Property | Field): Finding[] {
  const [before, after] = [describeAccess(old), describeAccess(current)];
  if (before === after) return [];
  const isSettable = (item: Property | Field) => item.writable && !('constructOnly' in item);
  const breaking =
    (old.readable && !current.readable) ||
    (old.writable && !current.writable) ||
    (isSettable(old) && !isSettable(current));
  return [
    finding('access-changed', breaking === true && BINDINGS_ONLY, `is now ${after}, not ${before}`),
  ];
}

/** `1`, `1.000000` and `0x1` are one value. Integers may be too long for a double. */
function isSameValue(old: string, current: string): boolean {
  if (old === current) return true;
  if (old.trim() === '' || current.trim() === '') return false;
  return Number(old) === Number(current) && Math.abs(Number(old)) <= Number.MAX_SAFE_INTEGER;
}

/** An enum's value may be written by its C name, which changes with the library's prefix, or as a number. */
function isSameDefault(sides: Sides, old: string, current: string): boolean {
  if (isSameValue(old, current)) return true;
  const valueNamed = (scope: Scope, symbol: string) => {
    const member = findSymbol(scope, symbol)?.member;
    return member?.kind === 'member' ? member : undefined;
  };
  const [before, after] = [valueNamed(sides.old, old), valueNamed(sides.new, current)];
  if (before && after && before.name === after.name) return true;
  return !(before && after) && isSameValue(before?.value ?? old, after?.value ?? current);
}

function compareProperties(sides: Sides, old: Property, current: Property): Finding[] {
  const flow = !current.writable ? 'to-user' : current.readable ? 'both' : 'from-user';
  const findings = [
    ...compareAccess(old, current),
    ...compareHolding(sides, 'the value', [old, current], flow),
  ];
  // Older scanners write no defaults, so a missing one is unknown and not a change.
  const [before, after] = [old.defaultValue, current.defaultValue];
  if (before !== undefined && after !== undefined && !isSameDefault(sides, before, after)) {
    const message = `the default is now ${after || '""'}, not ${before || '""'}`;
    findings.push(finding('default-changed', BINDINGS_ONLY, message));
  }
  return findings;
}

/**
 * Whether a value grows with its type, like `N_FORMATS` or `LAST` at an enum's end, or a mask of
 * all flags.
 */
function isTotal(old: EnumMember, current: EnumMember, owner: Entry | undefined): boolean {
  if (!isEnumeration(owner) || !/^\d+$/.test(old.value) || !/^\d+$/.test(current.value))
    return false;
  const [before, after] = [BigInt(old.value), BigInt(current.value)];
  if (owner.kind === 'flags' || /(^|_)all(_|$)/.test(current.name)) {
    return /(^|_)(all|mask)(_|$)/.test(current.name) && before > 0n && (before & after) === before;
  }
  const isCount = /(^|_)(n|num|number|last|count|max|end)(_|$)/i.test(current.name);
  return isCount && after > before && membersOf(owner, 'member').at(-1) === current;
}

function compareValues(old: Item, current: Item, owner?: Entry): Finding[] {
  if (!('value' in old) || !('value' in current)) return [];
  const isEnumValue = current.kind === 'member';
  const isText =
    'type' in current && current.type.kind === 'scalar' && current.type.name === 'utf8';
  if (isText ? old.value === current.value : isSameValue(old.value, current.value)) return [];
  // Scanners disagree on the sign of a flag in the top bit.
  if (isEnumValue && Math.abs(Number(old.value) - Number(current.value)) === 2 ** 32) return [];
  // A constant's new value breaks nothing, since constants are used by name, and version constants
  // change with every release.
  const message = `the value is now ${current.value}, not ${old.value}`;
  const grows = old.kind === 'member' && isEnumValue && isTotal(old, current, owner);
  return [finding('value-changed', isEnumValue && !grows, message)];
}

function compareEmission(old: Signal, current: Signal): Finding[] {
  const findings = (['action', 'detailed'] as const)
    .filter((flag) => old.flags.includes(flag) !== current.flags.includes(flag))
    .map((flag) => {
      const isLost = old.flags.includes(flag);
      const what = flag === 'action' ? 'an action signal' : flag;
      return finding('modifier-changed', isLost, `is ${isLost ? 'no longer' : 'now'} ${what}`);
    });
  if (old.when && current.when && old.when !== current.when) {
    const message = `the default handler now runs ${current.when}, not ${old.when}`;
    findings.push(finding('modifier-changed', false, message));
  }
  return findings;
}

function compareDeclarations(sides: Sides, old: Item, current: Item, owner?: Entry): Finding[] {
  if (isCallable(old) && isCallable(current)) {
    // A macro has no types that a function's could be compared with.
    if ((old.kind === 'macro') !== (current.kind === 'macro')) return [];
    const areSignals = old.kind === 'signal' && current.kind === 'signal';
    return compareSignatures(sides, old, current).concat(
      areSignals ? compareEmission(old, current) : [],
    );
  }
  if (old.kind === 'property' && current.kind === 'property') {
    return compareProperties(sides, old, current);
  }
  if (old.kind === 'field' && current.kind === 'field') return compareAccess(old, current);
  if ('namespace' in old && 'namespace' in current && isCompound(old) && isCompound(current)) {
    return compareHierarchies(sides, old, current);
  }
  return compareValues(old, current, owner);
}

/** One finding of each kind, so that a kind and a symbol identify a change. */
function merged(findings: Finding[]): Finding[] {
  if (findings.length < 2) return findings;
  const byKind = new Map<ChangeKind | Finding, Finding>();
  for (const next of findings) {
    const key = next.subject === undefined ? next.kind : next;
    const earlier = byKind.get(key);
    const breaks = [...(earlier?.breaks ?? []), ...next.breaks];
    byKind.set(
      key,
      earlier ? finding(next.kind, breaks, `${earlier.message}; ${next.message}`) : next,
    );
  }
  return [...byKind.values()];
}

/** `owner` is the entry that holds the current item. */
export function compareItems(sides: Sides, old: Item, current: Item, owner?: Entry): Finding[] {
  // A type's supertypes can change while its own declaration doesn't.
  if (!('members' in old) && isIdentical(old, current)) return [];
  return merged([
    ...compareKinds(old, current),
    ...compareDeclaredTypes(sides, old, current),
    ...compareDeclarations(sides, old, current, owner),
    ...compareStanding(old, current),
  ]);
}
