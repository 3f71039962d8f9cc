import { isUtf8 } from 'node:buffer';
import { GirdocError } from '../../model/diagnostics.js';
import { toOctets, type Octets } from './octets.js';

const TYPELIB_MAGIC = 'GOBJ\nMETADATA';
const UTF_8_MARK = '\xef\xbb\xbf';
const LATIN_1 = /^(iso[-_]?8859-1|latin-?1|windows-1252|cp1252)$/i;

/** What Windows-1252 has at 0x80–0x9F, which Node 20's decoder leaves as control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Turns a file's bytes into text with `\n` line ends, by its byte-order mark or declaration. */
export function decodeText(bytes: Uint8Array, file: string): string {
  return normalised(decodeAs(encodingOf(bytes, file), bytes, file));
}

/** The same text as octets. Plain UTF-8, which nearly every file is, needs only to be copied. */
export function decodeOctets(bytes: Uint8Array, file: string): Octets {
  if (!/^utf-?8$/i.test(encodingOf(bytes, file)) || !isUtf8(bytes))
    return toOctets(decodeText(bytes, file));
  const octets = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return normalised(octets.startsWith(UTF_8_MARK) ? octets.slice(UTF_8_MARK.length) : octets);
}

/** Removes a text's byte-order mark, and turns its line ends into `\n`. */
export function normalised(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

function encodingOf(bytes: Uint8Array, file: string): string {
  const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  if (head.startsWith(TYPELIB_MAGIC)) {
    throw new GirdocError({
      code: 'typelib',
      file,
      message: 'this is a compiled typelib, not a GIR file',
      hint: "Pass the .gir file, which is in the library's development package.",
    });
  }
  return markedEncoding(head) ?? declaredEncoding(head) ?? 'utf-8';
}

function markedEncoding(head: string): string | undefined {
  if (head.startsWith(UTF_8_MARK)) return 'utf-8';
  if (head.startsWith('\xff\xfe') || /^[^\0]\0[^\0]\0/.test(head)) return 'utf-16le';
  if (head.startsWith('\xfe\xff') || /^\0[^\0]\0[^\0]/.test(head)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(head: string): string | undefined {
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1];
  // A declaration of UTF-16 is wrong if it can be read as ASCII, so it is ignored.
  return declared && !/^utf-?16/i.test(declared) ? declared : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array, file: string): string {
  if (LATIN_1.test(encoding)) {
    return Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) {
      throw new GirdocError({
        code: 'encoding',
        file,
        line: 1,
        message: `the declared encoding "${encoding}" is not known`,
        hint: 'Save the file as UTF-8.',
      });
    }
    const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    throw new GirdocError({
      code: 'encoding',
      file,
      ...positionAt(before, before.length),
      message: `the file is not valid ${encoding.toUpperCase()}`,
      hint: 'Save it as UTF-8. An XML file can instead declare its encoding: <?xml version="1.0" encoding="ISO-8859-1"?>',
    });
  }
}

/** The line and column, from 1, of an offset in a text. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
