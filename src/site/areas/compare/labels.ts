import type { Status } from '../../../diff/comparison.js';
import type { Tally } from '../../../diff/results/tally.js';
import { namespaceLabel } from '../../page/frame.js';
import type { Pair } from './pairs.js';

export const DIFFERENT: readonly Status[] = ['removed', 'moved', 'changed', 'deprecated', 'added'];

export interface Count {
  readonly status: Status;
  readonly count: number;
}

export function countsOf({ statuses }: Tally, shown = DIFFERENT): Count[] {
  return shown
    .map((status) => ({ status, count: statuses[status] }))
    .filter(({ count }) => count > 0);
}

export interface Versions {
  readonly old: string;
  readonly new: string;
}

export function versionsOf(pair: Pair): Versions {
  return { old: namespaceLabel(pair.old.namespace), new: namespaceLabel(pair.new.namespace) };
}

/** A comparison's label, such as `Gtk 3.0 → 4.0`. */
export function pairLabel(pair: Pair): string {
  return `${namespaceLabel(pair.old.namespace)} → ${pair.new.namespace.version}`;
}
