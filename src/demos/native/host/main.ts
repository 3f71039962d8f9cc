/**
 * Shows one widget on real GTK, under `gjs`. The server sends a `LiveWidget` and then
 * `SetCommand`s: data alone, none of which is ever evaluated.
 */
import type { Control } from '../../widgets/controls.js';
import { OPENS_POPOVER, RESTLESS, SET_LAST } from '../../widgets/habits.js';
import type { LiveWidget } from '../../widgets/live-widget.js';
import type { Recipe, Setting, Value } from '../../widgets/recipe.js';
import type { SetCommand } from '../messages.js';
import { end, listen, report } from './channel.js';
import { call, gi, GLib, GObject, later, type Class, type Instance, type ParamSpec } from './gi.js';
import { build, classOf, rangeOf, read, specOf, write } from './properties.js';
import { POPUP_DELAY_MS, stage, type Stage } from './stage.js';

type Field = Control & { readonly spec: ParamSpec; readonly isRestless: boolean };

function printed(value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return typeof value === 'bigint' ? String(value) : JSON.stringify(value ?? null);
  const type = (value as Partial<Instance>).constructor?.$gtype;
  return `(${type ? GObject.type_name(type) : 'object'})`;
}

function loadClass({ gtk, recipe, initialisers }: LiveWidget): Class {
  Object.assign(gi.versions, { Gtk: `${gtk}.0`, Gdk: `${gtk}.0` });
  call(gi.Gtk ?? {}, 'init', ...(gtk === 3 ? [null] : []));
  for (const { namespace, version, name } of initialisers) {
    gi.versions[namespace] = version;
    call(gi[namespace] ?? {}, name);
  }
  const { namespace, name } = recipe.class;
  return classOf(recipe.class) ?? end(`The installed ${namespace} has no class ${name}.`);
}

/** GTK 4 crashes on opening a popover outside a window, and a copy is built before it is in one. */
function opensPopup({ gtk, placement, recipe }: LiveWidget, setting: Setting): boolean {
  if (gtk !== 4 || !('value' in setting) || setting.value !== true) return false;
  if (placement === 'popover') return setting.property === 'visible';
  return setting.property === OPENS_POPOVER.get(recipe.class.gtypeName);
}

