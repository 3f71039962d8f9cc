import { parseDetailedName, type SimpleAction } from '../gio/action.js';
import { GObject } from '../gobject/object.js';
import { parseAccelerator, type Accelerator } from './accelerator.js';
import type { Window } from './window.js';

export class Application extends GObject {
  /** By their full names: `app.save`. */
  readonly actions = new Map<string, SimpleAction>();
  readonly #accelerators = new Map<string, Accelerator[]>();
  #window?: Window;

  /** `show` puts a window on the page. */
  constructor(private readonly show: (window: Window) => void) {
    super();
    this.property<string | null>('application-id', null);
    const activated = this.signal('activate');
    this.expose({
      // The browser's event loop stands in for the main loop, so this returns at once.
      run: () => (activated.emit(), 0),
      add_action: (action: SimpleAction) => this.#addAction(action),
      lookup_action: (name: string) => this.actions.get(`app.${name}`) ?? null,
      set_accels_for_action: (detailedName: string, accelerators: string[]) =>
        void this.#accelerators.set(detailedName, accelerators.map(parseAccelerator)),
    });
  }

  present(window: Window): void {
    this.#window = window;
    this.#syncWidgets();
    this.show(window);
  }

  /** Returns whether an action has this accelerator. A disabled one still keeps it from the browser. */
  accelerate(pressed: Accelerator): boolean {
    for (const [detailedName, accelerators] of this.#accelerators) {
      if (!accelerators.includes(pressed)) continue;
      const { name, target } = parseDetailedName(detailedName);
      this.actions.get(name)?.activate(target);
      return true;
    }
    return false;
  }

  #addAction(action: SimpleAction): void {
    this.actions.set(`app.${action.name.value}`, action);
    action.notified.connect(() => this.#syncWidgets());
    this.#syncWidgets();
  }

  #syncWidgets(): void {
    for (const widget of this.#window?.walk() ?? []) widget.onActionsChanged?.();
  }
}
