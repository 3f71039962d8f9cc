import { analyseCall, isScalar } from '../../model/call.js';
import { findType, type Scope } from '../../model/library.js';
import type { Entry, Signal } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { snakeCase } from '../casing.js';
import { lacking, offered } from '../common/presenter.js';
import { code, declared, parameter, typeName, type Token } from '../tokens.js';
import { THREAD_SAFE } from './config.js';
import {
  arrow,
  closureType,
  lentSlots,
  outcomeAs,
  outcomeOf,
  parameterList,
  SELF,
  STATIC,
  whyUnsafe,
  type Outcome,
} from './signature.js';
import { methodOf } from './traits.js';
import { generic } from './types.js';

/**
 * Declares a connect method: `connect_closed<F: Fn(&Self) + 'static>(&self, f: F) ->
 * SignalHandlerId`.
 */
export function connector(
  owner: Entry,
  name: string,
  inputs: readonly (readonly Token[])[],
  outcome: Outcome,
  isDetailed = false,
): Token[] {
  const bound = closureType('Fn', [code`&${typeName('Self')}`, ...inputs], outcome);
  const detail =
    isDetailed && code`${parameter('detail')}: ${generic('Option', code`&${typeName('str')}`)}, `;
  const threads =
    THREAD_SAFE.has(owner.symbol) && code` + ${typeName('Send')} + ${typeName('Sync')}`;
  return code`${declared(name)}<F: ${bound}${threads}${STATIC}>(${SELF}, ${detail}${parameter('f')}: F) -> ${typeName('SignalHandlerId')}`;
}

/** A handler whose `true` stops the other handlers returns `glib::Propagation` in gtk-rs. */
function signalOutcome(scope: Scope, signal: Signal, owner: Entry): Outcome {
  const { returns, flags } = signal;
  const stops =
    owner.namespaceId === 'Gtk-3.0' &&
    isScalar(returns.type, 'gboolean') &&
    !flags.includes('action');
  return stops ? outcomeAs(signal, [typeName('glib::Propagation')]) : outcomeOf(scope, signal);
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
  // A cell renderer names its row by a string, which the crate parses.
  const slots = lentSlots(scope, signal).map((slot) =>
    /^GtkCell/.test(owner.symbol) && /^path(?:_string)?$/.test(slot.name ?? '')
      ? { ...slot, type: [typeName('TreePath', findType(scope, { ...owner, name: 'TreePath' }))] }
      : slot,
  );
  const outcome = signalOutcome(scope, signal, owner);
  const inputs = slots.map(({ type }) => type);
  const functions = [connector(owner, name, inputs, outcome, signal.flags.includes('detailed'))];
  if (signal.flags.includes('action')) {
    functions.push(code`${declared(`emit_${own}`)}${parameterList(SELF, slots)}${arrow(outcome)}`);
  }
  const declarations = functions.map((rest) => methodOf(scope, owner, rest));
  return offered(name, declarations, slots, outcome.results);
}
