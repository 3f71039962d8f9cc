/** C as a list of tokens. Macros keep real C from parsing, and little of its grammar matters here. */
import { noteComment, type Project } from '../project.js';
import type { Source } from '../use.js';

export interface Tokens {
  readonly texts: readonly string[];
  readonly offsets: readonly number[];
  /** For an opening bracket of any kind, the index of the one that closes it. */
  readonly closers: ReadonlyMap<number, number>;
}

const TOKEN = new RegExp(
  [
    /\/\*[^]*?(?:\*\/|$)|\/\/(?:\\\n|[^\n])*/,
    /#[ \t]*(?:(?:include|error|warning|pragma)\b(?:[^\n/]|\/(?![/*]))*|if[ \t]+0\b(?![ \t]*\|)|\w+)/,
    // A quote that isn't closed ends with its line, so that the rest of the file is still read.
    /"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/,
    /\d[\w.]*|\w+|->|[=!<>+*|&^%-]=|[^\s\\]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const OPENERS = new Map(Object.entries({ ')': '(', ']': '[', '}': '{' }));

/** Follows `#if 0`: gives how many conditionals deep the dead code is after a directive. */
function deadDepthAfter(directive: string, depth: number): number {
  if (depth === 0) return /^#\s*if\s+0$/.test(directive) ? 1 : 0;
  if (/^#\s*if/.test(directive)) return depth + 1;
  if (/^#\s*endif/.test(directive)) return depth - 1;
  return depth === 1 && /^#\s*el/.test(directive) ? 0 : depth;
}

export function tokensOf(project: Project, source: Source): Tokens {
  const [texts, offsets]: [string[], number[]] = [[], []];
  const closers = new Map<number, number>();
  const unclosed = new Map<string, number[]>([...OPENERS.values()].map((each) => [each, []]));
  let deadDepth = 0;
  for (const { 0: text, index } of source.text.matchAll(TOKEN)) {
    if (text.startsWith('/*') || text.startsWith('//')) {
      noteComment(project, { source, start: index, end: index + text.length });
    } else if (text.startsWith('#')) {
      deadDepth = deadDepthAfter(text, deadDepth);
    } else if (deadDepth === 0) {
      unclosed.get(text)?.push(texts.length);
      const opener = unclosed.get(OPENERS.get(text) ?? '')?.pop();
      if (opener !== undefined) closers.set(opener, texts.length);
      texts.push(text);
      offsets.push(index);
    }
  }
  return { texts, offsets, closers };
}

export const isName = (text: string | undefined): text is string => /^[A-Za-z_]/.test(text ?? '');

/** The content of a string literal. */
export function stringAt({ texts }: Tokens, index: number | undefined): string | undefined {
  const text = index === undefined ? undefined : texts[index];
  return text?.startsWith('"') ? text.slice(1, -1) : undefined;
}

/** Where each argument starts, for the parenthesis at `open`. Undefined if it is never closed. */
export function argumentsAt({ texts, closers }: Tokens, open: number): number[] | undefined {
  const close = texts[open] === '(' ? closers.get(open) : undefined;
  if (close === undefined) return undefined;
  const starts = close > open + 1 ? [open + 1] : [];
  for (let at = open + 1; at < close; at = (closers.get(at) ?? at) + 1) {
    if (texts[at] === ',') starts.push(at + 1);
  }
  return starts;
}
