/** The running program and the JavaScript engine. */
declare module 'system' {
  /** The command line's arguments, without the name of the program. */
  export const programArgs: string[];
  /** The name that the program was started under, like C's `argv[0]`. */
  export const programInvocationName: string;
  /** The full path of the script, or null in the interactive console. */
  export const programPath: string | null;
  /** GJS's version as one number: 1.74.2 is 17402. */
  export const version: number;

  /** Ends the program with an exit status. No `catch` or `finally` block runs. */
  export function exit(status: number): never;
  /** Runs the garbage collector. */
  export function gc(): void;
  /** Returns the address of a JavaScript object, in hexadecimal. */
  export function addressOf(object: object): string;
  /** Returns the address of the C object behind a GObject, in hexadecimal. */
  export function addressOfGObject(object: object): string;
  /** Returns a GObject's reference count. */
  export function refcount(object: object): number;
  /** Stops in a native debugger. Without one, the program aborts. */
  export function breakpoint(): void;
  /** Makes `Date` notice that the time zone has changed. */
  export function clearDateCaches(): void;
  /** Appends a dump of the JavaScript heap to a file, or writes it to standard output. */
  export function dumpHeap(path?: string): void;
  /** Appends the garbage collector's statistics to a file, or writes them to standard output. */
  export function dumpMemoryInfo(path?: string): void;

  const System: Omit<typeof import('system'), 'default'>;
  export default System;
}
