/** What passes between a live widget's process, the server and the page, as JSON. */
import type { Recipe, Value } from '../widgets/recipe.js';

export interface SetCommand {
  readonly property: string;
  readonly value: Value;
}

export interface WidgetState {
  /** The value of each control whose property the installed library has. */
  readonly values: Readonly<Record<string, Value>>;
  /** The least and the greatest value of each number, which GIR doesn't record. */
  readonly ranges: Readonly<Record<string, readonly [number, number]>>;
  readonly recipe: Recipe;
  /** How many commands were handled before this state was reported. */
  readonly commands: number;
  /** Whether the widget has been shown, or the attempt to show it is over. */
  readonly isReady: boolean;
  /** Whether the widget is on the screen, or has been. */
  readonly wasShown: boolean;
  /** Whether the widget requests no space. */
  readonly isEmpty: boolean;
}

export type LogEntry =
  | { readonly kind: 'signal'; readonly name: string; readonly detail: string }
  | { readonly kind: 'warning'; readonly text: string };

/** A line from the widget's process. */
export type Report =
  | LogEntry
  | { readonly kind: 'state'; readonly state: WidgetState }
  | { readonly kind: 'end'; readonly reason: string };

/** The server's answer to a page that has heard `count` reports. */
export interface News {
  readonly count: number;
  readonly log: readonly LogEntry[];
  readonly state?: WidgetState;
  /** Why the widget is gone. */
  readonly end?: string;
}
