// What `imports.package` adds to the global scope.

declare namespace Gjs {
  /** The global `pkg`: the running application, once `imports.package.init` has been called. */
  const pkg: Package;

  /** The global `_`, after `pkg.initGettext()`. It translates a message. */
  function _(message: string): string;

  /** The global `C_`, after `pkg.initGettext()`. It translates a message in a context. */
  function C_(context: string, message: string): string;

  /** The global `N_`, after `pkg.initGettext()`. It marks a message for translation, and returns it. */
  function N_(message: string): string;
}

interface String {
  /** Fills in `%s`, `%d`, `%x` and `%f`. It is there after `pkg.initFormat()`, and in GNOME Shell. */
  format(...values: unknown[]): string;
}

// With these, the aliases of application-globals.d.ts give way in whichever order files are read.
declare namespace pkg {}
declare namespace _ {}
declare namespace C_ {}
declare namespace N_ {}
