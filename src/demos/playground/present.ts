import type { GObject } from '../gobject/object.js';
import type { Window } from '../gtk/window.js';
import { showOnDesktop } from '../screen/desktop.js';
import { namedObjects } from './named-objects.js';
import { logSignals } from './signal-log.js';

/** The element around a demo, as a running program sees it. */
export interface Surroundings {
  window?: Window;
  objects: Map<string, GObject>;
  readonly screen: ShadowRoot;
  find(name: string): HTMLElement;
  /** Brings the controls and all else that describes the window up to date. */
  refresh(): void;
}

/** Shows a program's window, and logs the signals of its widgets, also those that it makes later. */
export function present(around: Surroundings, window: Window): void {
  around.window = window;
  showOnDesktop(around.screen, window, () => {
    if (around.window !== window) return;
    around.objects = namedObjects(window);
    logSignals(around.find('log'), around.objects);
    around.refresh();
  });
}
