/** The inline rules that markdown-it lacks. Each leaves its result in a token's `meta`. */
import type { MarkdownIt, StateInline, Token } from 'markdown-it';
import { memo } from '../../model/memo.js';
import type { Destination, Inline } from '../tree.js';
import { scanName, scanSlip } from './code-spans.js';
import { matchAt, scanReference, WORD_START } from './references.js';
import { scanLink } from './symbol-links.js';
import { scanTag } from './tags.js';

const NEXT_STOP = new RegExp(
  String.raw`[\n\\\`*~[\]!<&#%@:]|\b_|(?<!_)_+\b|\b(?:https?|ftp):\/\/|${WORD_START}`,
  'g',
);
const BARE_URL = /(?:https?|ftp):\/\/[\w[][^\s<>"`“”‘’\]|]{0,2000}/y;
const ANCHOR = /\n?\[([A-Za-z][\w.:-]{2,200})\]/y;
const BRACKETED_URL = /\[(https?:\/\/[^\s[\]]{1,2000})\]/y;
const UNENDED_ENTITY = /&([lg])t\b(?!;)/y;

const cursorOf = memo((_state: StateInline) => ({ at: 0, line: 0 }));

/** The line of the comment that the parser has reached. It moves little between two calls. */
export function lineOf(state: StateInline): number {
  const cursor = cursorOf(state);
  while (cursor.at < state.pos) if (state.src[cursor.at++] === '\n') cursor.line++;
  while (cursor.at > state.pos) if (state.src[--cursor.at] === '\n') cursor.line--;
  return Number(state.env.firstLine) + cursor.line;
}

function accept(state: StateInline, silent: boolean, node: Inline, end: number): boolean {
  if (end > state.posMax) return false;
  if (!silent) state.push('node', '', 0).meta = { node };
  state.pos = end;
  return true;
}

function skipText(state: StateInline, silent: boolean, end: number): boolean {
  if (!silent) state.pending += state.src.slice(state.pos, end);
  state.pos = end;
  return true;
}

/** Replaces markdown-it's rule, which would run over the start of `gtk_init()`. */
function text(state: StateInline, silent: boolean): boolean {
  const end = Math.min(matchAt(NEXT_STOP, state.src, state.pos)?.index ?? Infinity, state.posMax);
  return end > state.pos && skipText(state, silent, end);
}

/** Replaces markdown-it's rule: in C comments, spaces at the end of a line are an accident. */
function newline(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '\n') return false;
  const isBreak = state.env.isGuide === true && src[pos - 1] === ' ' && src[pos - 2] === ' ';
  if (isBreak) accept(state, silent, { kind: 'break' }, pos + 1);
  else skipText(state, silent, pos + 1);
  while (state.pos < state.posMax && /[ \t]/.test(src[state.pos] ?? '')) state.pos++;
  return true;
}

function reference(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (!/[\w#%@:]/.test(src[pos] ?? '')) return false;
  const found = scanReference(src, pos, lineOf(state));
  if (!found) return false;
  // In a guide, `@types` or `#main` that names nothing was not gtk-doc, and keeps its sign.
  const node = state.env.isGuide ? { ...found.node, text: src.slice(pos, found.end) } : found.node;
  return accept(state, silent, node, found.end);
}

function codeName(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '`') return false;
  const found = scanName(src, pos, lineOf(state)) ?? scanSlip(src, pos, lineOf(state));
  return found !== undefined && accept(state, silent, found.node, found.end);
}

function bareUrl(state: StateInline, silent: boolean): boolean {
  let url = matchAt(BARE_URL, state.src, state.pos)?.[0];
  if (!url) return false;
  const trailing = url.includes('(') ? ".,:;!?'*_" : ".,:;!?'*_)";
  while (trailing.includes(url.at(-1) ?? '/')) url = url.slice(0, -1);
  const children = [{ kind: 'text', text: url } as const];
  const node = { kind: 'link', to: { kind: 'url', url }, children } as const;
  return accept(state, silent, node, state.pos + url.length);
}

function symbolLink(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '[') return false;
  const found = scanLink(state.src, state.pos, lineOf(state));
  return found !== undefined && accept(state, silent, found.node, found.end);
}

/** `[label][method@X]` and gtk-doc's `[label][anchor]`. */
function labelledLink(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  // `matrix[row][column]` is no link.
  if (src[pos] !== '[' || /[\w\]]/.test(src[pos - 1] ?? '')) return false;
  const labelEnd = state.md.helpers.parseLinkLabel(state, pos, true);
  if (labelEnd <= pos + 1) return false;
  const found = scanDestination(state, labelEnd + 1);
  if (!found || found.end > posMax) return false;
  if (!silent) {
    state.push('link_open', 'a', 1).meta = { to: found.node };
    [state.pos, state.posMax] = [pos + 1, labelEnd];
    state.md.inline.tokenize(state);
    state.push('link_close', 'a', -1);
  }
  [state.pos, state.posMax] = [found.end, posMax];
  return true;
}

