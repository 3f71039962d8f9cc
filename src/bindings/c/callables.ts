import { isVoid } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Callback, Entry, Macro, Parameter, Signal, Signature } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { snakeCase } from '../casing.js';
import { quoted } from '../common/literals.js';
import { offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import {
  declarator,
  parameterList,
  parametersOf,
  parameterType,
  typeOf,
  type CParameter,
} from './types.js';

/** `head` stands between the result and the parameters: a name, or `(*name)`. */
function prototype(
  scope: Scope,
  { returns }: Signature,
  head: Token | readonly Token[],
  parameters: readonly CParameter[],
): Token[] {
  return code`${declarator(typeOf(scope, returns.type), head)} ${parameterList(parameters)};`;
}

function withSlots(
  scope: Scope,
  name: string,
  declarations: Token[][],
  { returns }: Signature,
  parameters: readonly CParameter[],
): Presentation {
  const results = isVoid(returns.type)
    ? []
    : [{ type: typeOf(scope, returns.type), value: returns }];
  return offered(name, declarations, parameters, results);
}

export function presentFunction(scope: Scope, item: AnyFunction): Presentation {
  const parameters = parametersOf(scope, item);
  const declaration = prototype(scope, item, declared(item.symbol), parameters);
  return withSlots(scope, item.symbol, [declaration], item, parameters);
}

/** A virtual function, or any other field that holds a function. */
export function presentPointer(
  scope: Scope,
  name: string,
  signature: Signature,
  prefix?: readonly Token[],
): Presentation {
  const parameters = parametersOf(scope, signature);
  const pointer = prototype(scope, signature, code`(*${declared(name)})`, parameters);
  return withSlots(scope, name, [code`${prefix}${pointer}`], signature, parameters);
}

export function presentCallback(scope: Scope, callback: Callback): Presentation {
  return presentPointer(scope, callback.symbol, callback, code`${keyword('typedef')} `);
}

/**
 * Drops the C type of a signal's parameter, which g-ir-scanner knows only roughly: any pointer may
 * be recorded as a `gpointer`.
 */
function withoutCType(value: Parameter): Parameter {
  return { ...value, type: { ...value.type, cType: undefined } };
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const handler = `on_${snakeCase(signal.name)}`;
  const parameters = [
    { name: 'self', type: code`${typeName(owner.symbol, owner)} *` },
    ...signal.parameters.map((value) => ({
      name: value.name,
      type: parameterType(scope, withoutCType(value)),
      value,
    })),
    { name: 'user_data', type: [typeName('gpointer')] },
  ];
  const declarations = [
    prototype(scope, signal, declared(handler), parameters),
    code`g_signal_connect (self, ${quoted(signal.name)}, G_CALLBACK (${handler}), user_data);`,
  ];
  return withSlots(scope, signal.name, declarations, signal, parameters);
}

export function presentMacro(_scope: Scope, { symbol, parameters }: Macro): Presentation {
  const names = joined(parameters.map(({ name }) => parameter(name)));
  const slots = parameters.map((value) => ({ name: value.name, type: [], value }));
  return offered(symbol, [code`${keyword('#define')} ${declared(symbol)}(${names})`], slots, []);
}
