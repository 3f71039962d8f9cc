import { analyseCall, isScalar, type Call } from '../../model/call.js';
import { innerTypes, isCompound } from '../../model/entries.js';
import { findType, resolveType, unalias, type Scope } from '../../model/library.js';
import type { Callback, Parameter, Signature, TypeRef, Value } from '../../model/types.js';
import type { Slot } from '../binding.js';
import { code, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import { KEEPS_BOOLEAN, PARAMETER_TYPES, PROPAGATING } from './config.js';
import { pathOf, rustName } from './names.js';
import {
  argumentType,
  borrowedType,
  generic,
  givenType,
  optionalIf,
  ownedType,
  tuple,
} from './types.js';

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

/** A result with a type of the crate's choosing. */
export function outcomeAs({ returns }: Signature, type: readonly Token[]): Outcome {
  return { results: [{ type, value: returns }], type };
}

/** GTK 4's crates have a type for key symbols. */
function keyType(scope: Scope): Token[] | undefined {
  if (scope.visible.get('Gdk')?.version !== '4.0') return undefined;
  return [typeName(pathOf(scope, { namespace: 'Gdk', name: 'Key' }))];
}

/** A boolean that only says whether the outputs were set, or that no error was, is dropped. */
export function outcomeOf(scope: Scope, signature: Signature & { symbol?: string }): Outcome {
  const { symbol = '' } = signature;
  if (PROPAGATING.has(symbol)) return outcomeAs(signature, [typeName('glib::Propagation')]);
  const key = /_get_(?:mnemonic_)?keyval$/.test(symbol) && keyType(scope);
  if (key) return outcomeAs(signature, key);
  const { returns, outputs, returnsSuccess } = analyseCall(scope, signature);
  const outs = outputs.filter(({ direction }) => direction === 'out');
  const guards =
    !signature.throws &&
    !KEEPS_BOOLEAN.has(symbol) &&
    outs.length > 0 &&
    returns &&
    isScalar(returns.type, 'gboolean');
  const values: (Value | Parameter)[] =
    returns && !returnsSuccess && !guards ? [returns, ...outs] : outs;
  const results = values.map((value) => ({
    name: 'name' in value ? rustName(value.name) : undefined,
    type:
      ('name' in value && specialType(scope, value)) ||
      optionalIf(scope, value, ownedType(scope, value.type)),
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
  if (isScalar(type, 'guint') && /^(?:keyval|accelerator_key)$/.test(name)) return keyType(scope);
  const special = isScalar(type, 'gint') && PARAMETER_TYPES.get(name);
  if (!special || !scope.visible.has(special.namespace)) return undefined;
  return [typeName(pathOf(scope, special), findType(scope, special))];
}

/** A Rust string knows its length, so the number that follows it in C is left out. */
export function withoutTextLengths(inputs: readonly Parameter[]): Parameter[] {
  return inputs.filter(({ name, type }, index) => {
    const before = inputs[index - 1];
    const isLength = type.kind === 'scalar' && /^(?:len|length|new_text_length)$/.test(name);
    return !(isLength && before && isScalar(before.type, 'utf8'));
  });
}

/** The arguments that C hands to Rust code. */
export function lentSlots(scope: Scope, signature: Signature): Slot[] {
  return analyseCall(scope, signature).inputs.map((value) => ({
    name: rustName(value.name),
    type:
      value.direction === 'inout'
        ? inputType(scope, value)
        : (specialType(scope, value) ?? optionalIf(scope, value, borrowedType(scope, value.type))),
    value,
  }));
}

/**
 * The parameters and result of a closure. User data is dropped, since a closure captures its own,
 * and any other `gpointer` is taken to be an object.
 */
export function closureParts(scope: Scope, callback: Callback): [Slot[], Outcome] {
  const isPointer = ({ value }: Slot): boolean => !!value && isScalar(value.type, 'gpointer');
  const slots = lentSlots(scope, callback)
    .filter((slot) => !(isPointer(slot) && /^(?:user_)?data$/.test(slot.name ?? '')))
    .map((slot) =>
      isPointer(slot) ? { ...slot, type: code`&${typeName('glib::Object')}` } : slot,
    );
  const { type, nullable } = callback.returns;
  if (isScalar(type, 'gint') && /(?:Sort|Compare)(?:Data)?Func$/.test(callback.name)) {
    const ordering =
      scope.visible.get('Gtk')?.version === '4.0' ? 'Ordering' : 'std::cmp::Ordering';
    return [slots, outcomeAs(callback, [typeName(ordering)])];
  }
  const isText = isScalar(type, 'utf8') && !nullable;
  return [slots, isText ? outcomeAs(callback, [typeName('String')]) : outcomeOf(scope, callback)];
}

export function closureType(
  trait: string,
  inputs: readonly (readonly Token[])[],
  outcome: Outcome,
): Token[] {
  return code`${typeName(trait)}(${joined(inputs)})${arrow(outcome)}`;
}

/** A callback's scope says how often, and for how long, C may call it. */
function callbackBound(scope: Scope, value: Parameter, callback: Callback): Token[] {
  const trait = value.scope === 'async' ? 'FnOnce' : value.scope === 'call' ? 'FnMut' : 'Fn';
  const [slots, outcome] = closureParts(scope, callback);
  const inputs = slots.map(({ type }) => type);
  return code`${closureType(trait, inputs, outcome)}${value.scope !== 'call' && STATIC}`;
}

function inputType(scope: Scope, value: Parameter): Token[] {
  const { type, direction } = value;
  if (direction === 'inout') return code`&${keyword('mut')} ${ownedType(scope, type)}`;
  const isGiven = value.transfer === 'full' && isCompound(resolveType(scope, type));
  const passed = (isGiven ? givenType : argumentType)(scope, type);
  return specialType(scope, value) ?? optionalIf(scope, value, passed);
}

export interface Inputs {
  /** The type parameters, such as `<P: Fn() + 'static>`. Empty if there are none. */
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
        ? code`${closureType('FnOnce', [finished.type ?? tuple([])], { results: [] })}${STATIC}`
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
