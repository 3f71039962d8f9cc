export { builtinPortingNotes } from './builtin-notes.js';
export type { Example, Note, PortingNotes, SuccessorNote } from './notes.js';
export { parsePortingNotes } from './parse-notes.js';
export { listChanges, type Change } from './changes.js';
export { compareScopes } from './compare.js';
export { CHANGE_KINDS, type ChangeKind, type Comparison } from './comparison.js';
export { checkNotes } from './note-index.js';
export { selectTypes } from './select.js';
