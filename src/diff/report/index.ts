import type { Comparison, EntryRow } from '../comparison.js';
import { listChanges, type Change } from '../results/changes.js';
import { jsonReport } from './json.js';
import { markdownReport } from './markdown.js';
import { outlineOf } from './outline.js';
import { PLAIN_TERMINAL, type Terminal } from './terminal.js';
import { textReport } from './text.js';

/** The values of `girdoc diff --format`. */
export type ComparisonFormat = 'text' | 'markdown' | 'json';

/** What a report of a comparison holds. */
export interface ReportOptions {
  /** Only these types, from {@link selectTypes}. */
  readonly selected?: readonly EntryRow[];
  /** The changes as {@link acceptBreaks} returns them, so that the report shows the accepted ones. */
  readonly changes?: readonly Change[];
  /** The colours and width of text. */
  readonly terminal?: Terminal;
}

/** A comparison as `girdoc diff --format` prints it. */
export function formatComparison(
  comparison: Comparison,
  format: ComparisonFormat,
  { selected, changes, terminal = PLAIN_TERMINAL }: ReportOptions = {},
): string {
  if (format === 'json')
    return jsonReport(comparison, changes ?? listChanges(comparison, selected));
  const outline = outlineOf(comparison, selected, changes);
  return format === 'markdown' ? markdownReport(outline) : textReport(outline, terminal);
}
