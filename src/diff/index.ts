export { adviceOf, adviceOnDeprecation, deprecationOf } from './advice/find.js';
export { builtinPortingNotes } from './notes/builtin.js';
export type { Example, Note, PortingNotes, SuccessorNote } from './notes/types.js';
export { parsePortingNotes } from './notes/parse.js';
export { changesOfRow, listChanges, type Change } from './results/changes.js';
export { compareScopes, sidesOf } from './compare/scopes.js';
export { isSameType } from './compare/types.js';
export { CHANGE_KINDS } from './comparison.js';
export type {
  Advice,
  Audience,
  ChangeKind,
  Comparison,
  Finding,
  Row,
  Sides,
  Versions,
} from './comparison.js';
export { acceptBreaks, failingChanges, parseAcceptedBreaks } from './results/gate.js';
export type { AcceptedBreak, FailOn } from './results/gate.js';
export { withIncludes } from './compare/includes.js';
export { checkNotes } from './notes/lookup.js';
export { spansOf, textOfSpans, type Span } from './advice/prose.js';
export { deprecationLabel } from './report/items.js';
export { code, escaped, spansMarkdown } from './report/markdown-text.js';
export { titleOf } from './report/outline.js';
export { PLAIN_TERMINAL, wrapped, type Run, type Terminal } from './report/terminal.js';
export { selectTypes } from './results/select.js';
export { rowOfUse } from './results/uses.js';
