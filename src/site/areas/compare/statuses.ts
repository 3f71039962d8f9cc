import type { Status } from '../../../diff/comparison.js';

/** A status is always written out, so that colour never stands alone. */
export const STATUS_WORDS: Record<Status, string> = {
  removed: 'Removed',
  moved: 'Moved',
  changed: 'Changed',
  deprecated: 'Deprecated',
  added: 'New',
  same: 'Unchanged',
  unknown: 'Not compared',
};

const TONES = new Map<Status, string>([
  ['removed', 'danger'],
  ['moved', 'warning'],
  ['changed', 'warning'],
  ['deprecated', 'warning'],
  ['added', 'success'],
]);

/** The class that colours something of this status. */
export function toneOf(status: Status | undefined): string {
  return (status && TONES.get(status)) ?? '';
}
