/** The whole rendition, for programs that a reader has edited. It loads with the editor. */
import type { GtkVersion } from '../catalogue.js';
import type { Window } from '../gtk/window.js';
import { runProgram, type Program } from '../run-program.js';

/** What a running program tells the page. */
export interface Host {
  /** A signal handler or a timeout threw. As in GJS, the program goes on. */
  onError(error: unknown): void;
  /** What real GTK would print as a warning. */
  warn(message: string): void;
}

export interface Run {
  readonly window: Window;
  /** Cancels the program's timeouts. */
  stop(): void;
}

export interface ApiEntry {
  readonly kind: 'class' | 'enum' | 'function' | 'constant';
  /** A class's constructors and functions, or an enumeration's members. */
  readonly statics: readonly string[];
  readonly properties: readonly string[];
  readonly methods: readonly string[];
  readonly signals: readonly string[];
}

/** By namespace, and then by name. */
export type Api = Record<string, Record<string, ApiEntry>>;

export function startProgram(program: Program, gtk: GtkVersion, _host: Host): Run {
  return { window: runProgram(program, gtk), stop() {} };
}

/** What a program can use, for completion. */
export function listApi(gtk: GtkVersion): Api {
  const api: Api = {};
  runProgram((require) => {
    type Classes = Record<string, new (properties?: object) => { present(): void }>;
    const { default: Gtk } = require(`gi://Gtk?version=${gtk}.0`) as { default: Classes };
    api.Gtk = Object.fromEntries(
      Object.entries(Gtk).map(([name, value]) => {
        const kind = typeof value === 'function' ? 'class' : 'enum';
        return [
          name,
          { kind, statics: Object.keys(value), properties: [], methods: [], signals: [] },
        ];
      }),
    );
    const { Application, Window } = Gtk;
    if (Application && Window) new Window({ application: new Application() }).present();
  }, gtk);
  return api;
}
