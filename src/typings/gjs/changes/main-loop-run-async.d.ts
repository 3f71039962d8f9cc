declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    interface MainLoop {
      /**
       * Runs the loop without blocking the module that starts it, so that promises go on resolving.
       * @since GJS 1.76
       */
      runAsync(): Promise<void>;
    }
  }
}
