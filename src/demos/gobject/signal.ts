type Handler<T> = (argument: T) => void;

export class Signal<T = void> {
  readonly #handlers = new Set<Handler<T>>();
  readonly #lateHandlers = new Set<Handler<T>>();
  /** Whether the program has connected, which some classes take as leave to do nothing. */
  isHandled = false;

  constructor(private readonly first?: () => void) {}

  /** Returns the function that disconnects. */
  connect(handler: Handler<T>): () => void {
    this.#handlers.add(handler);
    return () => this.#handlers.delete(handler);
  }

  connectAfter(handler: Handler<T>): void {
    this.#lateHandlers.add(handler);
  }

  emit(argument: T): void {
    this.first?.();
    for (const handler of [...this.#handlers, ...this.#lateHandlers]) handler(argument);
  }
}
