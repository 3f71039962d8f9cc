/**
 * Doc comments: text ─▶ typed tree ─▶ HTML, TSDoc or terminal text.
 * Syntax colours are in highlight.ts, so that only the site loads Shiki.
 */
export { checkComment, checkGuide, checkTarget, docsOf } from './check.js';
export type { Surroundings } from './check-addresses.js';
export { filesOf } from './html/files.js';
export { splitFrontMatter } from './parse/front-matter.js';
export { fragmentOf, unescaped } from './resolve/destinations.js';
export { anchorsIn, headingId, oldHeadingIds } from './resolve/headings.js';
export { languageLabel } from './languages.js';
export { parseComment, parseGuide } from './parse/index.js';
export { escapeHtml } from './render/escape.js';
export type { ImageFile } from './render/html-inline.js';
export { codeHtml, renderHtml } from './render/html.js';
export type { Highlight, Html, HtmlOptions, TocEntry } from './render/html.js';
export { renderTerminal, renderText, type TerminalOptions } from './render/terminal.js';
export { renderTsdoc, type TsdocMention } from './render/tsdoc.js';
export { codeSpan, markdownOf } from './render/markdown.js';
export { outlineOf } from './render/outline.js';
export { unresolved } from './render/unresolved.js';
export { hanging } from './render/indent.js';
export { wrap } from './render/wrap.js';
export { contextOf, spellMention } from './resolve/context.js';
export { resolveReference } from './resolve/references.js';
export type { Context, Mention, SymbolMention } from './resolve/context.js';
export { findCName, findGirName } from './resolve/names.js';
export { suggestCNames, suggestGirNames } from './resolve/suggestions.js';
export { summaryOf } from './summary.js';
export { walk, writtenText, type Block, type Blocks, type Heading, type Inline } from './tree.js';
