/** What GJS gives a program without an import, and the timers that must end with a run. */
import { LOOP_GUARD } from './compile.js';

const LONGEST_LOOP_MS = 2000;

export type Print = (text: string, isWarning?: boolean) => void;

export interface Globals {
  readonly values: Record<string, unknown>;
  stop(): void;
}

/** As `console.log` shows a value: plain data as JSON, and anything else by its name. */
function inspect(value: unknown): string {
  try {
    const isData = Array.isArray(value) || Object.getPrototypeOf(value ?? 0) === Object.prototype;
    return (isData && JSON.stringify(value)) || String(value);
  } catch {
    return '[object]';
  }
}

/** Formats the arguments of a call such as `console.log('%d of %s', 1, 'two')`. */
function format([first, ...rest]: unknown[]): string {
  if (typeof first !== 'string') return [first, ...rest].map(inspect).join(' ');
  const filled = first.replace(/%[sdifoO]/g, (mark) =>
    rest.length ? inspect(rest.shift()) : mark,
  );
  return [filled, ...rest.map(inspect)].join(' ');
}

/**
 * Makes the function that stops a long loop. The time counts from the loop's first round until
 * control returns to the event loop.
 */
function createLoopGuard(isStopped: () => boolean): () => void {
  let deadline: number | undefined;
  return () => {
    if (deadline === undefined) {
      deadline = Date.now() + LONGEST_LOOP_MS;
      setTimeout(() => (deadline = undefined));
    }
    if (isStopped() || Date.now() > deadline)
      throw new RangeError(`This loop was stopped after ${LONGEST_LOOP_MS / 1000} seconds`);
  };
}

export function createGlobals(print: Print, onError: (error: unknown) => void): Globals {
  const timers = new Set<number>();
  let isStopped = false;
  const timer =
    (start: (run: () => void, delay?: number) => number) =>
    (action: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number => {
      const id = start(() => {
        try {
          if (!isStopped) action(...args);
        } catch (error) {
          onError(error);
        }
      }, delay);
      timers.add(id);
      return id;
    };
  const say = (...args: unknown[]): void => print(args.length > 0 ? format(args) : '');
  const warn = (...args: unknown[]): void => print(format(args), true);
  return {
    values: {
      print: (...args: unknown[]) => print(args.map(String).join(' ')),
      printerr: (...args: unknown[]) => print(args.map(String).join(' '), true),
      log: say,
      logError: (error: unknown, prefix?: string) => warn(prefix ? `${prefix}: ${error}` : error),
      console: { ...console, log: say, info: say, debug: say, warn, error: warn },
      setTimeout: timer((run, delay) => window.setTimeout(run, delay)),
      setInterval: timer((run, delay) => window.setInterval(run, delay)),
      ARGV: [],
      [LOOP_GUARD]: createLoopGuard(() => isStopped),
    },
    stop() {
      isStopped = true;
      for (const id of timers) clearTimeout(id);
    },
  };
}
