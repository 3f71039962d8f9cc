/** The config file. */
export { readConfig, type Config } from '../run/config.js';
export type { LibraryConfig } from '../run/config-library.js';
export type { MemberRule, SymbolRule } from '../run/symbol-rules.js';
export type { LibraryDetails, RelatedLibrary } from '../site/options.js';
