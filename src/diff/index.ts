export { builtinPortingNotes, loadPortingNotes } from './load-notes.js';
export type { Example, Note, PortingNotes, SuccessorNote } from './notes.js';
export { parsePortingNotes } from './parse-notes.js';
