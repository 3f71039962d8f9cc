import type { GtkVersion } from './catalogue.js';
import { Gio, GLib } from './gio/index.js';
import { lacking } from './gobject/strict.js';
import { Gdk } from './gtk/namespace.js';
import type { ShowWindow, Window } from './gtk/window.js';
import { createGtk3 } from './gtk3/index.js';
import { createGtk4 } from './gtk4/index.js';

/** A demo's source, compiled to a function so that it can run many times on one page. */
export type Program = (require: (specifier: string) => object) => void;

/** The modules that a program can import, by their specifiers. */
export type Modules = ReadonlyMap<string, object>;

/** Runs a program against the given modules, and gives the window that it shows. */
export function runWith(program: Program, createModules: (show: ShowWindow) => Modules): Window {
  let shown: Window | undefined;
  const modules = createModules((window) => {
    if (shown && shown !== window) throw lacking('A second window');
    shown = window;
  });
  program((specifier) => {
    if (!modules.has(specifier)) throw lacking(specifier);
    return { __esModule: true, default: modules.get(specifier) };
  });
  if (!shown) throw new Error('The program showed no window');
  return shown;
}

/** Runs a demo with the part of the rendition that the demos use. */
export function runProgram(program: Program, gtk: GtkVersion): Window {
  return runWith(
    program,
    (show) =>
      new Map([
        [`gi://Gtk?version=${gtk}.0`, (gtk === 3 ? createGtk3 : createGtk4)(show)],
        [`gi://Gdk?version=${gtk}.0`, Gdk],
        ['gi://Gio', Gio],
        ['gi://GLib', GLib],
      ]),
  );
}
