declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    /**
     * Calls a function once, when the main loop is idle, and returns the source's id.
     * @since GJS 1.88
     */
    function idle_add_once(priority: number, callback: () => unknown): number;

    /**
     * Calls a function once, after some milliseconds, and returns the source's id.
     * @since GJS 1.88
     */
    function timeout_add_once(priority: number, interval: number, callback: () => unknown): number;

    /**
     * Calls a function once, after some seconds, and returns the source's id.
     * @since GJS 1.88
     */
    function timeout_add_seconds_once(
      priority: number,
      interval: number,
      callback: () => unknown,
    ): number;
  }
}
