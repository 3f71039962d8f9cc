/** Runs what the reader has typed against the whole rendition. */
import type { GtkVersion } from '../catalogue.js';
import { startProgram, type Run } from '../full/index.js';
import { compile, SourceError } from './compile.js';
import { createGlobals, type Print } from './globals.js';

export interface Fault {
  readonly message: string;
  readonly line?: number;
}

export interface Listener {
  readonly print: Print;
  onFault(fault: Fault): void;
}

let runs = 0;

// The frame of the reader's own code may lie deep in the stack, below those of the rendition.
Error.stackTraceLimit = 100;

/** Describes an error. Its line is read from the stack trace, where the program is named `file`. */
function faultOf(error: unknown, file: string): Fault {
  if (error instanceof SourceError) return { message: String(error), line: error.line };
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, line] = new RegExp(`${file}:(\\d+)`).exec(stack) ?? [];
  return { message: String(error), line: line ? Number(line) : undefined };
}

/** Undefined if the program fails before it shows a window. `listener` then has the reason. */
export function execute(source: string, gtk: GtkVersion, listener: Listener): Run | undefined {
  const file = `edited-program-${++runs}.js`;
  const ending = new AbortController();
  const { signal } = ending;
  const print: Print = (...args) => signal.aborted || listener.print(...args);
  const onError = (error: unknown): void => {
    if (!signal.aborted) listener.onFault(faultOf(error, file));
  };
  const globals = createGlobals(print, onError);
  signal.addEventListener('abort', globals.stop);
  const onRejection = (event: PromiseRejectionEvent): void => {
    if (faultOf(event.reason, file).line === undefined) return;
    event.preventDefault();
    onError(event.reason);
  };
  addEventListener('unhandledrejection', onRejection, { signal });

  function program(require: unknown): void {
    // A module may await, so the program is an async function. One that fails before it first
    // waits must still throw here, and not in a promise.
    const early: unknown[] = [];
    let onThrow = (error: unknown): void => void early.push(error);
    const given = {
      ...globals.values,
      require,
      exports: {},
      __onThrow: (e: unknown) => onThrow(e),
    };
    const head = `(async function ({ ${Object.keys(given)} }) { try {`;
    const tail = `} catch (error) { __onThrow(error); } })\n//# sourceURL=${file}`;
    globalThis.eval(`'use strict'; ${head}${compile(source)}\n${tail}`)(given);
    onThrow = onError;
    if (early.length > 0) throw early[0];
  }

  try {
    const run = startProgram(program, gtk, { onError, warn: (text) => print(text, true) });
    signal.addEventListener('abort', () => run.stop());
    return { window: run.window, stop: () => ending.abort() };
  } catch (error) {
    onError(error);
    ending.abort();
    return undefined;
  }
}
