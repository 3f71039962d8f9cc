import { parseDetailedName, type ActionReference, type SimpleAction } from '../gio/action.js';
import { GObject } from '../gobject/object.js';
import { parseAccelerator, type Accelerator } from './accelerator.js';
import type { Window } from './window.js';

export class Application extends GObject {
  /** By their full names: `app.save`. */
  readonly actions = new Map<string, SimpleAction>();
  readonly accelerators = new Map<Accelerator, ActionReference>();
  readonly activated = this.signal('activate');
  window?: Window;

  constructor() {
    super();
    this.property<string | null>('application-id', null);
    this.expose({
      // The browser's event loop stands in for the main loop, so this returns at once.
      run: () => (this.activated.emit(), 0),
      add_action: (action: SimpleAction) => this.#addAction(action),
      lookup_action: (name: string) => this.actions.get(`app.${name}`) ?? null,
      set_accels_for_action: (detailedName: string, accelerators: string[]) => {
        for (const text of accelerators)
          this.accelerators.set(parseAccelerator(text), parseDetailedName(detailedName));
      },
    });
  }

  /** Returns whether an action has this accelerator. A disabled one still keeps it from the browser. */
  accelerate(pressed: Accelerator): boolean {
    const action = this.accelerators.get(pressed);
    if (action)
      (this.window?.focus ?? this.window)?.findAction(action.name)?.activate(action.target);
    return action !== undefined;
  }

  #addAction(action: SimpleAction): void {
    this.actions.set(`app.${action.name.value}`, action);
    action.notified.connect(() => this.window?.syncActions());
    this.window?.syncActions();
  }
}
