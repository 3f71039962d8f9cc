/** Comparing two versions. */
export {
  acceptBreaks,
  builtinPortingNotes,
  checkNotes,
  compareScopes,
  failingChanges,
  listChanges,
  selectTypes,
  type AcceptedBreak,
  type Audience,
  type Change,
  type ChangeKind,
  type Comparison,
  type FailOn,
  type PortingNotes,
  type Span,
  type Terminal,
} from '../diff/index.js';
export {
  formatComparison,
  type ComparisonFormat,
  type ReportOptions,
} from '../diff/report/index.js';
export { readAcceptedBreaks, readPortingNotes } from '../run/load/notes.js';
