import { GObject } from '../gobject/object.js';
import { Variant } from './variant.js';

export interface ActionReference {
  /** With its prefix: `app.size`. */
  readonly name: string;
  readonly target: Variant | null;
}

/** Reads `app.print` or `app.size::small`. */
export function parseDetailedName(detailed: string): ActionReference {
  const [name = '', target] = detailed.split('::');
  return { name, target: target === undefined ? null : new Variant(target) };
}

export class SimpleAction extends GObject {
  readonly name = this.property('name', '');
  readonly enabled = this.property('enabled', true);
  readonly parameterType = this.property<object | null>('parameter-type', null);
  readonly state = this.property<Variant | null>('state', null, {
    set: (state): void => {
      if (state?.print() !== this.state.value?.print()) this.state.store(state);
    },
  });
  readonly activated = this.signal<Variant | null>('activate');

  constructor() {
    super();
    this.expose({ activate: (parameter: Variant | null) => this.activate(parameter) });
  }

  /**
   * Activates the action. Without a handler, a parameter becomes the new state, and a boolean state
   * otherwise flips.
   */
  activate(parameter: Variant | null): void {
    if (!this.enabled.value) return;
    const state = this.state.value?.value;
    if (this.activated.isHandled) this.activated.emit(parameter);
    else if (parameter && state !== undefined) this.changeState(parameter);
    else if (typeof state === 'boolean') this.changeState(new Variant(!state));
  }

  changeState(state: Variant): void {
    this.state.set(state);
  }

  accepts(parameter: Variant | null): boolean {
    return !parameter === !this.parameterType.value;
  }
}
