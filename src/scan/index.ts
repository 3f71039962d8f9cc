/** Source text ─▶ uses ─▶ verdicts ─▶ findings ─▶ reports. docs/scanning.md says what is found. */
export { findInSources } from './find.js';
export { failingFindings, type ScanFinding, type ScanLevel } from './finding.js';
export { readProject, type ReadProject } from './read.js';
export { formatScan, type ScanFormat } from './report/index.js';
export type { PassedOver, Scan } from './scan.js';
export type { Source, SourceLanguage } from './use.js';
