/**
 * One quick pass over a file before fast-xml-parser sees it, since the parser neither validates nor
 * limits depth. It refuses what is malformed or past a limit, and notes where each tag is.
 */
import { GirdocError } from '../../model/diagnostics.js';
import { positionAt } from '../files/decode.js';
import { MAX_DEPTH } from '../files/limits.js';
import { fromOctets, type Octets } from '../files/octets.js';

export const END_TAG = -1;
/** A comment, a CDATA section or a processing instruction. */
export const NOT_A_TAG = -2;

/** The markup of the root element, in order. */
export interface Marks {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** For a start tag, how many attributes it has. Else `END_TAG` or `NOT_A_TAG`. */
  readonly kinds: Int32Array;
}

const NAME = String.raw`[A-Za-z_:\x80-\xff][-\w.:\x80-\xff]*`;
const SPACE = String.raw`[ \t\n]`;
const TAG_NAME = new RegExp(NAME, 'y');
const ATTRIBUTE = new RegExp(`${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^"<]*"|'[^'<]*')`, 'y');
const TAG_END = new RegExp(`${SPACE}*/?>`, 'y');
const CLOSE_END = new RegExp(`${SPACE}*>`, 'y');
const DECLARATION = /\s+|<!--[^]*?-->|<!(?:ELEMENT|ATTLIST|NOTATION)[^>]*>/y;
const REGENERATE = 'Correct the file, or generate or download it again.';

export function scan(text: Octets, file: string): Marks {
  const open: { name: string; start: number }[] = [];
  // No markup is shorter than three characters, and memory that stays unused costs nothing.
  const room = (): Int32Array => new Int32Array(Math.ceil(text.length / 3));
  const [starts, ends, kinds] = [room(), room(), room()];
  let count = 0;
  const hasRoot = (): boolean => count > 0;

  function mark(start: number, end: number, kind: number): number {
    if (kind === NOT_A_TAG && open.length === 0) return end;
    starts[count] = start;
    ends[count] = end;
    kinds[count++] = kind;
    return end;
  }

  const place = (offset: number): { line: number; column: number } => {
    const before = fromOctets(text.slice(0, offset));
    return positionAt(before, before.length);
  };
  const fail = (offset: number, message: string, hint = REGENERATE, code = 'malformed'): never => {
    throw new GirdocError({ code, file, ...place(offset), message: fromOctets(message), hint });
  };
  const cutShort = (): never => {
    const last = open.at(-1);
    const inside = last && `<${last.name}>, which opens on line ${place(last.start).line}`;
    return fail(text.length, `the file is cut short: it ends inside ${inside ?? 'a tag'}`);
  };
  const malformed = (offset: number, message: string): never =>
    text.includes('>', offset) ? fail(offset, message) : cutShort();
  const after = (pattern: RegExp, offset: number): number => {
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : -1;
  };
  const past = (terminator: string, offset: number): number => {
    const at = text.indexOf(terminator, offset);
    return at === -1 ? cutShort() : at + terminator.length;
  };

  function readStartTag(start: number): number {
    const nameEnd = after(TAG_NAME, start + 1);
    if (nameEnd === -1) return malformed(start, 'a "<" starts no tag; in text, write it as &lt;');
    const name = text.slice(start + 1, nameEnd);
    let at = nameEnd;
    let attributes = 0;
    for (let next; (next = after(ATTRIBUTE, at)) !== -1; attributes++) at = next;
    const end = after(TAG_END, at);
    if (end === -1) return malformed(at, `<${name}> has a malformed attribute, or lacks its ">"`);
    if (open.length === MAX_DEPTH) {
      const message = `elements are nested more than ${MAX_DEPTH} levels deep`;
      fail(start, message, 'Real GIR files need about ten levels. ' + REGENERATE, 'limit');
    }
    if (open.length === 0 && hasRoot()) fail(start, `<${name}> follows the end of the document`);
    if (text[end - 2] !== '/') open.push({ name, start });
    return mark(start, end, attributes);
  }

  function readEndTag(start: number): number {
    const last = open.at(-1);
    const end =
      last && text.startsWith(last.name, start + 2)
        ? after(CLOSE_END, start + 2 + last.name.length)
        : -1;
    if (end === -1) {
      const found = `</${text.slice(start + 2, Math.max(after(TAG_NAME, start + 2), start + 2))}>`;
      const expected = last
        ? `<${last.name}> from line ${place(last.start).line} is open`
        : 'nothing is open';
      return malformed(start, `found ${found}, but ${expected}`);
    }
    open.pop();
    return mark(start, end, END_TAG);
  }

  function skipDoctype(start: number): number {
    const tagEnd = past('>', start);
    if (!text.slice(start, tagEnd).includes('[')) return tagEnd;
    let end = text.indexOf('[', start) + 1;
    for (let next = end; next !== -1; next = after(DECLARATION, end)) end = next;
    if (text.startsWith('<!ENTITY', end)) {
      const hint = 'Write the text out in place, for example with xmllint --noent --dropdtd.';
      fail(end, 'entity definitions are not allowed', hint, 'limit');
    }
    return text[end] === ']' ? past('>', end) : malformed(end, 'the <!DOCTYPE> is malformed');
  }

  function readMarkup(start: number): number {
    const second = text[start + 1];
    if (second === '/') return readEndTag(start);
    if (second === '?') return mark(start, past('?>', start + 2), NOT_A_TAG);
    if (second !== '!') return readStartTag(start);
    if (text.startsWith('<!--', start)) return mark(start, past('-->', start + 4), NOT_A_TAG);
    if (text.startsWith('<![CDATA[', start) && open.length > 0)
      return mark(start, past(']]>', start), NOT_A_TAG);
    if (text.startsWith('<!DOCTYPE', start) && !hasRoot()) return skipDoctype(start);
    return malformed(start, 'a "<!" starts no comment or CDATA section');
  }

  for (let at = 0; at < text.length;) {
    const start = text.indexOf('<', at);
    if (open.length === 0) {
      const stray = text.slice(at, start === -1 ? undefined : start).search(/\S/);
      if (stray !== -1 && hasRoot()) fail(at + stray, 'text follows the end of the document');
      if (stray !== -1)
        fail(at + stray, 'this is not a GIR file: it is not XML', NOT_GIR, 'not-gir');
    }
    at = start === -1 ? text.length : readMarkup(start);
  }
  if (open.length > 0) cutShort();
  if (!hasRoot()) {
    throw new GirdocError({ code: 'empty', file, message: 'the file is empty', hint: REGENERATE });
  }
  return { starts, ends, kinds: kinds.subarray(0, count) };
}

export const NOT_GIR = 'Pass a .gir file, as g-ir-scanner and valac write them.';
