declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    /** The class of an error domain, such as `Gio.IOErrorEnum`. It serves wherever its quark does. */
    type ErrorDomain = new (options: { code: number; message: string }) => GLib.Error;

    interface Error {
      /** The JavaScript stack at the point where the error was made. */
      readonly stack: string;
      /** Returns the error's domain and message. */
      toString(): string;
    }
  }
}
