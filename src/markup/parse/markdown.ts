/** markdown-it, taught every dialect that doc comments are written in. */
import { createRequire } from 'node:module';
import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import type { Blocks } from '../tree.js';
import { addBlockRules } from './block-rules.js';
import { blocksOf } from './blocks.js';
import { nestTokens } from './elements.js';
import { addGuideRules } from './guide-rules.js';
import { addInlineRules } from './inline-rules.js';

const DOCBOOK = /<\/(?:para|refsect\d|listitem|entry|note|example|informalexample|td|li)>/;
/** A list item or an admonition, to which the indented lines below it belong. */
const OWNS_INDENT = /^(?:[-*+] |\d{1,9}[.)] |:::|!!!)/;
/** Three comments of GTK 4.18 have lost the `<` of this tag. */
const MAIMED_PICTURE = /^picture>(?=\n +<source )/gm;
const HEADING_ANCHOR = /\{#([\w.:-]{1,200})[})]$/;

/** Takes gtk-doc's `## {#anchor}` off the end of a heading. */
function takeAnchor(heading: Token, inline: Token): void {
  const match = HEADING_ANCHOR.exec(inline.content);
  if (!match) return;
  heading.attrSet('id', match[1] ?? '');
  heading.attrSet('id trails', '');
  let end = match.index;
  while (end > 0 && '# '.includes(inline.content[end - 1] ?? '')) end--;
  inline.content = inline.content.slice(0, end);
}

/**
 * Replaces markdown-it's step. The scanner leaves a comment's first line where its tag ended, and
 * the other lines at their hanging indent. Neither makes them code.
 */
function parseBlocks({ src, md, env, tokens }: StateCore): void {
  const state = new md.block.State(src, md, env, tokens);
  const first = state.skipEmptyLines(0);
  if (!env.isGuide && first < state.lineMax && !OWNS_INDENT.test(src)) {
    let margin = state.isEmpty(first + 1) ? (state.sCount[first] ?? 0) : Infinity;
    for (let line = first + 1; line < state.lineMax; line++) {
      if (!state.isEmpty(line)) margin = Math.min(margin, state.sCount[line] ?? 0);
    }
    state.blkIndent = state.sCount[first] = margin;
  }
  md.block.tokenize(state, first, state.lineMax);
}

/** Replaces markdown-it's step, to tell the inline rules which line they are on. */
function parseInlines({ tokens, md, env }: StateCore): void {
  tokens.forEach((token, index) => {
    if (token.map) env.firstLine = token.map[0];
    if (token.type !== 'inline') return;
    const before = tokens[index - 1];
    if (before?.type === 'heading_open') takeAnchor(before, token);
    md.inline.parse(token.content, md, env, (token.children ??= []));
  });
}

/**
 * markdown-it is loaded on first use, since loading it takes longer than parsing the plain
 * comments.
 */
export function createMarkdownIt(): MarkdownIt {
  return (createRequire(import.meta.url)('markdown-it') as () => MarkdownIt)();
}

function createParser(): MarkdownIt {
  const parser = createMarkdownIt().use(addBlockRules).use(addInlineRules).use(addGuideRules);
  parser.core.ruler.at('block', parseBlocks);
  parser.core.ruler.at('inline', parseInlines);
  parser.core.ruler.enableOnly(['normalize', 'block', 'inline']);
  parser.inline.ruler.disable('linkify');
  // Renderers decide which addresses are safe. A refusal here would leave the link's markup raw.
  parser.validateLink = () => true;
  return parser;
}

let parser: MarkdownIt | undefined;

export function parseMarkdown(text: string, { isGuide = false } = {}): Blocks {
  parser ??= createParser();
  const isDocBook = !isGuide && DOCBOOK.test(text);
  const mended = text.replace(MAIMED_PICTURE, '<picture>');
  return blocksOf(nestTokens(parser.parse(mended, { isGuide, isDocBook })));
}
