import { PLAIN_TERMINAL, type Terminal } from '../../diff/index.js';
import { printable } from '../../model/printable.js';
import type { Scan } from '../scan.js';
import { markdownReport } from './markdown.js';
import { sarifLog } from './sarif.js';
import { textReport } from './text.js';

/** Rises only when a field is removed or changes its meaning. */
const SCHEMA = 1;

export type ScanFormat = 'text' | 'markdown' | 'json' | 'sarif';

function jsonOf({ from, to, partial, findings, files, passedOver }: Scan): object {
  const plain = findings.map(({ counsel: _, ...rest }) => rest);
  return {
    schema: SCHEMA,
    from,
    to,
    partial,
    findings: plain,
    filesRead: files.length,
    passedOver,
  };
}

/** A scan as `girdoc scan --format` prints it. `terminal` gives text its colours and width. */
export function formatScan(
  scan: Scan,
  format: ScanFormat,
  terminal: Terminal = PLAIN_TERMINAL,
): string {
  if (format === 'text') return textReport(scan, terminal);
  if (format === 'markdown') return markdownReport(scan);
  const data = format === 'json' ? jsonOf(scan) : sarifLog(scan);
  return `${printable(JSON.stringify(data, undefined, 2))}\n`;
}
