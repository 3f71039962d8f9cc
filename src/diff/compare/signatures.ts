import { analyseCall, type Role } from '../../model/call.js';
import { isCallable, isEnumeration, isVoid } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import type { Callable, Member, Parameter, TypeRef, Value } from '../../model/types.js';
import { handlerFits, prototypeBreaks } from './c-types.js';
import { describeType, describeTypeChange, isSameType, isSubtype } from './types.js';
import {
  BINDINGS_ONLY,
  C_ONLY,
  finding,
  sparing,
  type Finding,
  type Sides,
} from '../comparison.js';

/** Which way a value passes between the library and the user's code. */
export type Flow = 'from-user' | 'to-user' | 'both';

type Held = Pick<Value, 'type' | 'transfer' | 'nullable'>;

const ROLES: Record<Role, string> = {
  value: 'an ordinary parameter',
  length: 'the length of an array',
  'user-data': 'the data of a callback',
  destroy: 'the destroy notifier of a callback',
  varargs: 'a variable list',
};

/** A number or enum is copied, so what a file says of its ownership means nothing. */
function isCopied(scope: Scope, type: TypeRef): boolean {
  const actual = unalias(scope, type);
  if (actual.kind !== 'scalar') return isEnumeration(resolveType(scope, type));
  return !['utf8', 'filename', 'gpointer'].includes(actual.name);
}

/** Nullability and ownership. `what` names the value in messages. */
export function compareHolding(
  sides: Sides,
  what: string,
  [old, current]: readonly [Held, Held],
  flow: Flow,
): Finding[] {
  if (isCopied(sides.old, old.type) || isCopied(sides.new, current.type)) return [];
  const findings: Finding[] = [];
  if (old.nullable !== current.nullable) {
    const breaking = flow !== (current.nullable ? 'from-user' : 'to-user');
    const message = `${what} can ${current.nullable ? 'now' : 'no longer'} be null`;
    findings.push(finding('nullability-changed', breaking && BINDINGS_ONLY, message));
  }
  if (old.transfer !== current.transfer) {
    const message = `${what} is now transfer ${current.transfer}, not ${old.transfer}`;
    findings.push(finding('ownership-changed', BINDINGS_ONLY, message));
  }
  return findings;
}

function compareValues(sides: Sides, what: string, old: Value, current: Value, flow: Flow) {
  const findings = compareHolding(sides, what, [old, current], flow);
  if (isSameType(sides, old.type, current.type)) return findings;
  const isCompatible =
    (flow === 'to-user' && isSubtype(sides.new, current.type, sides.old, old.type)) ||
    (flow === 'from-user' && isSubtype(sides.old, old.type, sides.new, current.type));
  const message = `${what} ${describeTypeChange(sides, old.type, current.type)}`;
  return [finding('signature-changed', !isCompatible, message), ...findings];
}

interface RoledParameter {
  readonly parameter: Parameter;
  readonly role: Role;
}

function compareParameters(
  sides: Sides,
  old: RoledParameter,
  current: RoledParameter,
  userCalls: boolean,
): Finding[] {
  const [before, after] = [old.parameter, current.parameter];
  const what = `parameter ${before.name}`;
  if (before.direction !== after.direction) {
    const message = `${what} is now ${after.direction}, not ${before.direction}`;
    return [finding('signature-changed', true, message)];
  }
  const isFromUser = (after.direction === 'in') === userCalls;
  const flow = after.direction === 'inout' ? 'both' : isFromUser ? 'from-user' : 'to-user';
  const findings = compareValues(sides, what, before, after, flow);
  // Roles are compared only where the user calls. Scanners differ on marking the data that a
  // callback receives.
  if (userCalls && old.role !== current.role && isSameType(sides, before.type, after.type)) {
    findings.push(
      finding('signature-changed', BINDINGS_ONLY, `${what} is now ${ROLES[current.role]}`),
    );
  }
  if (before.optional !== after.optional) {
    const message = `${what} is ${after.optional ? 'now' : 'no longer'} optional`;
    findings.push(
      finding('nullability-changed', !after.optional === userCalls && BINDINGS_ONLY, message),
    );
  }
  if (before.callerAllocates !== after.callerAllocates && !isCopied(sides.new, after.type)) {
    const message = `the caller ${after.callerAllocates ? 'now' : 'no longer'} allocates ${what}`;
    findings.push(finding('ownership-changed', BINDINGS_ONLY, message));
  }
  if (before.scope && after.scope && before.scope !== after.scope) {
    const message = `${what} now has scope ${after.scope}, not ${before.scope}`;
    findings.push(finding('ownership-changed', BINDINGS_ONLY, message));
  }
  return findings;
}

/**
 * Lists of one length pair up by position, since names are not API. Otherwise the call is broken
 * anyway, and names and then types tell which parameters came and went.
 */
