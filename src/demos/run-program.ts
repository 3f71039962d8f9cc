import type { GtkVersion } from './catalogue.js';
import { Gio, GLib } from './gio/index.js';
import { lacking } from './gobject/strict.js';
import { Gdk } from './gtk/namespace.js';
import type { Window } from './gtk/window.js';
import { createGtk3 } from './gtk3/index.js';
import { createGtk4 } from './gtk4/index.js';

/** A demo's source, compiled to a function so that it can run many times on one page. */
export type Program = (require: (specifier: string) => object) => void;

/** Runs a program against the rendition, and gives the window that it shows. */
export function runProgram(program: Program, gtk: GtkVersion): Window {
  let shown: Window | undefined;
  const createGtk = gtk === 3 ? createGtk3 : createGtk4;
  const modules = new Map<string, object>([
    [
      `gi://Gtk?version=${gtk}.0`,
      createGtk((window) => {
        if (shown && shown !== window) throw lacking('A second window');
        shown = window;
      }),
    ],
    [`gi://Gdk?version=${gtk}.0`, Gdk],
    ['gi://Gio', Gio],
    ['gi://GLib', GLib],
  ]);
  program((specifier) => {
    if (!modules.has(specifier)) throw lacking(specifier);
    return { __esModule: true, default: modules.get(specifier) };
  });
  if (!shown) throw new Error('The program showed no window');
  return shown;
}
