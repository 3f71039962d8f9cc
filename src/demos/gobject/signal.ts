type Handler<T> = (argument: T) => void;

export class Signal<T = void> {
  readonly #handlers = new Set<Handler<T>>();
  readonly #lateHandlers = new Set<Handler<T>>();
  /**
   * Whether the program has connected a handler. Some classes then skip their default behaviour.
   */
  isHandled = false;
  /** A handler sets this to end the present emission. */
  isStopped = false;

  /** `first` is the class's own handler, which runs before any other. */
  constructor(public first?: Handler<T>) {}

  /** Returns the function that disconnects. A late handler runs after the others. */
  connect(handler: Handler<T>, isLate = false): () => void {
    const handlers = isLate ? this.#lateHandlers : this.#handlers;
    handlers.add(handler);
    return () => handlers.delete(handler);
  }

  emit(argument: T): void {
    const outerIsStopped = this.isStopped;
    const waiting = [...this.#handlers, ...this.#lateHandlers];
    this.isStopped = false;
    this.first?.(argument);
    for (const handler of waiting) {
      if (this.isStopped) break;
      if (this.#handlers.has(handler) || this.#lateHandlers.has(handler)) handler(argument);
    }
    this.isStopped = outerIsStopped;
  }
}
