declare namespace Gjs {
  interface SignalMethods {
    /**
     * Adds a handler that runs after those of `connect`, and returns its id.
     * @since GJS 1.76
     */
    connectAfter(name: string, callback: (emitter: this, ...args: never[]) => unknown): number;
  }
}
