import { readPortingNotes } from '../run/notes.js';
import { scanWith } from '../run/scan/index.js';
import { failingFindings, formatScan, type ScanFormat, type ScanLevel } from '../scan/index.js';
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
  const scan = await scanWith(session.threads, paths, {
    ...{ ...session.loadOptions, from, to, onProgress: session.onProgress },
    notes: readPortingNotes([...(session.config.notes ?? []), ...(notes ?? [])]),
  });
  session.reporter.warn(scan.diagnostics);
  session.print(formatScan(scan, format, session.terminal));
  return failOn !== undefined && failingFindings(scan.findings, failOn).length > 0;
};
