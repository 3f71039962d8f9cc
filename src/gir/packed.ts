/**
 * A namespace as bytes: a line of JSON for each entry, two for its table of contents and one for
 * its header. The importer writes this form as it reads, the cache stores it and threads share it,
 * so all three give the same data. Each line is parsed on first use.
 */
import { storeContents, symbolsDefinedBy, type Contents, type Heading } from '../model/contents.js';
import { unicodeEscape } from '../model/printable.js';
import type { Entry, Namespace } from '../model/types.js';

export type Header = Omit<Namespace, 'entries' | 'file'>;

/** `at` is where the entry's line starts. */
type PlacedHeading = Heading & { readonly at: number };

const LINE_FEED = 0x0a;
const origins = new WeakMap<Namespace, () => Uint8Array>();

/** JSON in pure ASCII decodes by a plain copy, into a string of half the size. */
function asciiJson(value: object): string {
  return JSON.stringify(value).replace(/[\u0080-\uffff]/g, unicodeEscape);
}

/** Writes each entry out as it comes, so that none has to stay in memory. */
export interface Packer {
  add(entry: Entry): void;
  finish(header: Header): Uint8Array;
}

/**
 * @param sizeHint - A likely upper bound on the result's size. Memory that stays unused costs nothing.
 */
export function createPacker(sizeHint = 0): Packer {
  let buffer = Buffer.from(new SharedArrayBuffer(sizeHint));
  let length = 0;
  const headings: PlacedHeading[] = [];
  const symbols: string[][] = [];

  function writeLine(value: object): void {
    const text = asciiJson(value);
    if (length + text.length >= buffer.length) {
      const larger = Buffer.from(new SharedArrayBuffer(2 * (length + text.length)));
      buffer.copy(larger, 0, 0, length);
      buffer = larger;
    }
    length += buffer.write(text, length, 'latin1');
    buffer[length++] = LINE_FEED;
  }

  return {
    add(entry) {
      const shadows = 'shadows' in entry ? entry.shadows : undefined;
      headings.push({ kind: entry.kind, name: entry.name, shadows, at: length });
      symbols.push(symbolsDefinedBy(entry));
      writeLine(entry);
    },
    finish(header) {
      [symbols, headings, header].forEach(writeLine);
      return buffer.subarray(0, length);
    },
  };
}

function linesOf(bytes: Uint8Array) {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const lineBefore = (end: number): number => buffer.lastIndexOf(LINE_FEED, end - 2) + 1;
  const header = lineBefore(buffer.length);
  const headings = lineBefore(header);
  const parse = (start: number): unknown =>
    JSON.parse(buffer.toString('latin1', start, buffer.indexOf(LINE_FEED, start)));
  return { parse, header, headings, symbols: lineBefore(headings) };
}

function contentsIn(bytes: Uint8Array): Contents {
  const lines = linesOf(bytes);
  const headings = lines.parse(lines.headings) as PlacedHeading[];
  const entries = new Array<Entry | undefined>(headings.length);
  return {
    headings,
    symbols: () => lines.parse(lines.symbols) as string[][],
    entryAt: (index) =>
      (entries[index] ??= lines.parse((headings[index] as PlacedHeading).at) as Entry),
  };
}

export function unpack(bytes: Uint8Array, file: string): Namespace {
  const lines = linesOf(bytes);
  return unpackLater(lines.parse(lines.header) as Header, file, () => bytes);
}

/** A namespace whose bytes are fetched only when something needs more than its header. */
export function unpackLater(header: Header, file: string, fetchBytes: () => Uint8Array): Namespace {
  let bytes: Uint8Array | undefined;
  let known: Contents | undefined;
  let entries: readonly Entry[] | undefined;
  const origin = (): Uint8Array => (bytes ??= fetchBytes());
  const contents = (): Contents => (known ??= contentsIn(origin()));
  const namespace: Namespace = {
    ...header,
    file,
    get entries() {
      return (entries ??= contents().headings.map((_, index) => contents().entryAt(index)));
    },
  };
  origins.set(namespace, origin);
  storeContents(namespace, contents);
  return namespace;
}

export function headerOf(namespace: Namespace): Header {
  const keys = Object.keys(namespace).filter((key) => key !== 'entries' && key !== 'file');
  return Object.fromEntries(keys.map((key) => [key, namespace[key as keyof Header]])) as Header;
}

/** The bytes that a namespace came from, or new ones for a namespace that a program made. */
export function packedFormOf(namespace: Namespace): Uint8Array {
  const origin = origins.get(namespace);
  if (origin) return origin();
  const packer = createPacker();
  for (const entry of namespace.entries) packer.add(entry);
  return packer.finish(headerOf(namespace));
}
