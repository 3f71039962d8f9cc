import { printable } from '../../model/printable.js';
import type { Change } from '../changes.js';
import type { Comparison } from '../comparison.js';

/** Rises only when a field or kind is removed or changes its meaning. */
const SCHEMA = 1;

export function jsonReport(comparison: Comparison, changes: readonly Change[]): string {
  const report = {
    schema: SCHEMA,
    old: comparison.old.namespace.id,
    new: comparison.new.namespace.id,
    partial: comparison.partial,
    changes,
  };
  return `${printable(JSON.stringify(report, undefined, 2))}\n`;
}
