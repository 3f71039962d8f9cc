import { analyseCall, isScalar, type Call } from '../../model/call.js';
import { innerTypes } from '../../model/entries.js';
import { findType, resolveType, unalias, type Scope } from '../../model/library.js';
import type { Parameter, Signature, TypeRef, Value } from '../../model/types.js';
import type { Slot } from '../binding.js';
import { code, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import { PARAMETER_TYPES } from './config.js';
import { pathOf, rustName } from './names.js';
import { argumentType, borrowedType, generic, optionalIf, ownedType, tuple } from './types.js';

export const SELF = code`&${keyword('self')}`;
export const STATIC = code` + ${keyword("'static")}`;

function isRaw(scope: Scope, type: TypeRef): boolean {
  return (
    isScalar(unalias(scope, type), 'gpointer') ||
    innerTypes(type).some((each) => isRaw(scope, each))
  );
}

export function whyUnsafe(scope: Scope, signature: Signature): string | undefined {
  const { inputs, results } = analyseCall(scope, signature);
  return [...inputs, ...results].some(({ type }) => isRaw(scope, type))
    ? 'It passes an untyped pointer, for which gtk-rs generates no safe function.'
    : undefined;
}

/** What a call gives back: the slots, and their type with its arrow. */
export interface Outcome {
  readonly results: readonly Slot[];
  /** Absent for `()`. */
  readonly type?: readonly Token[];
}

/** A boolean that only says whether the outputs were set, or that no error was, is dropped. */
export function outcomeOf(scope: Scope, signature: Signature): Outcome {
  const { returns, outputs, returnsSuccess } = analyseCall(scope, signature);
  const outs = outputs.filter(({ direction }) => direction === 'out');
  const guards =
    !signature.throws && outs.length > 0 && returns && isScalar(returns.type, 'gboolean');
  const values: (Value | Parameter)[] =
    returns && !returnsSuccess && !guards ? [returns, ...outs] : outs;
  const results = values.map((value) => ({
    name: 'name' in value ? rustName(value.name) : undefined,
    type: optionalIf(scope, value, ownedType(scope, value.type)),
    value,
  }));
  const type = tuple(results.map((result) => result.type));
  if (signature.throws)
    return { results, type: generic('Result', type, [typeName('glib::Error')]) };
  if (results.length === 0) return { results };
  return { results, type: guards ? generic('Option', type) : type };
}

export function arrow({ type }: Outcome): Token[] {
  return type ? code` -> ${type}` : [];
}

function specialType(scope: Scope, { name, type }: Parameter): Token[] | undefined {
  const special = isScalar(type, 'gint') && PARAMETER_TYPES.get(name);
  if (!special || !scope.visible.has(special.namespace)) return undefined;
  return [typeName(pathOf(scope, special), findType(scope, special))];
}

/** A Rust string knows its length, so the number that follows it in C is left out. */
function withoutTextLengths(inputs: readonly Parameter[]): Parameter[] {
  return inputs.filter(({ name, type }, index) => {
    const before = inputs[index - 1];
    const isLength = type.kind === 'scalar' && (name === 'len' || name === 'length');
    return !(isLength && before && isScalar(before.type, 'utf8'));
  });
}

/** The arguments that C hands to Rust code. */
export function lentSlots(scope: Scope, signature: Signature): Slot[] {
  return analyseCall(scope, signature).inputs.map((value) => ({
    name: rustName(value.name),
    type: specialType(scope, value) ?? optionalIf(scope, value, borrowedType(scope, value.type)),
    value,
  }));
}

export function closureType(
  trait: string,
  inputs: readonly (readonly Token[])[],
  outcome: Outcome,
): Token[] {
  return code`${typeName(trait)}(${joined(inputs)})${arrow(outcome)}`;
}

/** A callback's scope says how often, and for how long, C may call it. */
function callbackBound(scope: Scope, value: Parameter, callback: Signature): Token[] {
  const trait = value.scope === 'async' ? 'FnOnce' : value.scope === 'call' ? 'FnMut' : 'Fn';
  const inputs = lentSlots(scope, callback).map(({ type }) => type);
  return code`${closureType(trait, inputs, outcomeOf(scope, callback))}${value.scope !== 'call' && STATIC}`;
}

function inputType(scope: Scope, value: Parameter): Token[] {
  const { type, direction } = value;
  if (direction === 'inout') return code`&${keyword('mut')} ${ownedType(scope, type)}`;
  return specialType(scope, value) ?? optionalIf(scope, value, argumentType(scope, type));
}

export interface Inputs {
  /** `<P: Fn() + 'static>`, or nothing. */
  readonly generics: readonly Token[];
  readonly slots: readonly Slot[];
}

/** Each callback is a closure with a type parameter. `finished` is what an async one receives. */
export function inputsOf(
  scope: Scope,
  { inputs, asyncCallback }: Call,
  finished?: Outcome,
): Inputs {
  const bounds: Token[][] = [];
  const slots = withoutTextLengths(inputs).map((value): Slot => {
    const name = rustName(value.name);
    const callback = resolveType(scope, value.type);
    if (callback?.kind !== 'callback') return { name, type: inputType(scope, value), value };
    const variable = typeName('PQRSTUVW'[bounds.length] ?? `P${bounds.length}`);
    const bound =
      finished && value === asyncCallback
        ? code`${closureType('FnOnce', [finished.type ?? tuple([])], { results: [] })} + ${typeName('Send')}${STATIC}`
        : callbackBound(scope, value, callback);
    bounds.push(code`${variable}: ${bound}`);
    return { name, type: [variable], value };
  });
  return { generics: bounds.length > 0 ? code`<${joined(bounds)}>` : [], slots };
}

export function parameterList(self: readonly Token[] | undefined, slots: readonly Slot[]): Token[] {
  const list = slots.map(({ name = '_', type }) => code`${parameter(name)}: ${type}`);
  return code`(${joined([self, ...list])})`;
}
