/** `gi://GLib`. The browser's event loop stands in for the main loop. */
import { GObject } from '../../gobject/object.js';
import { strict } from '../../gobject/strict.js';
import { callable } from '../gjs/classes.js';
import { defineType, insist, type Library } from '../gjs/definition.js';
import type { Runtime } from '../gjs/runtime.js';
import { VARIANT, VARIANT_TYPE } from './variant.js';

type Callback = () => unknown;

/** Calls back after each delay, for as long as the callback returns true. */
export function addSource(runtime: Runtime, delay: number, callback: Callback): number {
  const id = ++runtime.lastId;
  function wait(): void {
    const timer = setTimeout(() => {
      if (callback() && runtime.sources.has(id)) wait();
      else runtime.sources.delete(id);
    }, delay);
    runtime.sources.set(id, () => clearTimeout(timer));
  }
  if (!runtime.isStopped) wait();
  return id;
}

function removeSource({ sources }: Runtime, id: number): boolean {
  insist(sources.has(id), `there is no source with the id ${id}`);
  sources.get(id)?.();
  return sources.delete(id);
}

const SOURCE_FUNCTIONS = ['', '_once'].flatMap((suffix) => {
  const add = (runtime: Runtime, delay: number, callback: Callback): number =>
    addSource(runtime, delay, () => callback() && !suffix);
  const timeout =
    (unit: number) => (runtime: Runtime, _: number, count: number, callback: Callback) =>
      add(runtime, count * unit, callback);
  return [
    [
      `GLib.idle_add${suffix}(int, function)`,
      (runtime: Runtime, _: number, callback: Callback) => add(runtime, 0, callback),
    ],
    [`GLib.timeout_add${suffix}(int, int, function)`, timeout(1)],
    [`GLib.timeout_add_seconds${suffix}(int, int, function)`, timeout(1000)],
  ];
});

const MAIN_LOOP = defineType({
  name: 'GLib.MainLoop',
  create: () => new GObject(),
  functions: { 'new(any, boolean)': () => ({}) },
  methods: { 'run()': () => {}, 'runAsync()': () => Promise.resolve(), 'quit()': () => {} },
});

export const GLIB: Library = {
  types: [VARIANT, VARIANT_TYPE, MAIN_LOOP],
  functions: {
    ...Object.fromEntries(SOURCE_FUNCTIONS),
    'GLib.source_remove(int)': removeSource,
    'GLib.get_monotonic_time()': () => Math.round(performance.now() * 1000),
  },
  values: (runtime) => ({
    'GLib.Source': strict('GLib.Source', {
      remove: callable(runtime, 'GLib.Source.remove(int)', removeSource, () => runtime),
    }),
    'GLib.PRIORITY_HIGH': -100,
    'GLib.PRIORITY_DEFAULT': 0,
    'GLib.PRIORITY_HIGH_IDLE': 100,
    'GLib.PRIORITY_DEFAULT_IDLE': 200,
    'GLib.PRIORITY_LOW': 300,
    'GLib.SOURCE_CONTINUE': true,
    'GLib.SOURCE_REMOVE': false,
    'GLib.MININT32': -(2 ** 31),
    'GLib.MAXINT32': 2 ** 31 - 1,
  }),
};
