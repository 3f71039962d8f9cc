/** Symbols' reference as text. */
export { formatSymbols, type ShowOptions } from '../show/index.js';
export type { ShowColors } from '../show/screen.js';
