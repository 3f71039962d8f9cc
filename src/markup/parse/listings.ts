/** Code blocks that may start and end anywhere in a line: gtk-doc's `|[ ]|` and DocBook's. */
import type { StateBlock } from 'markdown-it';
import { lineText, pushParagraph } from './lines.js';

const OPENER =
  /(?<!`)(?:(?<!\S)\|\[(?!\w+\]|\[)|<(programlisting|screen|literallayout|pre)(\s[^<>]{0,200})?>)/;
const LANGUAGE_COMMENT = /^\s*<!--\s*language="([^"]{0,40})"\s*-->/;
const ESCAPE =
  /<!\[CDATA\[|\]\]>|<!--\s?-->|&#?\w{1,32};|<link linkend="[^"<>]*">([^<>]*)<\/link>|<\/?(?:emphasis|replaceable)>/g;

export function opensListing(line: string): boolean {
  return line === ']|' || OPENER.test(line);
}

export function listing(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const first = lineText(state, start);
  // A stray `]|`, left over from a deleted example, is skipped.
  if (first === ']|') {
    if (!silent) state.line = start + 1;
    return true;
  }
  const opener = OPENER.exec(first);
  if (!opener) return false;
  const before = first.slice(0, opener.index).trim();
  const [written, tag, attributes = ''] = opener;
  const closer = tag ? `</${tag}>` : ']|';
  // A list item, a table row or a fence takes precedence, and a tag that is never closed is plain
  // text.
  if (/^(?:[-*+>|]|\d+\.) |^```|^~~~/.test(before + ' ')) return false;
  if (tag && !hasCloser(state, closer, start)) return false;
  if (silent) return true;

  const lines = [first.slice(opener.index + written.length)];
  let next = start + 1;
  const closeIn = (line = ''): number => line.indexOf(closer);
  while (closeIn(lines.at(-1)) < 0 && next < end) {
    lines.push(state.getLines(next, ++next, 0, false));
  }
  const last = lines.pop() ?? '';
  const close = closeIn(last) < 0 ? last.length : closeIn(last);
  const body = [...lines, last.slice(0, close)].join('\n');
  const after = last.slice(close + closer.length).trim();

  if (before) pushParagraph(state, before, start);
  const comment = LANGUAGE_COMMENT.exec(body);
  const token = state.push('fence', 'code', 0);
  token.info = comment?.[1] ?? /language="([^"]*)"/.exec(attributes)?.[1] ?? '';
  token.content = decode(state, body.slice(comment?.[0].length ?? 0));
  if (after) pushParagraph(state, after, next - 1);
  state.line = next;
  return true;
}

/** Searches the comment once for each kind of closer, however many openers it has. */
function hasCloser(state: StateBlock, closer: string, line: number): boolean {
  state.env[closer] ??= state.src.lastIndexOf(closer);
  return Number(state.env[closer]) > (state.bMarks[line] ?? 0);
}

/** gtk-doc passed its listings through an XML parser, so they have escapes and some tags. */
function decode(state: StateBlock, code: string): string {
  let isVerbatim = false;
  return code.replace(ESCAPE, (written, label: string = '') => {
    if (written === (isVerbatim ? ']]>' : '<![CDATA[')) {
      isVerbatim = !isVerbatim;
      return '';
    }
    if (isVerbatim) return written;
    return written.startsWith('<') ? label : state.md.utils.unescapeAll(written);
  });
}
