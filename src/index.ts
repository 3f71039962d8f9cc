export { loadLibrary } from './gir/load.js';
export { parseGir } from './gir/parse.js';
