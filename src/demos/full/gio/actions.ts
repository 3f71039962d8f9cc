/** Actions, and the maps that hold them. */
import { parseDetailedName, SimpleAction, type ActionReference } from '../../gio/action.js';
import type { Variant } from '../../gio/variant.js';
import { GObject } from '../../gobject/object.js';
import { Signal } from '../../gobject/signal.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist, type Implementation } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import { connect } from '../gjs/signals.js';
import { objectOf, objects } from '../gjs/types.js';
import { wrap } from '../gjs/values.js';
import { pack, parseVariant, VariantType } from '../glib/variant.js';

/** Reads `app.print`, `app.size::small` or `app.zoom(2)`. */
export function parseAction(detailed: string): ActionReference {
  const [, name, target] = /^([^:(]+)\((.*)\)$/.exec(detailed) ?? [];
  return name && target ? { name, target: parseVariant(target) } : parseDetailedName(detailed);
}

const parameterTypeOf = (action: SimpleAction): string | undefined =>
  (action.parameterType.value as VariantType | null)?.text;

export function activate(action: SimpleAction, parameter: Variant | null): void {
  const wanted = parameterTypeOf(action);
  insist(
    action.accepts(parameter),
    `the action ${action.name.value} takes ${wanted ? `a parameter of type ${wanted}` : 'no parameter'}`,
  );
  action.activate(parameter);
}

function completeAction(action: SimpleAction): void {
  const changeRequested = action.signal<Variant>('change-state');
  action.accepts = (parameter) =>
    parameterTypeOf(action) === (parameter ? parameter.typeString : undefined);
  refine(action, 'changeState', (inherited, state) =>
    changeRequested.isHandled ? changeRequested.emit(state) : inherited(state),
  );
}

function insistOnState({ state, name }: SimpleAction, value: Variant): void {
  insist(state.value, `the action ${name.value} has no state`);
  const type = state.value.typeString;
  insist(type === value.typeString, `the state of ${name.value} has the type ${type}`);
}

function changeState(action: SimpleAction, state: Variant): void {
  insistOnState(action, state);
  action.changeState(state);
}

export const SIMPLE_ACTION = defineType({
  name: 'Gio.SimpleAction',
  parent: 'GObject.Object',
  class: SimpleAction,
  create: () => new SimpleAction(),
  complete: completeAction,
  properties: {
    name: 'string bare',
    'parameter-type': 'GLib.VariantType? bare',
    enabled: 'boolean',
    state: 'GLib.Variant? bare',
  },
  signals: { activate: 'late (GLib.Variant?)', 'change-state': 'late (GLib.Variant?)' },
  functions: {
    'new(string, GLib.VariantType?)': (_, name, parameter_type) => ({ name, parameter_type }),
    'new_stateful(string, GLib.VariantType?, GLib.Variant)': (_, name, parameter_type, state) => ({
      name,
      parameter_type,
      state,
    }),
  },
  methods: {
    'activate(GLib.Variant?)': activate,
    'change_state(GLib.Variant)': changeState,
    'get_name()': ({ name }) => name.value,
    'get_parameter_type()': ({ parameterType }) => parameterType.value,
    'get_state()': ({ state }) => state.value,
    'set_state(GLib.Variant)': (action, state: Variant) => {
      insistOnState(action, state);
      action.state.set(state);
    },
  },
});

/** The actions of an application, a window or a group. */
class ActionMap {
  readonly actions = new Map<string, SimpleAction>();
  /** Emitted when an action is added, removed or changed. */
  readonly changed = new Signal();
  readonly #disconnects = new Map<string, () => void>();

  add(action: SimpleAction): void {
    const name = action.name.value;
    this.#disconnects.get(name)?.();
    this.actions.set(name, action);
    this.#disconnects.set(
      name,
      action.notified.connect(() => this.changed.emit()),
    );
    this.changed.emit();
  }

  remove(name: string): void {
    this.#disconnects.get(name)?.();
    if (this.actions.delete(name)) this.changed.emit();
  }

  need(name: string): SimpleAction {
    const action = this.actions.get(name);
    insist(action, `there is no action named ${name}`);
    return action;
  }
}

export const actionMapOf = memo((_: GObject) => new ActionMap());

/** `Gio.ActionMap` and `Gio.ActionGroup`. */
export const ACTION_MAP_METHODS: Record<string, Implementation<GObject>> = {
  'add_action(Gio.SimpleAction)': (map, action: SimpleAction) => actionMapOf(map).add(action),
  'remove_action(string)': (map, name: string) => actionMapOf(map).remove(name),
  'lookup_action(string)': (map, name: string) => actionMapOf(map).actions.get(name) ?? null,
  'has_action(string)': (map, name: string) => actionMapOf(map).actions.has(name),
  'list_actions()': (map) => [...actionMapOf(map).actions.keys()],
  'get_action_enabled(string)': (map, name: string) => actionMapOf(map).need(name).enabled.value,
  'get_action_state(string)': (map, name: string) => actionMapOf(map).need(name).state.value,
  'activate_action(string, GLib.Variant?)': (map, name: string, parameter: Variant | null) =>
    activate(actionMapOf(map).need(name), parameter),
  'change_action_state(string, GLib.Variant)': (map, name: string, state: Variant) =>
    changeState(actionMapOf(map).need(name), state),
};

interface ActionEntry {
  readonly name: string;
  readonly parameter_type?: unknown;
  readonly state?: unknown;
  activate?(...args: unknown[]): unknown;
  change_state?(...args: unknown[]): unknown;
}

function actionFor({ name, parameter_type: type, state }: ActionEntry): SimpleAction {
  const action = new SimpleAction();
  action.name.value = name;
  action.parameterType.value =
    typeof type === 'string' ? new VariantType(type) : (objects.get(type as object) ?? null);
  if (typeof state === 'string') action.state.value = parseVariant(state);
  else if (typeof state === 'boolean') action.state.value = pack('b', state);
  else if (state) action.state.value = objectOf(state) as Variant;
  return action;
}

export function actionMapScript(runtime: Runtime): object {
  return {
    add_action_entries(entries: readonly ActionEntry[]) {
      for (const entry of entries) {
        const action = actionFor(entry);
        const wrapper = wrap(runtime, action);
        for (const signal of ['activate', 'change_state'] as const) {
          const handler = entry[signal];
          if (handler) connect(runtime, action, signal, handler.bind(wrapper), false);
        }
        actionMapOf(objectOf(this)).add(action);
      }
    },
  };
}

export const SIMPLE_ACTION_GROUP = defineType({
  name: 'Gio.SimpleActionGroup',
  parent: 'GObject.Object',
  create: () => new GObject(),
  functions: { 'new()': () => ({}) },
  methods: ACTION_MAP_METHODS,
  script: actionMapScript,
});