function pairParameters(
  sides: Sides,
  old: readonly RoledParameter[],
  current: readonly RoledParameter[],
) {
  const pairs = new Map<RoledParameter, RoledParameter | undefined>();
  if (old.length === current.length) {
    old.forEach((slot, index) => pairs.set(slot, current[index]));
    return pairs;
  }
  const keys = [
    (_: Scope, { parameter }: RoledParameter) => parameter.name,
    (scope: Scope, { parameter }: RoledParameter) => describeType(scope, parameter.type),
  ];
  for (const key of keys) {
    const taken = new Set(pairs.values());
    const free = new Map<string, RoledParameter[]>();
    for (const slot of current.filter((each) => !taken.has(each)).reverse()) {
      const alike = free.get(key(sides.new, slot)) ?? [];
      alike.push(slot);
      free.set(key(sides.new, slot), alike);
    }
    for (const slot of old)
      pairs.set(slot, pairs.get(slot) ?? free.get(key(sides.old, slot))?.pop());
  }
  return pairs;
}

function compareResults(sides: Sides, old: Callable, current: Callable, userCalls: boolean) {
  const [before, after] = [old.returns, current.returns];
  if (isVoid(before.type) === isVoid(after.type)) {
    return compareValues(sides, 'the result', before, after, userCalls ? 'to-user' : 'from-user');
  }
  if (isVoid(after.type)) {
    const message = `no longer returns ${describeType(sides.old, before.type)}`;
    return [finding('signature-changed', true, message)];
  }
  // A caller can ignore a new result, unless bindings now put it before the out parameters.
  const breaking = !userCalls || (analyseCall(sides.old, old).outputs.length > 0 && BINDINGS_ONLY);
  const message = `now returns ${describeType(sides.new, after.type)}`;
  return [finding('signature-changed', breaking, message)];
}

/**
 * The parameters to compare. If only one side is a method, its instance counts as a parameter,
 * since C passes the same arguments either way.
 */
function slotsOf(scope: Scope, callable: Callable, other: Callable): readonly RoledParameter[] {
  const { parameters } = analyseCall(scope, callable);
  if (!callable.instance || other.instance || callable.kind !== 'method') return parameters;
  return [{ parameter: callable.instance, role: 'value' }, ...parameters];
}

/** Tells a member that moved from a stranger with its name, such as `get_size` on two types. */
export function takesSameArguments(sides: Sides, old: Member, current: Member): boolean {
  if (!isCallable(old) || !isCallable(current)) return true;
  return (
    old.parameters.length === current.parameters.length &&
    old.parameters.every(({ type }, index) => {
      const other = current.parameters[index]?.type ?? type;
      const areEnums = [resolveType(sides.old, type), resolveType(sides.new, other)].every(
        isEnumeration,
      );
      return areEnums || isSameType(sides, type, other);
    })
  );
}

function compareAnnotated(sides: Sides, old: Callable, current: Callable, userCalls: boolean) {
  const after = slotsOf(sides.new, current, old);
  const pairs = pairParameters(sides, slotsOf(sides.old, old, current), after);
  const kept = new Set(pairs.values());
  const listed = (verb: string, scope: Scope, { parameter: { name, type } }: RoledParameter) => {
    const detail =
      type.kind === 'varargs' || type.kind === 'unknown' ? '' : ` (${describeType(scope, type)})`;
    return finding('signature-changed', true, `parameter ${name}${detail} ${verb}`);
  };
  const findings = [
    ...[...pairs].flatMap(([slot, counterpart]) =>
      counterpart
        ? compareParameters(sides, slot, counterpart, userCalls)
        : listed('is gone', sides.old, slot),
    ),
    ...after.filter((slot) => !kept.has(slot)).map((slot) => listed('is new', sides.new, slot)),
    ...compareResults(sides, old, current, userCalls),
  ];
  if (old.instance && current.instance) {
    const instances = [old.instance, current.instance] as const;
    findings.push(...compareHolding(sides, 'the instance', instances, 'from-user'));
  }
  if (old.throws !== current.throws) {
    const message = current.throws ? 'can now throw an error' : 'no longer throws an error';
    findings.push(finding('throws-changed', true, message));
  }
  return findings;
}

/** The GIR types and annotations say what breaks bindings, and the prototype what breaks C. */
export function compareSignatures(sides: Sides, old: Callable, current: Callable): Finding[] {
  const userCalls = !['signal', 'vfunc', 'callback'].includes(current.kind);
  const findings = compareAnnotated(sides, old, current, userCalls);
  if (current.kind === 'macro') return findings;
  if (current.kind === 'signal') {
    const isSpared = findings.length > 0 && handlerFits(sides, old, current);
    return isSpared ? findings.map((each) => sparing('c', each)) : findings;
  }
  const inC = prototypeBreaks(sides, old, current, userCalls);
  if (!inC) return findings;
  if (inC.length === 0) return findings.map((each) => sparing('c', each));
  if (findings.some(({ breaks }) => breaks.includes('c'))) return findings;
  return [...findings, ...inC.map((message) => finding('signature-changed', C_ONLY, message))];
}
