declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    /** The class of an error domain, such as `Gio.IOErrorEnum`. It serves wherever its quark does. */
    type ErrorDomain = new (options: { code: number; message: string }) => GLib.Error;

    interface Error {
      /** The JavaScript stack at the point where the error was made. */
      readonly stack: string;
      /** The script in which the error was made. */
      readonly fileName: string;
      /** The line on which the error was made. */
      readonly lineNumber: number;
      /** The column at which the error was made. */
      readonly columnNumber: number;
      /** Returns the error's domain and message. */
      toString(): string;
    }
  }
}
