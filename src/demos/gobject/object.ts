import { Property, type PropertyOptions } from './property.js';
import { Signal } from './signal.js';

/** A method as a program calls it. The typings have checked its arguments. */
export type Method = (...args: never[]) => unknown;

/** A function that is told of each emission. For `notify`, it gets the property too. */
export type Watcher = (signal: string, property?: Property<unknown>) => void;

/**
 * Properties, signals and notification in GObject's order. A program sees only what a class
 * declares through `property`, `signal` and `expose`.
 */
export class GObject {
  readonly properties = new Map<string, Property<unknown>>();
  readonly signals = new Map<string, Signal<unknown>>();
  readonly methods = new Map<string, Method>();
  readonly notified = new Signal<Property<unknown>>();
  #freezes = 0;
  readonly #queued = new Set<Property<unknown>>();
  #watcher?: Watcher;
  #watcherHasPlace = false;

  property<T>(name: string, initial: T, options?: PropertyOptions<T>): Property<T> {
    const property = new Property(this, name, initial, options);
    this.properties.set(name, property);
    return property;
  }

  signal<T = void>(name: string, first?: (argument: T) => void): Signal<T> {
    const signal = new Signal<T>(first);
    this.signals.set(name, signal as Signal<unknown>);
    return signal;
  }

  protected expose(methods: Record<string, Method>): void {
    for (const [name, method] of Object.entries(methods)) this.methods.set(name, method);
  }

  notify(property: Property<unknown>): void {
    if (this.#freezes > 0) this.#queued.add(property);
    else this.notified.emit(property);
  }

  /** Holds notifications back. On thawing, GObject sends each one once, in reverse order. */
  freeze(): void {
    this.#freezes++;
  }

  thaw(): void {
    if (this.#freezes === 0 || --this.#freezes > 0) return;
    const queued = [...this.#queued].reverse();
    this.#queued.clear();
    for (const property of queued) this.notified.emit(property);
  }

  frozen(change: () => void): void {
    this.freeze();
    try {
      change();
    } finally {
      this.thaw();
    }
  }

  watch(watcher: Watcher): void {
    this.#watcher = watcher;
    this.makePlaceForWatcher();
  }

  /** Called before a program connects, so that a watcher hears of causes before their effects. */
  makePlaceForWatcher(): void {
    if (this.#watcherHasPlace) return;
    this.#watcherHasPlace = true;
    this.notified.connect((property) => this.#watcher?.('notify', property));
    for (const [name, signal] of this.signals) signal.connect(() => this.#watcher?.(name));
  }
}
