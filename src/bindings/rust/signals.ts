import { analyseCall, isScalar } from '../../model/call.js';
import type { Scope } from '../../model/library.js';
import type { Entry, Signal } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { snakeCase } from '../casing.js';
import { lacking, offered } from '../common/presenter.js';
import { code, declared, parameter, typeName, type Token } from '../tokens.js';
import { INHIBITING } from './config.js';
import {
  arrow,
  closureType,
  lentSlots,
  outcomeOf,
  parameterList,
  SELF,
  STATIC,
  whyUnsafe,
  type Outcome,
} from './signature.js';
import { methodOf } from './traits.js';
import { generic } from './types.js';

/** `connect_closed<F: Fn(&Self) + 'static>(&self, f: F) -> SignalHandlerId` */
export function connector(
  name: string,
  inputs: readonly (readonly Token[])[],
  outcome: Outcome,
  isDetailed = false,
): Token[] {
  const bound = closureType('Fn', [code`&${typeName('Self')}`, ...inputs], outcome);
  const detail =
    isDetailed && code`${parameter('detail')}: ${generic('Option', code`&${typeName('str')}`)}, `;
  return code`${declared(name)}<F: ${bound}${STATIC}>(${SELF}, ${detail}${parameter('f')}: F) -> ${typeName('SignalHandlerId')}`;
}

/** Where `true` stops other handlers, gtk-rs has a type that says so. */
function signalOutcome(scope: Scope, signal: Signal, owner: Entry): Outcome {
  const { returns, flags } = signal;
  const stops =
    INHIBITING.has(owner.namespace) &&
    isScalar(returns.type, 'gboolean') &&
    !flags.includes('action');
  if (!stops) return outcomeOf(scope, signal);
  const type = [typeName('glib::signal::Inhibit')];
  return { results: [{ type, value: returns }], type };
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const reason = whyUnsafe(scope, signal);
  if (reason) return lacking(reason);
  if (analyseCall(scope, signal).outputs.length > 0) {
    return lacking(
      'gtk-rs generates nothing for a signal with out parameters, though it wraps some by hand.',
    );
  }
  const own = snakeCase(signal.name);
  const name = `connect_${own}`;
  const slots = lentSlots(scope, signal);
  const outcome = signalOutcome(scope, signal, owner);
  const inputs = slots.map(({ type }) => type);
  const functions = [connector(name, inputs, outcome, signal.flags.includes('detailed'))];
  if (signal.flags.includes('action')) {
    functions.push(code`${declared(`emit_${own}`)}${parameterList(SELF, slots)}${arrow(outcome)}`);
  }
  const declarations = functions.map((rest) => methodOf(scope, owner, rest));
  return offered(name, declarations, slots, outcome.results);
}
