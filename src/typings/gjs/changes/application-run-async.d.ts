declare module 'gi://Gio?version=2.0' {
  export namespace Gio {
    interface Application {
      /**
       * Runs the application without blocking the module that starts it, so that promises go on resolving.
       * @returns The exit status.
       * @since GJS 1.76
       */
      runAsync(argv: readonly string[] | null): Promise<number>;
    }
  }
}
