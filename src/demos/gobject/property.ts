import type { GObject } from './object.js';

export interface PropertyOptions<T> {
  /** Replaces the plain setter, `store`. */
  set?(value: T): void;
  /** For an enumeration, whose values are kept as nicks: the nicks, in the order of their numbers. */
  readonly nicks?: readonly T[];
}

export class Property<T> {
  constructor(
    private readonly owner: GObject,
    readonly name: string,
    public value: T,
    private readonly options: PropertyOptions<T> = {},
  ) {}

  get nicks(): readonly T[] | undefined {
    return this.options.nicks;
  }

  /** Keeps and announces a value, if it is new. */
  store(value: T): void {
    if (value === this.value) return;
    this.value = value;
    this.notify();
  }

  notify(): void {
    this.owner.notify(this);
  }

  /** As the setter function does it: `button.set_active(true)`. */
  set(value: T): void {
    if (this.options.set) this.options.set(value);
    else this.store(value);
  }

  /** As `g_object_set` does it: `button.active = true`. Notifications come last. */
  assign(value: T): void {
    this.owner.frozen(() => this.set(value));
  }
}
