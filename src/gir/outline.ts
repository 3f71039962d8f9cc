/**
 * One quick pass over a file before fast-xml-parser sees it. The parser neither validates nor
 * limits depth, and it is a third faster on one entry at a time than on a whole file. So this pass
 * refuses what is malformed or past a limit, and finds where each entry starts and ends.
 */
import { GirdocError } from '../model/diagnostics.js';
import { positionAt } from './decode.js';
import { MAX_DEPTH } from './limits.js';

export interface StartTag {
  readonly line: number;
  readonly lastLine: number;
  /** How many attributes it has. The parser keeps only the last of a repeated one. */
  readonly attributes: number;
}

/** A run of XML, with each start tag in it. */
export interface Fragment {
  readonly xml: string;
  readonly tags: readonly StartTag[];
}

export interface Outline {
  /** The root with its children, but without their children. */
  readonly shell: Fragment;
  /** The grandchildren of the root, each with the index of its parent among the root's children. */
  readonly entries: readonly (Fragment & { readonly parent: number })[];
}

const NAME = String.raw`[A-Za-z_:\u00c0-\uffff][-\w.:\u00b7-\uffff]*`;
const TAG_NAME = new RegExp(NAME, 'y');
const ATTRIBUTE = new RegExp(String.raw`\s+${NAME}\s*=\s*(?:"[^"<]*"|'[^'<]*')`, 'y');
const TAG_END = /\s*\/?>/y;
const CLOSE_END = /\s*>/y;
const DECLARATION = /\s+|<!--[^]*?-->|<!(?:ELEMENT|ATTLIST|NOTATION)[^>]*>/y;
const REGENERATE = 'Correct the file, or generate or download it again.';

export function outline(text: string, file: string): Outline {
  const open: { name: string; line: number }[] = [];
  const shell = { xml: '', tags: [] as StartTag[] };
  const entries: Outline['entries'][number][] = [];
  const lineAt = lineCounter(text);
  let entry = { start: 0, tags: [] as StartTag[] };
  let parent = -1;

  const fail = (offset: number, message: string, hint = REGENERATE, code = 'malformed'): never => {
    throw new GirdocError({ code, file, ...positionAt(text, offset), message, hint });
  };
  const cutShort = (): never => {
    const last = open.at(-1);
    const inside = last ? ` inside <${last.name}>, which opens on line ${last.line}` : '';
    return fail(text.length, `the file is cut short: it ends${inside || ' inside a tag'}`);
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

  function closeElement(end: number): void {
    const name = open.pop()?.name;
    if (open.length < 2) shell.xml += `</${name}>`;
    if (open.length === 2) {
      entries.push({ xml: text.slice(entry.start, end), tags: entry.tags, parent });
    }
  }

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
    if (open.length === 0 && shell.xml) fail(start, `<${name}> follows the end of the document`);
    const line = lineAt(start);
    const lastLine = lineAt(end);
    if (open.length === 1) parent++;
    if (open.length === 2) entry = { start, tags: [] };
    if (open.length < 2) shell.xml += `${text.slice(start, at)}>`;
    (open.length < 2 ? shell : entry).tags.push({ line, lastLine, attributes });
    open.push({ name, line });
    if (text[end - 2] === '/') closeElement(end);
    return end;
  }

  function readEndTag(start: number): number {
    const last = open.at(-1);
    const end =
      last && text.startsWith(last.name, start + 2)
        ? after(CLOSE_END, start + 2 + last.name.length)
        : -1;
    if (end === -1) {
      const found = `</${text.slice(start + 2, Math.max(after(TAG_NAME, start + 2), start + 2))}>`;
      const expected = last ? `<${last.name}> from line ${last.line} is open` : 'nothing is open';
      return malformed(start, `found ${found}, but ${expected}`);
    }
    closeElement(end);
    return end;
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
    if (second === '?') return past('?>', start + 2);
    if (second !== '!') return readStartTag(start);
    if (text.startsWith('<!--', start)) return past('-->', start + 4);
    if (text.startsWith('<![CDATA[', start) && open.length > 0) return past(']]>', start);
    if (text.startsWith('<!DOCTYPE', start) && !shell.xml) return skipDoctype(start);
    return malformed(start, 'a "<!" starts no comment or CDATA section');
  }

  for (let at = 0; at < text.length;) {
    const start = text.indexOf('<', at);
    if (open.length === 0) {
      const stray = text.slice(at, start === -1 ? undefined : start).search(/\S/);
      if (stray !== -1 && shell.xml) fail(at + stray, 'text follows the end of the document');
      if (stray !== -1)
        fail(at + stray, 'this is not a GIR file: it is not XML', NOT_GIR, 'not-gir');
    }
    at = start === -1 ? text.length : readMarkup(start);
  }
  if (open.length > 0) cutShort();
  if (!shell.xml) {
    throw new GirdocError({ code: 'empty', file, message: 'the file is empty', hint: REGENERATE });
  }
  return { shell, entries };
}

export const NOT_GIR = 'Pass a .gir file, as g-ir-scanner and valac write them.';

/** Gives the line of each offset, for offsets that never go back. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    while (nextBreak !== -1 && nextBreak < offset) {
      line++;
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return line;
  };
}
