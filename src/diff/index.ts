export { adviceOf, adviceOnDeprecation, deprecationOf } from './advice.js';
export { builtinPortingNotes } from './builtin-notes.js';
export type { Example, Note, PortingNotes, SuccessorNote } from './notes.js';
export { parsePortingNotes } from './parse-notes.js';
export { changesOfRow, listChanges, type Change } from './changes.js';
export { compareScopes } from './compare.js';
export { isSameType } from './compare-types.js';
export { CHANGE_KINDS } from './comparison.js';
export type {
  Advice,
  Audience,
  ChangeKind,
  Comparison,
  Finding,
  Row,
  Versions,
} from './comparison.js';
export { acceptBreaks, failingChanges, parseAcceptedBreaks } from './gate.js';
export type { AcceptedBreak, FailOn } from './gate.js';
export { withIncludes } from './includes.js';
export { checkNotes } from './note-index.js';
export { spansOf, textOfSpans, type Span } from './prose.js';
export { deprecationLabel } from './report/items.js';
export { code, escaped, spansMarkdown } from './report/markdown-text.js';
export { titleOf } from './report/outline.js';
export { wrapped, type Run, type Terminal } from './report/terminal.js';
export { selectTypes } from './select.js';
export { rowOfUse } from './uses.js';
