import { supertypesOf } from '../../model/ancestry.js';
import { analyseCall, type Call } from '../../model/call.js';
import { findMember, isCompound } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import type { Callback, Compound, Entry, Signal, VirtualFunction } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { snakeCase, snakeFromPascal } from '../casing.js';
import { boundName } from '../common/availability.js';
import { withOwnResult } from '../common/constructors.js';
import { quoted } from '../common/literals.js';
import { offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import { pathOf, pythonName } from './names.js';
import { ANY, generic, NONE, valueType, type Flow } from './types.js';

interface Argument extends Slot {
  readonly name: string;
  /** User data in the last place takes any number of values. */
  readonly isRest?: boolean;
  readonly mayBeOmitted?: boolean;
}

/** With `flow` out, C calls Python, and PyGObject passes on the lengths of arrays too. */
function argumentsOf(scope: Scope, call: Call, flow: Flow): Argument[] {
  const visible = call.parameters.filter(
    ({ parameter: { direction }, role }) =>
      direction !== 'out' &&
      (role === 'value' || role === 'user-data' || (role === 'length' && flow === 'out')),
  );
  return visible.map(({ parameter: value, role }, index) => ({
    name: pythonName(value.name),
    type: role === 'user-data' ? [ANY] : valueType(scope, value, flow),
    value,
    isRest: role === 'user-data' && index === visible.length - 1,
    mayBeOmitted: flow === 'in' && (role === 'user-data' || value.nullable),
  }));
}

function resultsOf(scope: Scope, { results, returns }: Call, flow: Flow): Slot[] {
  return results
    .filter((value) => value !== returns || !value.skip)
    .map((value) => ({
      name: 'name' in value ? pythonName(String(value.name)) : undefined,
      type: valueType(scope, value, flow),
      value,
    }));
}

/** One result comes back bare, several as a tuple. */
function returnType(results: readonly Slot[]): readonly Token[] {
  const types = results.map(({ type }) => type);
  return types.length > 1 ? generic('tuple', types) : (types[0] ?? [NONE]);
}

function signature(all: readonly Argument[], results: readonly Slot[], self?: Token): Token[] {
  const lastRequired = all.findLastIndex(({ mayBeOmitted }) => !mayBeOmitted);
  const list = all.map(({ name, type, isRest }, index) => {
    const fallback = index > lastRequired && !isRest && code` = ${NONE}`;
    return code`${isRest && '*'}${parameter(name)}: ${type}${fallback}`;
  });
  return code`(${joined([self, ...list])}) -> ${returnType(results)}`;
}

/** The class that gains a class struct's method, unless it has a method of that name already. */
export function classOfMethod(scope: Scope, item: AnyFunction, owner: Entry): Compound | undefined {
  if (item.kind !== 'method' || !isCompound(owner) || !owner.typeStructFor) return undefined;
  const type = findType(scope, { namespace: owner.namespace, name: owner.typeStructFor });
  if (type?.kind !== 'class') return undefined;
  const isMasked = [type, ...supertypesOf(scope, type)].some((each) =>
    findMember(each, 'method', boundName(item)),
  );
  return isMasked ? undefined : type;
}

export function presentFunction(scope: Scope, item: AnyFunction, owner: Entry): Presentation {
  const call = analyseCall(scope, withOwnResult(item, owner));
  const name = pythonName(boundName(item));
  const all = argumentsOf(scope, call, 'in');
  const results = resultsOf(scope, call, 'out');
  const isOfClass = item.kind === 'constructor' || classOfMethod(scope, item, owner);
  const isStatic = item.kind === 'function' && owner !== item;
  const prefix =
    (isOfClass || isStatic) && code`${keyword(isOfClass ? 'classmethod' : 'staticmethod')} `;
  return offered(name, [code`${prefix}${declared(name)}${signature(all, results)}`], all, results);
}

/** A function that the user writes, for C to call. */
function definition(name: string, all: Argument[], results: Slot[], self?: Token): Token[] {
  return code`${keyword('def')} ${declared(name)}${signature(all, results, self)}`;
}

export function presentVfunc(scope: Scope, vfunc: VirtualFunction): Presentation {
  const call = analyseCall(scope, vfunc);
  const name = `do_${pythonName(vfunc.name)}`;
  // PyGObject spreads user data only into a callback.
  const all = argumentsOf(scope, call, 'out').map((each) => ({ ...each, isRest: false }));
  const results = resultsOf(scope, call, 'in');
  return offered(name, [definition(name, all, results, keyword('self'))], all, results);
}

export function presentCallback(scope: Scope, callback: Callback): Presentation {
  const call = analyseCall(scope, callback);
  const all = argumentsOf(scope, call, 'out');
  const results = resultsOf(scope, call, 'in');
  return offered(callback.name, [definition(callback.name, all, results)], all, results);
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const call = analyseCall(scope, signal);
  const handler = `on_${snakeCase(signal.name)}`;
  const own = argumentsOf(scope, call, 'out');
  const emitter = pythonName(snakeFromPascal(owner.name));
  const all = [
    {
      name: own.some(({ name }) => name === emitter) ? 'emitter' : emitter,
      type: [typeName(pathOf(owner), owner)],
    },
    ...own,
    { name: 'user_data', type: [ANY], isRest: true },
  ];
  const results = resultsOf(scope, call, 'in');
  const declarations = [
    code`connect(${quoted(signal.name)}, ${handler}, *${parameter('user_data')}) -> ${typeName('int')}`,
    definition(handler, all, results),
  ];
  return offered(signal.name, declarations, all, results);
}
