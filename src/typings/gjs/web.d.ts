// GJS has a few of the web's globals. They are declared so that they merge with those of `lib.dom`
// and `@types/node`, which a project may have as well.
/* eslint-disable no-var -- Only `var` may be declared twice. */

/** The types of GJS's own globals. */
declare namespace Gjs {
  /** What `setTimeout` and `setInterval` return: a `GLib.Source`, not a number. */
  interface Timer {
    /** Cancels the timer. */
    destroy(): void;
  }

  /** Turns strings into UTF-8. */
  interface TextEncoder {
    /** Always `utf-8`. */
    readonly encoding: string;
    /** Returns the bytes of a string. */
    encode(input?: string): Uint8Array;
    /** Writes as much of a string as fits, and says how far it got in each. */
    encodeInto(input: string, destination: Uint8Array): { read: number; written: number };
  }

  /** Turns bytes into strings. */
  interface TextDecoder {
    /** The name of the encoding, in lower case. */
    readonly encoding: string;
    /** Whether invalid bytes throw, rather than become U+FFFD. */
    readonly fatal: boolean;
    /** Whether a byte-order mark is kept as a character. */
    readonly ignoreBOM: boolean;
    /** Returns the string that some bytes spell. GJS cannot decode a stream in pieces. */
    decode(input?: ArrayBufferView | ArrayBuffer): string;
  }

  /** A global variable has one type, so the DOM's or Node's is taken where there is one. */
  type SharedGlobal<Name extends string, Own> = typeof globalThis extends { onmessage: unknown }
    ? typeof globalThis extends Record<Name, infer OfDom>
      ? OfDom
      : Own
    : typeof import('node:util') extends Record<Name, infer OfNode>
      ? OfNode
      : Own;
}

// Empty unless `@types/node` fills it.
declare module 'node:util' {}

/** Turns strings into UTF-8. */
declare var TextEncoder: Gjs.SharedGlobal<'TextEncoder', new () => Gjs.TextEncoder>;

/** Turns bytes into strings. The encoding is UTF-8 unless another is named. */
declare var TextDecoder: Gjs.SharedGlobal<
  'TextDecoder',
  new (encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean }) => Gjs.TextDecoder
>;

/** Calls a function once, from the main loop, after a delay in milliseconds. */
declare function setTimeout<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay?: number,
  ...args: Args
): Gjs.Timer;

/** Calls a function from the main loop, each time a delay in milliseconds has passed. */
declare function setInterval<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay?: number,
  ...args: Args
): Gjs.Timer;

/** Cancels a timer that `setTimeout` started. */
declare function clearTimeout(timer?: Gjs.Timer | null): void;

/** Cancels a timer that `setInterval` started. */
declare function clearInterval(timer?: Gjs.Timer | null): void;

/** Writes to GLib's log. A first argument that is a string may hold `%s`, `%d`, `%f` and `%o`. */
interface Console {
  /** Logs a critical message if the condition is false. */
  assert(condition?: unknown, ...data: unknown[]): void;
  /** Clears the terminal, and ends every group. */
  clear(): void;
  /** Logs how often this label has been counted. */
  count(label?: string): void;
  /** Sets a label's count back to zero. */
  countReset(label?: string): void;
  /** Logs a message that shows only when `G_MESSAGES_DEBUG` names the log domain. */
  debug(...data: unknown[]): void;
  /** Logs an object's properties. */
  dir(item?: unknown, options?: object): void;
  /** The same as `log`. */
  dirxml(...data: unknown[]): void;
  /** Logs a critical message. */
  error(...data: unknown[]): void;
  /** Logs a heading, and indents what follows. */
  group(...data: unknown[]): void;
  /** The same as `group`. */
  groupCollapsed(...data: unknown[]): void;
  /** Ends the innermost group. */
  groupEnd(): void;
  /** Logs a message at GLib's info level. */
  info(...data: unknown[]): void;
  /** Logs a message. */
  log(...data: unknown[]): void;
  /** Does nothing. */
  profile(label?: string): void;
  /** Does nothing. */
  profileEnd(label?: string): void;
  /** Logs the data as `log` does. GJS draws no table. */
  table(data?: unknown, properties?: readonly string[]): void;
  /** Starts a stopwatch. */
  time(label?: string): void;
  /** Stops a stopwatch and logs its time. */
  timeEnd(label?: string): void;
  /** Logs the time of a stopwatch, which runs on. */
  timeLog(label?: string, ...data: unknown[]): void;
  /** Does nothing. */
  timeStamp(label?: string): void;
  /** Logs a message with the current stack. */
  trace(...data: unknown[]): void;
  /** Logs a warning. */
  warn(...data: unknown[]): void;
}

/** Writes to GLib's log. */
declare var console: Console;
