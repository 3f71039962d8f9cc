import { printable } from '../../model/printable.js';
import { releaseOf } from '../../model/release.js';
import type { Change } from '../results/changes.js';
import type { Comparison } from '../comparison.js';
import { changedIncludes } from '../compare/includes.js';

/** Rises only when a field or kind is removed or changes its meaning. */
const SCHEMA = 1;

export function jsonReport(comparison: Comparison, changes: readonly Change[]): string {
  const report = {
    schema: SCHEMA,
    old: comparison.old.namespace.id,
    new: comparison.new.namespace.id,
    oldRelease: releaseOf(comparison.old.namespace),
    newRelease: releaseOf(comparison.new.namespace),
    partial: comparison.partial,
    includes: changedIncludes(comparison).map((each) => ({ old: each.old.id, new: each.new.id })),
    changes,
  };
  return `${printable(JSON.stringify(report, undefined, 2))}\n`;
}
