/** The rules that only guides have: HTML, and `[TOC]`. */
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { memo } from '../../model/memo.js';
import { endFinder, parseFragment } from '../html/fragments.js';
import { BLOCK_TAGS } from '../html/sanitise.js';
import type { Block, Inline } from '../tree.js';
import { lineOf } from './inline-rules.js';
import { lineText } from './lines.js';
import { matchAt } from './references.js';

const OPENER = /<([a-z][a-z\d]{0,9})[\s/>]/iy;
const BLOCKS = [...BLOCK_TAGS, 'style', 'script'];
/** Inside a paragraph, these hold no Markdown either. */
const MEDIA = ['svg', 'video', 'audio', 'picture', 'img'];
/** DocBook's table and GtkBuilder's style only share a name with HTML's. */
const NOT_HTML = /^<table\b[^>]*>\s*<(?:title|tgroup|row)\b|^<style>\s*<class\b/;

const endsIn = memo(({ src }: StateBlock | StateInline) => endFinder(src));

/** Where the element that starts at a position ends, if it is one of these and is closed. */
function endOfElement(
  state: StateBlock | StateInline,
  at: number,
  names: readonly string[],
): number | undefined {
  const name = matchAt(OPENER, state.src, at)?.[1]?.toLowerCase() ?? '';
  return names.includes(name) ? endsIn(state)(name, at) : undefined;
}

/** A heading belongs in the page's outline, however it is written. */
function blockOf(node: Inline): Block {
  if (node.kind !== 'html' || !/^h\d$/.test(node.tag))
    return { kind: 'html-block', children: [node] };
  const { id } = node.attributes;
  return {
    kind: 'heading',
    level: Number(node.tag[1]),
    ...(id && { id }),
    children: node.children,
  };
}

function pushBlock(state: StateBlock, block: Block): void {
  state.push('block', '', 0).meta = { block };
}

function lineAround(state: StateBlock, offset: number, first: number, end: number): number {
  let [low, high] = [first, end];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((state.eMarks[middle] ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** As in gi-docgen, a block runs to its closing tag, through blank and indented lines. */
function htmlBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const from = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0);
  if (!state.env.isGuide || state.src[from] !== '<') return false;
  if ((state.sCount[start] ?? 0) - state.blkIndent >= 4) return false;
  const isComment = state.src.startsWith('<!--', from);
  const close = isComment ? commentEnd(state, from) : endOfElement(state, from, BLOCKS);
  if (close === undefined || NOT_HTML.test(state.src.slice(from, from + 200))) return false;
  const last = lineAround(state, close, start, end);
  // With words after it, the element is part of a paragraph.
  const rest = state.src.slice(close, state.eMarks[last]);
  if (last >= end || !(isComment ? /^\s*$/ : /^\s*(?:<|$)/).test(rest)) return false;
  if (silent) return !isComment;
  state.line = last + 1;
  for (const node of parseFragment(
    state.getLines(start, last + 1, state.blkIndent, false),
    start,
  )) {
    if (node.kind !== 'text' || node.text.trim()) pushBlock(state, blockOf(node));
  }
  return true;
}

const lastCommentEnd = memo(({ src }: StateBlock) => src.lastIndexOf('-->'));

function commentEnd(state: StateBlock, from: number): number | undefined {
  return lastCommentEnd(state) > from ? state.src.indexOf('-->', from) + 3 : undefined;
}

function contents(state: StateBlock, start: number): boolean {
  if (!state.env.isGuide || lineText(state, start) !== '[TOC]') return false;
  pushBlock(state, { kind: 'contents' });
  state.line = start + 1;
  return true;
}

function media(state: StateInline, silent: boolean): boolean {
  if (!state.env.isGuide || state.src[state.pos] !== '<') return false;
  const end = endOfElement(state, state.pos, MEDIA);
  if (end === undefined || end > state.posMax) return false;
  const source = state.src.slice(state.pos, end);
  // An `<img>` without a file is only mentioned in the text, and is not markup.
  if (/^<img/i.test(source) && !/\ssrc(?:set)?\s*=/i.test(source)) return false;
  for (const node of silent ? [] : parseFragment(source, lineOf(state))) {
    state.push('node', '', 0).meta = { node };
  }
  state.pos = end;
  return true;
}

export function addGuideRules({ block, inline }: MarkdownIt): void {
  block.ruler.before('listing', 'guide_html', htmlBlock, { alt: ['paragraph', 'blockquote'] });
  block.ruler.after('fence', 'contents', contents);
  inline.ruler.before('html_inline', 'media', media);
}
