/** `GObject.registerClass`. */
import type { GObject } from '../../gobject/object.js';
import { lacking } from '../../gobject/strict.js';
import { registerType } from './classes.js';
import { PARAM_FLAGS, valueTypeOf, type ParamSpec } from './param-spec.js';
import { computed } from './refine.js';
import type { Runtime } from './runtime.js';
import {
  objectOf,
  objects,
  spellings,
  typeOfClass,
  type Type,
  type Wrapper,
  type WrapperClass,
} from './types.js';
import { insistInRange, outward, wrap } from './values.js';

export const SIGNAL_FLAGS = { run_first: 1, run_last: 2, action: 32 };
export const ACCUMULATORS = ['none', 'first_wins', 'true_handled'];

interface SignalMeta {
  readonly flags?: number;
  readonly param_types?: readonly unknown[];
  readonly return_type?: unknown;
  readonly accumulator?: number;
}

export interface Meta {
  readonly GTypeName?: string;
  readonly Properties?: Readonly<Record<string, ParamSpec>>;
  readonly Signals?: Readonly<Record<string, SignalMeta>>;
  readonly Template?: unknown;
  readonly Children?: readonly string[];
  readonly InternalChildren?: readonly string[];
}

const KEYS = ['GTypeName', 'Properties', 'Signals', 'Template', 'Children', 'InternalChildren'];

/** Builds a widget's insides from its class's template. */
export type ApplyTemplate = (runtime: Runtime, wrapper: Wrapper, type: Type, meta: Meta) => void;

/**
 * Defines a property's accessors: the class's own if it has them, or else ones that keep a value
 * and notify of a change.
 */
function addAccessors({ prototype }: WrapperClass, { name, default_value }: ParamSpec): void {
  const values = new WeakMap<object, unknown>();
  const own = spellings(name)
    .map((key) => Object.getOwnPropertyDescriptor(prototype, key))
    .find(Boolean);
  const accessors = own ?? {
    configurable: true,
    get(this: object) {
      return values.has(this) ? values.get(this) : default_value;
    },
    set(this: object, value: unknown) {
      if (values.has(this) && value === values.get(this)) return;
      values.set(this, value);
      objectOf(this).properties.get(name)?.notify();
    },
  };
  for (const key of spellings(name)) Object.defineProperty(prototype, key, accessors);
}

function addProperty(runtime: Runtime, object: GObject, { name, range }: ParamSpec): void {
  const wrapper = wrap(runtime, object);
  computed(
    object,
    name,
    () => objects.get(wrapper[name] as object) ?? wrapper[name],
    (value) => {
      if (range) insistInRange(value as number, ...range);
      wrapper[name] = outward(runtime, value);
    },
  );
}

function declareProperty({ type, flags }: ParamSpec): string {
  const traits = [
    flags & PARAM_FLAGS.writable ? '' : ' read-only',
    flags & PARAM_FLAGS.explicit_notify ? '' : ' insistent',
    flags & (PARAM_FLAGS.construct | PARAM_FLAGS.construct_only) ? ' early' : '',
  ];
  return type + traits.join('');
}

function declareSignal({
  flags = 0,
  param_types = [],
  return_type,
  accumulator,
}: SignalMeta): string {
  if (ACCUMULATORS[accumulator ?? 0] === 'first_wins') throw lacking('The accumulator FIRST_WINS');
  const result = accumulator ? 'handled' : return_type && valueTypeOf(return_type);
  const late = flags & SIGNAL_FLAGS.run_last ? 'late ' : '';
  return `${late}(${param_types.map(valueTypeOf).join(', ')})${result ? `: ${result}` : ''}`;
}

export function registerClass(
  runtime: Runtime,
  meta: Meta,
  Class: WrapperClass,
  applyTemplate: ApplyTemplate,
): WrapperClass {
  const parent = typeof Class === 'function' && typeOfClass.get(Object.getPrototypeOf(Class));
  if (!parent)
    throw new TypeError('GObject.registerClass takes a class that extends a registered one');
  const unknown = Object.keys(meta).find((key) => !KEYS.includes(key));
  if (unknown) throw lacking(`${unknown} in GObject.registerClass`);
  const typeName = meta.GTypeName ?? `Gjs_${Class.name || `anonymous_${++runtime.lastId}`}`;
  if (runtime.types.has(typeName)) throw new Error(`The type name ${typeName} is taken`);

  const specs = Object.values(meta.Properties ?? {});
  const signals = Object.entries(meta.Signals ?? {}).map(
    ([name, signal]) => [name.replaceAll('_', '-'), declareSignal(signal)] as const,
  );
  for (const spec of specs) addAccessors(Class, spec);
  const definition = {
    name: typeName,
    properties: Object.fromEntries(specs.map((spec) => [spec.name, declareProperty(spec)])),
    signals: Object.fromEntries(signals),
    complete(object: GObject): void {
      for (const spec of specs) addProperty(runtime, object, spec);
      for (const [name] of signals) object.signal(name);
      if (meta.Template) applyTemplate(runtime, wrap(runtime, object), type, meta);
    },
  };
  const type: Type = { definition, parent, class: Class, typeName, isOwn: true };
  registerType(runtime, type);
  return Class;
}
