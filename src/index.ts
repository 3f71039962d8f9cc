/**
 * girdoc as a library. No function here prints or exits: warnings come back as
 * {@link Diagnostic}s, and a problem that stops the work is thrown as a {@link GirdocError}.
 *
 * @module girdoc
 */
export { loadLibrary, loadRelease, scan, serveSite, writeSite, writeTypings } from './run/api.js';
export { readConfig, type Config } from './run/config.js';
export type { LibraryConfig } from './run/config-library.js';
export { findMissingComments, readDocgenConfig } from './run/docgen/api.js';
export type { DocgenConfig, DocgenOptions } from './run/docgen/settings.js';
export type { Control, LoadOptions } from './run/importer.js';
export { readAcceptedBreaks, readPortingNotes } from './run/notes.js';
export type { Written } from './run/output/commit.js';
export type { ScanOptions } from './run/scan/index.js';
export type { ServerOptions, SiteServer } from './run/server/server.js';
export type { SiteSettings } from './run/site-options.js';
export type { MemberRule, SymbolRule } from './run/symbol-rules.js';
export type { Outcome, OutputOptions } from './run/write.js';
export type { LibraryDetails, RelatedLibrary } from './site/options.js';
export type { TypingsOptions } from './typings/index.js';

export { listNamespaces, type SearchOptions } from './gir/inputs.js';
export type { Loaded } from './gir/load.js';
export { parseGir } from './gir/parse.js';
export type { FoundNamespace } from './gir/search-path.js';

export { ancestorsOf, interfacesOf } from './model/ancestry.js';
export { analyseCall, type Call, type Role } from './model/call.js';
export { GirdocError, type Diagnostic } from './model/diagnostics.js';
export { findType, scopeOf, type Library, type Scope } from './model/library.js';
export { findSymbol } from './model/symbols.js';
export type * from './model/types.js';

export type { Binding, Presentation, Slot } from './bindings/binding.js';
export { BINDINGS, findBinding } from './bindings/index.js';
export { textOf, type Token } from './bindings/tokens.js';

export {
  acceptBreaks,
  builtinPortingNotes,
  compareScopes,
  failingChanges,
  type AcceptedBreak,
  type Audience,
  type FailOn,
  listChanges,
  type Change,
  type ChangeKind,
  type Comparison,
  type PortingNotes,
  type Span,
  type Terminal,
} from './diff/index.js';

export type { Counsel, SpeltSuccessor } from './scan/counsel.js';
export { failingFindings, type ScanFinding, type ScanLevel } from './scan/finding.js';
export type { FindingKind } from './scan/judge/verdict.js';
export type { Place } from './scan/places.js';
export { formatScan, type ScanFormat } from './scan/report/index.js';
export type { PassedOver, Scan } from './scan/scan.js';
export type { SourceLanguage } from './scan/use.js';
