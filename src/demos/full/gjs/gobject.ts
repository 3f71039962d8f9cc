/** `gi://GObject`. */
import { GObject } from '../../gobject/object.js';
import { Binding, BINDING, BINDING_FLAGS, type Transform } from './bindings.js';
import { defineType, type Library } from './definition.js';
import { PARAM_FLAGS, PARAM_SPEC, TYPE_CONSTANTS } from './param-spec.js';
import { findProperty, writeProperty } from './properties.js';
import {
  ACCUMULATORS,
  registerClass,
  SIGNAL_FLAGS,
  type ApplyTemplate,
  type Meta,
} from './register-class.js';
import { attempt, type Runtime } from './runtime.js';
import {
  changeHandler,
  connect,
  emit,
  findSignal,
  handlersOf,
  type Handler,
  type HandlerChange,
} from './signals.js';
import { objectOf, typeOfClass, type WrapperClass } from './types.js';
import { inwardAll, outward } from './values.js';

function bindingMethod(runtime: Runtime, name: string, more: readonly string[]) {
  return function (this: unknown, ...args: unknown[]): unknown {
    const types = ['string', 'GObject.Object', 'string', 'int', ...more];
    const [from, target, to, flags, ...transforms] = inwardAll(
      runtime,
      args,
      types,
      name,
    ) as unknown as [string, GObject, string, number, ...Transform[]];
    const create = (): Binding =>
      new Binding(runtime, [objectOf(this), from], [target, to], flags, transforms);
    return outward(runtime, attempt(runtime, name, create) ?? null);
  };
}

const stopEmission = (object: GObject, name: string): void => {
  findSignal(object, name).signal.isStopped = true;
};

const OBJECT = defineType({
  name: 'GObject.Object',
  class: GObject,
  create: () => new GObject(),
  signals: { notify: '(any)' },
  methods: {
    'disconnect(int)': (object, id: number) => changeHandler(object, id, 'disconnect'),
    'block_signal_handler(int)': (object, id: number) => changeHandler(object, id, 'block'),
    'unblock_signal_handler(int)': (object, id: number) => changeHandler(object, id, 'unblock'),
    'stop_emission_by_name(string)': stopEmission,
    'notify(string)': (object, name: string) => findProperty(object, name).property.notify(),
    'freeze_notify()': (object) => object.freeze(),
    'thaw_notify()': (object) => object.thaw(),
  },
  script: (runtime) => ({
    connect(name: string, callback: Handler['callback']) {
      return connect(runtime, objectOf(this), name, callback, false);
    },
    connect_after(name: string, callback: Handler['callback']) {
      return connect(runtime, objectOf(this), name, callback, true);
    },
    emit(name: string, ...args: unknown[]) {
      return emit(runtime, objectOf(this), name, args);
    },
    set(values: object) {
      Object.assign(this, values);
    },
    set_property(name: string, value: unknown) {
      writeProperty(runtime, objectOf(this), name, value);
    },
    bind_property: bindingMethod(runtime, 'GObject.Object.bind_property', []),
    bind_property_full: bindingMethod(runtime, 'GObject.Object.bind_property_full', ['any', 'any']),
  }),
});

const CHANGES: readonly HandlerChange[] = ['block', 'unblock', 'disconnect'];

const HANDLER_FUNCTIONS = CHANGES.flatMap((change) => [
  [
    `GObject.signal_handler_${change}(GObject.Object, int)`,
    (_: Runtime, object: GObject, id: number) => changeHandler(object, id, change),
  ],
  [
    `GObject.signal_handlers_${change}_by_func(GObject.Object, any)`,
    (_: Runtime, object: GObject, wanted: unknown) => {
      const found = [...handlersOf(object)].filter(([, { callback }]) => callback === wanted);
      for (const [id] of found) changeHandler(object, id, change);
      return found.length;
    },
  ],
]);

export function gobjectLibrary(applyTemplate: ApplyTemplate): Library {
  return {
    types: [OBJECT, BINDING],
    enumerations: {
      'GObject.AccumulatorType': ACCUMULATORS,
      'GObject.BindingFlags': BINDING_FLAGS,
      'GObject.ParamFlags': PARAM_FLAGS,
      'GObject.SignalFlags': SIGNAL_FLAGS,
    },
    functions: {
      ...Object.fromEntries(HANDLER_FUNCTIONS),
      'GObject.signal_handler_is_connected(GObject.Object, int)': (
        _,
        object: GObject,
        id: number,
      ) => handlersOf(object).has(id),
      'GObject.signal_stop_emission_by_name(GObject.Object, string)': (
        _,
        object: GObject,
        name: string,
      ) => stopEmission(object, name),
      'GObject.type_name(any)': (_, gtype: { name: string }) =>
        typeOfClass.get(gtype)?.typeName ?? gtype.name,
    },
    values: (runtime) => ({
      ...TYPE_CONSTANTS,
      'GObject.ParamSpec': PARAM_SPEC,
      'GObject.registerClass': (meta: Meta | WrapperClass, Class?: WrapperClass) =>
        registerClass(
          runtime,
          Class ? (meta as Meta) : {},
          Class ?? (meta as WrapperClass),
          applyTemplate,
        ),
    }),
  };
}
