/** A program's signal handlers. */
import type { GObject } from '../../gobject/object.js';
import type { Property } from '../../gobject/property.js';
import type { Signal } from '../../gobject/signal.js';
import { lacking } from '../../gobject/strict.js';
import { memo } from '../../../model/memo.js';
import { insist } from './definition.js';
import { findProperty } from './properties.js';
import { callBack, type Runtime } from './runtime.js';
import {
  nameOfType,
  objectOf,
  objects,
  signalInfo,
  typeOfObject,
  type SignalInfo,
  type Wrapper,
  type WrapperClass,
} from './types.js';
import { inwardAll, outward, wrap } from './values.js';

type Callback = (...args: unknown[]) => unknown;

export interface Handler {
  readonly callback: Callback;
  readonly signal: Signal<unknown>;
  readonly disconnect: () => void;
  blocks: number;
}

/** By their ids. */
export const handlersOf = memo((_: GObject) => new Map<number, Handler>());
/** What the last handler of each signal returned. */
const answers = new WeakMap<object, unknown>();
/** The handlers that `vfunc_` methods have replaced. */
const inheritedHandlers = new WeakMap<object, Signal<unknown>['first']>();

/** A signal carries nothing, its one argument, or a list of them. */
function argumentsOf(runtime: Runtime, argument: unknown): unknown[] {
  return outward(
    runtime,
    argument === undefined ? [] : Array.isArray(argument) ? argument : [argument],
  ) as unknown[];
}

export function findSignal(
  object: GObject,
  detailedName: string,
): SignalInfo & { name: string; detail?: string; signal: Signal<unknown> } {
  const [given = '', detail] = detailedName.split('::');
  const name = given.replaceAll('_', '-');
  const info = signalInfo(typeOfObject.get(object), name);
  const signal = (name === 'notify' ? object.notified : object.signals.get(name)) as
    Signal<unknown> | undefined;
  if (!info || !signal || (detail && name !== 'notify'))
    throw lacking(`${nameOfType(object)}::${detailedName}`);
  return { ...info, name, detail, signal };
}

export function connect(
  runtime: Runtime,
  object: GObject,
  detailedName: string,
  callback: Callback,
  isLate: boolean,
): number {
  if (typeof detailedName !== 'string' || typeof callback !== 'function')
    throw new TypeError("connect takes a signal's name and a function");
  const { signal, name, detail, result } = findSignal(object, detailedName);
  if (detail && findProperty(object, detail).name !== detail)
    runtime.host.warn(`${detailedName} never comes: write the property's name with dashes`);
  object.makePlaceForWatcher();

  function run(argument: unknown): void {
    const changed = name === 'notify' && (argument as Property<unknown>).name;
    if (handler.blocks > 0 || (detail && detail !== changed)) return;
    const args = changed
      ? [{ name: changed, get_name: () => changed }]
      : argumentsOf(runtime, argument);
    const answer = callBack(runtime, () => callback(wrap(runtime, object), ...args));
    answers.set(signal, answer);
    if (result === 'handled' && answer) signal.isStopped = true;
  }

  const handler = { callback, signal, blocks: 0, disconnect: signal.connect(run, isLate) };
  handlersOf(object).set(++runtime.lastId, handler);
  noteHandlers(object, signal);
  return runtime.lastId;
}

function noteHandlers(object: GObject, signal: Signal<unknown>): void {
  const handlers = [...handlersOf(object).values()];
  signal.isHandled = handlers.some((each) => each.signal === signal && each.blocks === 0);
}

export type HandlerChange = 'block' | 'unblock' | 'disconnect';

export function changeHandler(object: GObject, id: number, change: HandlerChange): void {
  const handler = handlersOf(object).get(id);
  insist(handler, `this ${nameOfType(object)} has no handler with the id ${id}`);
  if (change === 'disconnect') {
    handler.disconnect();
    handlersOf(object).delete(id);
  } else {
    insist(change === 'block' || handler.blocks > 0, `the handler ${id} is not blocked`);
    handler.blocks += change === 'block' ? 1 : -1;
  }
  noteHandlers(object, handler.signal);
}

/** Emits a signal, and returns what its last handler returned. */
export function ask<T>(signal: Signal<T>, argument: T): unknown {
  answers.delete(signal);
  signal.emit(argument);
  return answers.get(signal);
}

export function emit(
  runtime: Runtime,
  object: GObject,
  detailedName: string,
  args: unknown[],
): unknown {
  const { signal, name, parameters, result } = findSignal(object, detailedName);
  if (name === 'notify') throw lacking("emit('notify'), as against notify(),");
  const place = `${nameOfType(object)}::${name}`;
  if (args.length > parameters.length)
    throw new TypeError(`${place} takes ${parameters.length} arguments`);
  const given = inwardAll(runtime, args, parameters, place);
  const answer = ask(
    signal,
    given.length === 1 && !Array.isArray(given[0]) && given[0] !== undefined ? given[0] : given,
  );
  return result === 'handled' || result === 'boolean' ? Boolean(answer) : result && answer;
}

const methodName = (prefix: string, signal: string): string =>
  `${prefix}_${signal.replaceAll('-', '_')}`;

/** What `super.vfunc_clicked()` calls. */
export function addVirtualMethod({ prototype }: WrapperClass, name: string): void {
  Object.defineProperty(prototype, methodName('vfunc', name), {
    writable: true,
    value(this: unknown, argument: object) {
      inheritedHandlers.get(objectOf(this).signals.get(name) as object)?.(objects.get(argument));
    },
  });
}

/** A class's `vfunc_clicked` takes the place of the signal's own handler, as does `on_clicked`. */
export function connectClassHandlers(runtime: Runtime, object: GObject, wrapper: Wrapper): void {
  for (const [name, signal] of object.signals) {
    const handlerFor = (prefix: string) => {
      const method =
        methodName(prefix, name) in wrapper && (wrapper[methodName(prefix, name)] as Callback);
      if (!method) return undefined;
      return (argument: unknown) => {
        answers.set(
          signal,
          callBack(runtime, () => method.apply(wrapper, argumentsOf(runtime, argument))),
        );
      };
    };
    const handler = handlerFor('on') ?? handlerFor('vfunc');
    inheritedHandlers.set(signal, signal.first);
    if (!handler) continue;
    const isLate = signalInfo(typeOfObject.get(object), name)?.isLate;
    signal.first = isLate ? undefined : handler;
    if (isLate) signal.connect(handler, true);
  }
}
