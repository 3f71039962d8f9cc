/** Scanning a project's source code. */
import type { ScanOptions } from '../run/scan/index.js';
import { withThreads } from '../run/threads/pool.js';
import type { Scan } from '../scan/index.js';

export type { ScanOptions } from '../run/scan/index.js';
export type { Counsel, SpeltSuccessor } from '../scan/counsel.js';
export { failingFindings, type ScanFinding, type ScanLevel } from '../scan/finding.js';
export type { FindingKind } from '../scan/judge/verdict.js';
export type { Place } from '../scan/places.js';
export { formatScan, type ScanFormat } from '../scan/report/index.js';
export type { PassedOver, Scan } from '../scan/scan.js';
export type { SourceLanguage } from '../scan/use.js';

/**
 * Finds the lines of a project that another version breaks or deprecates, as `girdoc scan` does.
 *
 * @param paths - Folders and files. With none, the current folder.
 * @throws GirdocError if a path or a GIR file is missing.
 * @example
 * ```ts
 * const { findings } = await scan(['src'], { from: 'Gtk-3.0', to: 'Gtk-4.0' });
 * ```
 */
export async function scan(paths: readonly string[], options: ScanOptions): Promise<Scan> {
  const { scanWith } = await import('../run/scan/index.js');
  return withThreads((threads) => scanWith(threads, paths, options));
}
