import { analyseCall } from '../../model/call.js';
import { isEnumeration } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import type { Callback, Entry, Parameter, Signal, Signature, Value } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { lowerFirst } from '../casing.js';
import { boundName } from '../common/availability.js';
import { lacking, offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import { whyAbsent } from './availability.js';
import { capitalised, lowerName, memberName, parameterName, upperName } from './names.js';
import { action, MONAD_IO, signature } from './signatures.js';
import {
  applied,
  argumentType,
  classOf,
  isGObject,
  maybe,
  named,
  noVariables,
  takesMaybe,
  tuple,
  typeOf,
  type Variables,
} from './types.js';

const IO = typeName('IO');
const CALL_CONSTRAINTS = [[typeName('HasCallStack')], MONAD_IO];
const types = (slots: readonly Slot[]): (readonly Token[])[] => slots.map(({ type }) => type);

function slotOf(scope: Scope, value: Value | Parameter, type: readonly Token[]): Slot {
  const name = 'name' in value ? parameterName(value.name) : undefined;
  return { name, type: maybe(type, value.nullable && takesMaybe(scope, value.type)), value };
}

/**
 * The parameters of the Haskell function. The length of a zero-terminated array stays among them.
 */
function shownParameters(scope: Scope, callable: Signature): Parameter[] {
  const kept = [callable.returns, ...callable.parameters].flatMap(({ type }) =>
    type.kind === 'array' && type.zeroTerminated ? (type.length ?? []) : [],
  );
  const lengths = new Set(kept);
  return analyseCall(scope, callable)
    .parameters.filter(({ role }, index) => role === 'value' || lengths.has(index))
    .map((each) => each.parameter);
}

/** A buffer that C fills goes in as well as out, since its length is the caller's to choose. */
function isInput({ direction, callerAllocates, type }: Parameter): boolean | undefined {
  const isBuffer = callerAllocates && type.kind === 'array' && type.length !== undefined;
  return direction !== 'out' || isBuffer;
}

function inputsOf(scope: Scope, callable: Signature): Parameter[] {
  return shownParameters(scope, callable).filter(isInput);
}

function resultsOf(scope: Scope, callable: Signature, variables?: Variables, made?: Entry): Slot[] {
  const { returns, returnsSuccess } = analyseCall(scope, callable);
  const outputs = shownParameters(scope, callable).filter(({ direction }) => direction !== 'in');
  const slots = outputs.map((each) => slotOf(scope, each, typeOf(scope, each.type, variables)));
  if (!returns || returns.skip || returnsSuccess) return slots;
  const type = made ? [named(made)] : typeOf(scope, returns.type, variables);
  return [slotOf(scope, returns, type), ...slots];
}

export function presentFunction(scope: Scope, callable: AnyFunction, owner: Entry): Presentation {
  const reason = whyAbsent(scope, callable, owner);
  if (reason) return lacking(reason);
  if (isEnumeration(owner)) return lacking('haskell-gi binds no functions of an enumeration.');
  if (callable.movedTo !== undefined) return lacking(`It has moved to ${callable.movedTo}.`);

  const ownName = boundName(callable);
  const name = callable === owner ? lowerName(ownName) : lowerFirst(memberName(owner, ownName));
  const variables = noVariables();
  const inputs: Slot[] = [];
  const parameters: Slot[] = [];
  const { instance } = callable;
  for (const each of [...(instance ? [instance] : []), ...inputsOf(scope, callable)]) {
    const known = variables.constraints.length;
    const type = argumentType(scope, each.type, variables);
    const input = slotOf(scope, each, type);
    inputs.push(input);
    // A parameter is also shown apart from the signature, so its type repeats its constraint.
    const constraint = variables.constraints[known];
    parameters.push(constraint ? { ...input, type: code`${constraint} => ${input.type}` } : input);
  }
  const makesOwner =
    callable.kind === 'constructor' && isGObject(scope, resolveType(scope, callable.returns.type));
  const results = resultsOf(scope, callable, variables, makesOwner ? owner : undefined);
  const constraints = [...CALL_CONSTRAINTS, ...variables.constraints];
  const declaration = signature(name, constraints, types(inputs), tuple(types(results)));
  return offered(name, [declaration], parameters, results);
}

/** The type of a Haskell function that C calls. */
function handlerOf(
  scope: Scope,
  name: string,
  callable: Signature,
): { synonym: Token[]; parameters: Slot[]; results: Slot[] } {
  const parameters = inputsOf(scope, callable).map((each) =>
    slotOf(scope, each, typeOf(scope, each.type)),
  );
  const results = resultsOf(scope, callable);
  const type = action(types(parameters), IO, tuple(types(results)));
  return { synonym: code`${keyword('type')} ${declared(name)} = ${type}`, parameters, results };
}

export function presentCallback(scope: Scope, callback: Callback): Presentation {
  const reason = whyAbsent(scope, callback, callback);
  if (reason) return lacking(reason);
  const name = upperName(callback.name);
  const { synonym, parameters, results } = handlerOf(scope, name, callback);
  return offered(name, [synonym], parameters, results);
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const reason = whyAbsent(scope, signal, owner);
  if (reason) return lacking(reason);
  const stem = upperName(owner.name) + capitalised(signal.name);
  const { synonym, parameters, results } = handlerOf(scope, `${stem}Callback`, signal);
  const self = parameter('a');
  const inputs = [
    [self],
    ...(signal.flags.includes('detailed') ? [applied('Maybe', [typeName('Text')])] : []),
    code`((${parameter('?self')} :: ${self}) => ${typeName(`${stem}Callback`)})`,
  ];
  const constraints = [joined([classOf(owner), self], ' '), MONAD_IO];
  const connectors = ['on', 'after'].map((when) =>
    signature(when + stem, constraints, inputs, [typeName('SignalHandlerId')]),
  );
  return offered(`on${stem}`, [...connectors, synonym], parameters, results);
}