/** Shows the widget, and gives the function that changes it. */
function host(live: LiveWidget): (command: SetCommand) => void {
  const type = loadClass(live);
  const fields = new Map<string, Field>();
  const ranges: Record<string, [number, number]> = {};
  for (const { owner, controls } of live.groups) {
    for (const control of controls) {
      const spec = specOf(type, control.property);
      if (!spec) continue;
      fields.set(control.property, { ...control, spec, isRestless: RESTLESS.includes(owner) });
      if (control.type.kind === 'number')
        ranges[control.property] = rangeOf(spec, [control.type.min, control.type.max]);
    }
  }
  const samples = live.recipe.settings.flatMap((each) => ('type' in each ? each.property : []));
  const touched = new Set(samples);
  /** The properties that changed because another was set, as `homogeneous` sets `hhomogeneous`. */
  const disturbed = new Set<string>();
  /** The property that a control is setting just now. */
  let beingSet: string | undefined;
  let commands = 0;
  let widget: Instance;
  let shown: Stage;
  /** The values as the sample was built, before it was put anywhere. */
  let initial: Record<string, Value> | undefined;
  let handlers: number[] = [];
  let [isReady, wasShown, isQueued] = [false, false, false];

  const valuesNow = (): Record<string, Value> =>
    Object.fromEntries(
      [...fields].map(([name, field]) => [name, read(widget, field.spec, field.type) ?? null]),
    );

  const isChanged = (values: Record<string, Value>, name: string): boolean =>
    JSON.stringify(values[name]) !== JSON.stringify(initial?.[name]);

  function recipeFor(values: Record<string, Value>): Recipe {
    // A property's `NAME-set` companion, if it has one, says whether to copy it. `hexpand` set back
    // to false still overrides the default, and a pane's `position` may come from its size alone.
    const matters = (name: string): boolean => {
      const isSet = values[`${name}-set`];
      if (samples.includes(name) || isSwitchedOff(name.replace(/-set$/, ''))) return true;
      return typeof isSet === 'boolean' ? isSet : disturbed.has(name) || isChanged(values, name);
    };
    // A value that the reader set and then switched off still reads as it was set.
    const isSwitchedOff = (name: string): boolean =>
      touched.has(name) &&
      touched.has(`${name}-set`) &&
      !values[`${name}-set`] &&
      isChanged(values, name);
    const rank = (name: string): number =>
      name.endsWith('-set') && !values[name] ? SET_LAST.length : SET_LAST.indexOf(name);
    const plain = [...touched]
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((property): Setting[] => {
        const [field, value = null] = [fields.get(property), values[property]];
        if (!field || value === null || !matters(property)) return [];
        return [{ property, type: field.type, value }];
      });
    const objects = live.recipe.settings.filter((each) => !('type' in each));
    const omitted = plain.filter((each) => opensPopup(live, each)).map(({ property }) => property);
    const kept = plain.filter(({ property }) => !omitted.includes(property));
    return { ...live.recipe, settings: [...objects, ...kept], omitted };
  }

  function queueState(): void {
    if (isQueued) return;
    isQueued = true;
    later(30, () => {
      isQueued = false;
      shown.arrange();
      const values = valuesNow();
      // Showing a widget can change its properties too, as when a menu button moves its popover.
      for (const [name, { isRestless }] of commands === 0 ? fields : [])
        if (!isRestless && isChanged(values, name)) touched.add(name);
      const state = { values, ranges, recipe: recipeFor(values), isEmpty: shown.isEmpty() };
      report({ kind: 'state', state: { ...state, commands, isReady, wasShown } });
    });
  }

  function notified(_: Instance, spec: ParamSpec): void {
    const field = fields.get(spec.name);
    const value = specOf(type, spec.name) && read(widget, spec, field?.type);
    const text = field?.type.kind === 'enum' ? String(value) : printed(value);
    report({
      kind: 'signal',
      name: `notify::${spec.name}`,
      detail: value === undefined ? '' : text,
    });
    // A change that the reader makes in the widget itself counts like one made with a control.
    if (field && !field.isRestless && !beingSet && wasShown) touched.add(spec.name);
    if (beingSet && beingSet !== spec.name) disturbed.add(spec.name);
    if (field) queueState();
  }

  function overhear(name: string): number {
    return widget.connect(name, (_, ...args: unknown[]) => {
      report({ kind: 'signal', name, detail: args.map(printed).join(', ') });
      if (name === 'destroy' || (name === 'close-request' && live.gtk === 4))
        later(100, () => call<boolean>(widget, 'get_visible') || end('The window was closed.'));
      return false;
    });
  }

  function show(recipe: Recipe): void {
    widget = build(recipe);
    initial ??= valuesNow();
    handlers = [widget.connect('map', () => ((isReady = wasShown = true), queueState()))];
    shown = stage(live.gtk, live.placement, widget);
    const signals = live.signals.filter((name) =>
      GObject.signal_lookup(name, widget.constructor.$gtype),
    );
    handlers.push(widget.connect('notify', notified), ...signals.map(overhear));
    queueState();
  }

  show(live.recipe);
  later(2 * POPUP_DELAY_MS, () => isReady || ((isReady = true), queueState()));

  return ({ property, value }) => {
    const field = fields.get(property);
    const [least = -Infinity, most = Infinity] = ranges[property] ?? [];
    commands++;
    queueState();
    if (!field)
      return report({ kind: 'warning', text: `The installed library has no ${property}.` });
    if (typeof value === 'number' && (value < least || value > most))
      return report({ kind: 'warning', text: `${property} goes from ${least} to ${most}.` });
    // A copy sets the properties in the order in which they were last set.
    touched.delete(property);
    touched.add(property);
    if (field.constructOnly) {
      const recipe = recipeFor({ ...valuesNow(), [property]: value });
      for (const id of handlers) widget.disconnect(id);
      shown.remove();
      return show(recipe);
    }
    beingSet = property;
    try {
      write(widget, field.spec, field.type, value);
    } finally {
      beingSet = undefined;
    }
  };
}

let set: ((command: SetCommand) => void) | undefined;
listen((message) => {
  try {
    if (set) set(message as SetCommand);
    else set = host(message as LiveWidget);
  } catch (error) {
    const text = error instanceof Error ? error.message : String(error);
    if (set) report({ kind: 'warning', text });
    else end(`It can't be built: ${text}`);
  }
});
new GLib.MainLoop(null, false).run();