function scanDestination(
  state: StateInline,
  at: number,
): { node: Destination; end: number } | undefined {
  const link = scanLink(state.src, at, lineOf(state));
  if (link) return link;
  const url = matchAt(BRACKETED_URL, state.src, at);
  if (url) return { node: { kind: 'url', url: url[1] ?? '' }, end: at + url[0].length };
  const anchor = matchAt(ANCHOR, state.src, at);
  if (!anchor) return undefined;
  return { node: { kind: 'anchor', id: anchor[1] ?? '' }, end: at + anchor[0].length };
}

function tag(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '<') return false;
  const found = scanTag(state.src, state.pos, state.env.isGuide === true);
  if (!found || found.end > state.posMax) return false;
  if (!silent) state.push('tag', '', 0).meta = { tag: found.node };
  state.pos = found.end;
  return true;
}

/**
 * Matches a literal mark together with its neighbours: a pointer's star, a wildcard, or the key in
 * `<kbd>\</kbd>`.
 */
const LITERAL_MARK = /^(?:[_/]\*|.\*[@/(]|\w\*\w|\W[*_]['"’”]|['"‘“][*_]\W|>\\<|>_|._<)/s;

/** Keeps a `*`, `_` or `\` that CommonMark would take for emphasis or an escape. */
function literalMark(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (!/[*_\\]/.test(src[pos] ?? '')) return false;
  const around = (src[pos - 1] ?? ' ') + src.slice(pos, pos + 2);
  // Either star of a pair belongs to strong emphasis.
  return !around.includes('**') && LITERAL_MARK.test(around) && skipText(state, silent, pos + 1);
}

function unendedEntity(state: StateInline, silent: boolean): boolean {
  const letter = matchAt(UNENDED_ENTITY, state.src, state.pos)?.[1];
  const text = letter === 'l' ? '<' : '>';
  return letter !== undefined && accept(state, silent, { kind: 'text', text }, state.pos + 3);
}

export function addInlineRules({ inline }: MarkdownIt): void {
  // markdown-it doesn't say which line a link or an image is on.
  inline.State = class extends inline.State {
    override push(...args: Parameters<StateInline['push']>): Token {
      const token = super.push(...args);
      if (/^(?:link_open|image|tag)$/.test(token.type)) token.map = [lineOf(this), lineOf(this)];
      return token;
    }
  };
  const { ruler } = inline;
  ruler.at('text', text);
  ruler.at('newline', newline);
  ruler.after('newline', 'bare_url', bareUrl);
  ruler.after('bare_url', 'reference', reference);
  ruler.before('backticks', 'code_name', codeName);
  ruler.before('escape', 'literal_mark', literalMark);
  ruler.after('entity', 'unended_entity', unendedEntity);
  ruler.before('link', 'symbol_link', symbolLink);
  ruler.after('link', 'labelled_link', labelledLink);
  ruler.at('html_inline', tag);
}
