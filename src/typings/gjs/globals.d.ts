/** Writes its arguments to standard output, with spaces between them and a newline after. */
declare function print(...values: unknown[]): void;

/** Writes its arguments to standard error, with spaces between them and a newline after. */
declare function printerr(...values: unknown[]): void;

/** Writes a message to GLib's log. */
declare function log(...values: unknown[]): void;

/**
 * Writes an error and its stack to GLib's log, as a warning.
 * @param error - What was thrown.
 * @param prefix - Text to put before the error's message.
 */
declare function logError(error: unknown, prefix?: string): void;

/** The command line's arguments, without the name of the program. */
declare const ARGV: string[];

interface ImportMeta {
  /** The address of this module: a `file:` or `resource:` URI. */
  url: string;
}

interface Error {
  /** Always false. It lets a `catch` block ask any error what it would ask a `GLib.Error`. */
  matches(domain: unknown, code: number): boolean;
}
