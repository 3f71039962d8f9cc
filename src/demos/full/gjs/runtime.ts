import type { GtkVersion } from '../../catalogue.js';
import type { ShowWindow } from '../../gtk/window.js';
import { Refusal, type Enumeration } from './definition.js';
import type { Type } from './types.js';

/** What a running program tells the page. */
export interface Host {
  /** A signal handler or a timeout threw. As in GJS, the program goes on. */
  onError(error: unknown): void;
  /** Reports what real GTK would print as a warning. */
  warn(message: string): void;
}

/** All that belongs to one run of a program. */
export interface Runtime {
  readonly gtk: GtkVersion;
  readonly host: Host;
  readonly show: ShowWindow;
  /** By qualified name, or by type name for those that the program registers. */
  readonly types: Map<string, Type>;
  readonly enumerations: Map<string, Enumeration>;
  /** Cancels each timeout that is still to come, by its id. */
  readonly sources: Map<number, () => void>;
  lastId: number;
  isStopped: boolean;
}

/** Calls the program back. What it throws is reported, and the caller goes on. */
export function callBack(runtime: Runtime, callback: () => unknown): unknown {
  try {
    return callback();
  } catch (error) {
    runtime.host.onError(error);
    return undefined;
  }
}

/** Does what the program asks, or warns as GTK does of a call that it turns down. */
export function attempt(runtime: Runtime, member: string, action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    runtime.host.warn(`${member}: ${error.message}`);
    return undefined;
  }
}
