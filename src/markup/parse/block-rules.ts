/** The block rules that markdown-it lacks. */
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { lineText, pushInline, pushParagraph } from './lines.js';
import { opensListing, listing } from './listings.js';

const ADMONITION = /^(?::::|!!!) ?([A-Za-z]+)(?: +(.*))?$/;
const ALERT = /^\[!([A-Z]+)\]$/;
const DEMO = /^::demo +([\w-]+)$/;

/** Parses the lines from `start` that are indented to `indent`, as the content of an open token. */
function parseIndented(state: StateBlock, start: number, end: number, indent: number): void {
  const outer = state.blkIndent;
  state.blkIndent = indent;
  state.line = start;
  state.md.block.tokenize(state, start, end);
  state.blkIndent = outer;
}

const indentOf = (state: StateBlock, line: number): number => state.sCount[line] ?? 0;

/** `::: note "Title"`, with an indented body. */
function admonition(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const match = ADMONITION.exec(lineText(state, start));
  if (!match) return false;
  if (silent) return true;
  const [, type = '', title = ''] = match;
  state.push('admonition_open', 'div', 1).info = type.toLowerCase();
  if (title) {
    state.push('title_open', 'p', 1);
    pushInline(state, title.replace(/^"(.*)"$/, '$1'), start);
    state.push('title_close', 'p', -1);
  }
  const body = state.skipEmptyLines(start + 1);
  state.line = start + 1;
  if (body < end && indentOf(state, body) > indentOf(state, start)) {
    parseIndented(state, body, end, Math.min(indentOf(state, body), indentOf(state, start) + 4));
  } else if (body === start + 1 && body < end) {
    paragraph(state, body, end);
  }
  if (state.line < end && lineText(state, state.line) === ':::') state.line++;
  state.push('admonition_close', 'div', -1);
  return true;
}

/** GitHub's `> [!NOTE]`, which guides use. */
function alert(state: StateBlock, start: number): boolean {
  const quote = state.tokens.at(-1);
  const type = quote?.type === 'blockquote_open' && ALERT.exec(lineText(state, start))?.[1];
  if (!type) return false;
  quote.type = 'admonition_open';
  quote.info = type.toLowerCase();
  state.line = start + 1;
  return true;
}

function startsDefinition(state: StateBlock, line: number, end: number): boolean {
  const at = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  return line < end && indentOf(state, line) >= state.blkIndent && state.src.startsWith(': ', at);
}

/** A term, and its definition after `: ` on the next line. The tree joins neighbours to a list. */
function definition(state: StateBlock, start: number, end: number): boolean {
  if (!startsDefinition(state, start + 1, end)) return false;
  state.push('definition_open', 'dl', 1);
  state.push('term_open', 'dt', 1);
  pushInline(state, lineText(state, start), start);
  state.push('term_close', 'dt', -1);
  state.line = start + 1;
  while (startsDefinition(state, state.line, end)) {
    const line = state.line;
    const [shift, indent] = [state.tShift[line] ?? 0, indentOf(state, line)];
    const marker = (state.bMarks[line] ?? 0) + shift;
    const width = state.skipSpaces(marker + 1) - marker;
    [state.tShift[line], state.sCount[line]] = [shift + width, indent + width];
    parseIndented(state, line, end, indent + width);
    [state.tShift[line], state.sCount[line]] = [shift, indent];
    state.line = Math.max(state.line, line + 1);
  }
  state.push('definition_close', 'dl', -1);
  return true;
}

function demo(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const name =
    state.env.isGuide === true && state.level <= 0 && DEMO.exec(lineText(state, start))?.[1];
  if (!name) return false;
  if (!silent) {
    state.push('demo', '', 0).info = name;
    state.line = start + 1;
  }
  return true;
}

/** Replaces markdown-it's paragraph and underlined heading: a listing ends one at any indent. */
function paragraph(state: StateBlock, start: number, end: number): boolean {
  const terminators = state.md.block.ruler.getRules('paragraph');
  const { parentType } = state;
  state.parentType = 'paragraph';
  let next = start + 1;
  let underline: string | undefined;
  for (; next < end && !state.isEmpty(next); next++) {
    const text = lineText(state, next);
    if (opensListing(text) || startsDefinition(state, next, end)) break;
    const indent = indentOf(state, next);
    if (indent < 0 || indent - state.blkIndent > 3) continue;
    if (indent >= state.blkIndent && /^(?:-{2,}|={2,})$/.test(text)) underline = text[0];
    if (underline || terminators.some((rule) => rule(state, next, end, true))) break;
  }
  state.parentType = parentType;
  const content = state.getLines(start, next, state.blkIndent, false).trim();
  state.line = underline ? next + 1 : next;
  if (underline) {
    state.push('heading_open', underline === '=' ? 'h1' : 'h2', 1);
    pushInline(state, content, start);
    state.push('heading_close', '', -1);
  } else {
    pushParagraph(state, content, start);
  }
  return true;
}

/** DocBook and HTML are indented for looks, so there an indented line starts no code block. */
function indentedTags(state: StateBlock, start: number, end: number): boolean {
  if (indentOf(state, start) - state.blkIndent < 4) return false;
  const isMarkup = state.env.isDocBook || /^<(?:picture|img|figure)\b/.test(lineText(state, start));
  return !!isMarkup && paragraph(state, start, end);
}

/** Past this depth the rest is text. markdown-it's own limit would drop it. */
function tooDeep(state: StateBlock, start: number, end: number): boolean {
  return state.level >= 24 && paragraph(state, start, end);
}

/**
 * Limits the lines that continue a quote without `>`, since markdown-it may read them again for
 * each quote.
 */
function tooLazy(state: StateBlock, _start: number, _end: number, silent: boolean): boolean {
  if (!silent) return false;
  state.env.lazyLines = Number(state.env.lazyLines ?? 0) + 1;
  return Number(state.env.lazyLines) > 1000;
}

export function addBlockRules({ block: { ruler } }: MarkdownIt): void {
  const interrupts = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
  ruler.before('table', 'listing', listing, { alt: ['blockquote'] });
  ruler.before('table', 'too_deep', tooDeep);
  ruler.before('table', 'too_lazy', tooLazy, { alt: ['blockquote'] });
  ruler.before('code', 'indented_tags', indentedTags);
  ruler.after('fence', 'admonition', admonition, interrupts);
  ruler.after('fence', 'alert', alert);
  ruler.after('fence', 'demo', demo, interrupts);
  ruler.at('lheading', definition);
  ruler.at('paragraph', paragraph);
  ruler.disable('html_block');
}
