/** The whole rendition, for programs that a reader has edited. It loads with the editor. */
import type { GtkVersion } from '../catalogue.js';
import { strict } from '../gobject/strict.js';
import type { ShowWindow, Window } from '../gtk/window.js';
import { runWith, type Modules, type Program } from '../run-program.js';
import { describeApi, type Api } from './api.js';
import { applyTemplate } from './builder/index.js';
import { GIO } from './gio/index.js';
import { gobjectLibrary } from './gjs/gobject.js';
import { createNamespaces, type Namespaces } from './gjs/namespaces.js';
import type { Host, Runtime } from './gjs/runtime.js';
import { GLIB } from './glib/index.js';
import { gtkLibraries } from './gtk/index.js';

export type { Api, ApiEntry } from './api.js';
export type { Host } from './gjs/runtime.js';

export interface Run {
  readonly window: Window;
  /** Cancels the program's timeouts. */
  stop(): void;
}

function prepare(gtk: GtkVersion, host: Host, show: ShowWindow): [Runtime, Namespaces] {
  const runtime = {
    gtk,
    host,
    show,
    types: new Map(),
    enumerations: new Map(),
    sources: new Map(),
    lastId: 0,
    isStopped: false,
  };
  const libraries = [gobjectLibrary(applyTemplate), GLIB, GIO, ...gtkLibraries(gtk)];
  return [runtime, createNamespaces(runtime, libraries)];
}

/** A namespace can be imported with its version or without. */
function modulesOf(namespaces: Namespaces, gtk: GtkVersion): Modules {
  return new Map(
    Object.entries(namespaces).flatMap(([name, members]) => {
      const version = name === 'Gtk' || name === 'Gdk' ? gtk : 2;
      const module = strict(name, members);
      return [`gi://${name}`, `gi://${name}?version=${version}.0`].map(
        (key) => [key, module] as const,
      );
    }),
  );
}

export function startProgram(program: Program, gtk: GtkVersion, host: Host): Run {
  let running: Runtime | undefined;
  const errors: unknown[] = [];
  function onError(error: unknown): void {
    errors[0] ??= error;
    host.onError(error);
  }

  function stop(): void {
    if (running) running.isStopped = true;
    for (const cancel of running?.sources.values() ?? []) cancel();
  }

  try {
    const window = runWith(program, (show) => {
      const [runtime, namespaces] = prepare(gtk, { ...host, onError }, show);
      running = runtime;
      return modulesOf(namespaces, gtk);
    });
    return { window, stop };
  } catch (error) {
    stop();
    // If a handler such as `activate` threw, that is why there is no window.
    throw errors[0] ?? error;
  }
}

export function listApi(gtk: GtkVersion): Api {
  const nothing = (): void => {};
  return describeApi(...prepare(gtk, { onError: nothing, warn: nothing }, nothing));
}
