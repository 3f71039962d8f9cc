import { analyseCall } from '../../model/call.js';
import { qualifiedName, type Scope } from '../../model/library.js';
import type { Entry, Parameter, Signature, Value } from '../../model/types.js';
import type { Slot } from '../binding.js';
import { code, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import { withoutTypeParameters } from './generics.js';
import {
  DEFAULTS,
  KEEPS_OUT,
  MOVES_ITER,
  MUTATED,
  NEVER_RETURNED,
  READS_VALUE,
  THROWS_IO_ERROR,
} from './metadata.js';
import { parameterName } from './names.js';
import { holdingOf, nullableType } from './types.js';

/** A signature in pieces, for a declaration to arrange. */
export interface Parts {
  readonly returns: readonly Token[];
  /** The parameter list and the `throws` clause. */
  readonly tail: readonly Token[];
  readonly parameters: readonly Slot[];
  readonly results: readonly Slot[];
}

export function modified(modifier: string | false, tokens: readonly Token[]): readonly Token[] {
  return modifier ? code`${keyword(modifier)} ${tokens}` : tokens;
}

function returnType(scope: Scope, value: Value): readonly Token[] {
  const holding = holdingOf(scope, value.type);
  // C returns a struct through a pointer, which Vala can only express as nullable.
  const isBoxed = holding === 'struct' && value.type.cType?.endsWith('*');
  const isBorrowed =
    value.transfer === 'none' && (holding === 'struct' ? isBoxed : holding !== 'simple');
  return modified(
    Boolean(isBorrowed) && 'unowned',
    nullableType(scope, value, value.nullable ?? isBoxed),
  );
}

function isMutated({ name, type, nullable }: Parameter, symbol: string): boolean {
  if (READS_VALUE.test(symbol)) return false;
  if (name === 'iter' && MOVES_ITER.test(symbol)) return true;
  const isWritable = !nullable && type.cType?.endsWith('*') && !type.cType.startsWith('const');
  return Boolean(isWritable) && type.kind === 'named' && MUTATED.has(qualifiedName(type));
}

function parameterType(scope: Scope, value: Parameter, symbol: string): readonly Token[] {
  const { direction, transfer, callerAllocates } = value;
  const holding = holdingOf(scope, value.type);
  if (direction === 'in' && isMutated(value, symbol))
    return modified('ref', nullableType(scope, value, false));
  if (direction === 'in') {
    const isOwned =
      holding === 'delegate'
        ? value.destroy !== undefined
        : holding !== 'simple' && transfer !== 'none';
    return modified(isOwned && 'owned', nullableType(scope, value, value.nullable));
  }
  // A buffer for C to fill goes in as any array does.
  if (callerAllocates && value.type.kind === 'array') return nullableType(scope, value, false);
  const isBoxed = holding === 'struct' && !callerAllocates && value.type.cType?.endsWith('**');
  const isBorrowed = transfer === 'none' && (holding === 'struct' ? isBoxed : holding !== 'simple');
  const isNullable = holding === 'struct' ? isBoxed : value.nullable;
  const type = modified(Boolean(isBorrowed) && 'unowned', nullableType(scope, value, isNullable));
  return modified(direction === 'out' ? 'out' : 'ref', type);
}

/**
 * The parameters that Vala shows. A `first_…` parameter before `...` becomes part of the varargs.
 */
function visibleParameters(scope: Scope, signature: Signature): Parameter[] {
  const all = analyseCall(scope, signature).parameters;
  const joinsVarargs = (name: string, index: number): boolean =>
    name.startsWith('first_') && all[index + 1]?.role === 'varargs';
  return all
    .filter(
      ({ role, parameter: { name } }, index) =>
        role === 'varargs' || (role === 'value' && !joinsVarargs(name, index)),
    )
    .map((each) => each.parameter);
}

/** Vala returns a struct by value where C fills in a last parameter, and has no other result. */
function returnedStruct(scope: Scope, signature: Signature): Parameter | undefined {
  const { results } = analyseCall(scope, signature);
  const last = signature.parameters.at(-1);
  if (results.length !== 1 || results[0] !== last || last?.direction !== 'out') return undefined;
  if (last.type.kind !== 'named' || NEVER_RETURNED.has(qualifiedName(last.type))) return undefined;
  const isPlain = last.callerAllocates && !last.optional && !last.nullable;
  return isPlain && holdingOf(scope, last.type) === 'struct' ? last : undefined;
}

/** Only parameters at the end can be left out, not counting those that an async call ends with. */
function defaultsOf(
  homes: readonly string[],
  values: readonly Parameter[],
): (string | undefined)[] {
  const defaults = values.map(({ name }) =>
    homes.map((home) => DEFAULTS.get(`${home} ${name}`)).find(Boolean),
  );
  const lastRequired = defaults.findLastIndex((value) => value === undefined);
  return defaults.fill(undefined, 0, lastRequired + 1);
}

/** With `finish`, the two halves of an async operation make one signature. */
export function partsOf(
  scope: Scope,
  owner: Entry,
  start: Signature & { symbol: string },
  finish?: Signature,
): Parts {
  const { symbol } = start;
  const last = finish ?? start;
  const { asyncCallback } = analyseCall(scope, start);
  const keepsOut = owner.namespaceId === 'Gtk-4.0' && KEEPS_OUT.test(symbol);
  const returned = finish || keepsOut ? undefined : returnedStruct(scope, start);
  const hidden = finish ? asyncCallback : returned;
  const values = withoutTypeParameters(visibleParameters(scope, start)).filter(
    (each) => each !== hidden,
  );
  const defaults = defaultsOf([symbol, owner.namespace], values);
  if (finish) values.push(...analyseCall(scope, finish).outputs);

  const parameters = values.map((value) =>
    value.type.kind === 'varargs'
      ? { name: '...', type: [], value }
      : { name: parameterName(value.name), type: parameterType(scope, value, symbol), value },
  );
  const list = parameters.map(({ name, type }, index) => {
    const fallback = defaults[index];
    return type.length === 0
      ? name
      : code`${type} ${parameter(name)}${fallback && ` = ${fallback}`}`;
  });
  const result = returned ?? analyseCall(scope, last).returns;
  const returns = returned ? nullableType(scope, returned, false) : returnType(scope, last.returns);
  const error = THROWS_IO_ERROR.test(symbol) ? 'GLib.IOError' : 'GLib.Error';
  const throws = last.throws && code` ${keyword('throws')} ${typeName(error)}`;
  return {
    returns,
    tail: code`(${joined(list)})${throws}`,
    parameters,
    results: result ? [{ type: returns, value: result }] : [],
  };
}
