/** Code spans that hold a C name, and backticks that have lost their partner. */
import type { Inline } from '../tree.js';
import { codeReference, matchAt, type Scanned } from './references.js';
import { scanLink } from './symbol-links.js';

// A conversion from gtk-doc left the end of some names outside: `GtkWidget`Class.snapshot().
const NAME_SPAN =
  /`([^`\s]{1,200}(?: \(\))?)`(?!`)((?:Class|Iface|Interface)\b(?:\.[a-z_]+(?:\(\))?)?|::?[a-z]+(?:-[a-z]+)*)?/y;
const UNEVEN_SPAN = /(`{1,3})([A-Za-z_]\w{1,200})(?!\1(?!`))`{1,3}/y;
const QUOTED_BACKTICK = /(?<=\s)```(?![^\s,.;:)])/y;
const QUOTED = /`(\w{1,200})'(?!\w)/y;

/** Whether the single backtick at a position has no partner, or only the opener of another span. */
function isStray(source: string, at: number): boolean {
  const next = source.indexOf('`', at + 1);
  const opens = /\w/.test(source[at + 1] ?? '');
  // A backtick may close a word or a tag, but after an opening tag such as `<kbd>` it is plain
  // text.
  const closes = /(?:\w|<\/\w+>)$/.test(source.slice(Math.max(0, at - 24), at));
  if (!opens && !closes) return false;
  if (next < 0) return true;
  const nextOpens = /^[\s(]`\w/.test(source.slice(next - 1, next + 2));
  return nextOpens && (opens || /\s|[.,]/.test(source[at + 1] ?? ''));
}

const codeOf = (text: string, line: number): Inline =>
  codeReference(text, line) ?? { kind: 'code', text };

/** Reads a span without spaces, as most are. markdown-it reads the others. */
export function scanName(source: string, at: number, line: number): Scanned<Inline> | undefined {
  const match = matchAt(NAME_SPAN, source, at);
  if (!match) return undefined;
  const [whole, name = '', rest] = match;
  const longer = rest && /^[A-Z]\w+$/.test(name) && codeReference(name + rest, line);
  if (longer) return { node: longer, end: at + whole.length };
  return { node: codeOf(name, line), end: at + name.length + 2 };
}

/** Reads a backtick that CommonMark would show, or would pair with the wrong one. */
export function scanSlip(source: string, at: number, line: number): Scanned<Inline> | undefined {
  if (matchAt(QUOTED_BACKTICK, source, at) && !source.includes('```', at + 3)) {
    return { node: { kind: 'code', text: '`' }, end: at + 3 };
  }
  const uneven = matchAt(UNEVEN_SPAN, source, at);
  if (uneven) return { node: codeOf(uneven[2] ?? '', line), end: at + uneven[0].length };
  const link = scanLink(source, at, line);
  if (link || source[at + 1] === '`' || !isStray(source, at)) return link;
  const quoted = matchAt(QUOTED, source, at);
  if (quoted) return { node: codeOf(quoted[1] ?? '', line), end: at + quoted[0].length };
  return { node: { kind: 'text', text: '' }, end: at + 1 };
}
