import { readPortingNotes } from '../api/diff.js';
import { failingFindings, formatScan, scan, type ScanFormat, type ScanLevel } from '../api/scan.js';
import type { Action } from './session.js';

export interface ScanFlags {
  readonly from?: string;
  readonly to: string;
  readonly format: ScanFormat;
  readonly failOn?: ScanLevel;
  readonly notes?: readonly string[];
}

export const run: Action<ScanFlags> = async (
  session,
  paths,
  { from, to, format, failOn, notes },
) => {
  const result = await scan(paths, {
    ...{ ...session.loadOptions, from, to, onProgress: session.onProgress },
    notes: readPortingNotes([...(session.config.notes ?? []), ...(notes ?? [])]),
  });
  session.reporter.warn(result.diagnostics);
  session.print(formatScan(result, format, session.terminal));
  return failOn !== undefined && failingFindings(result.findings, failOn).length > 0;
};
