/** The config file. */
export { readConfig, type Config } from '../run/config/file.js';
export type { LibraryConfig } from '../run/config/library.js';
export type { MemberRule, SymbolRule } from '../run/write/symbol-rules.js';
export type { LibraryDetails, RelatedLibrary } from '../site/options.js';
