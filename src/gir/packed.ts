/**
 * A namespace as bytes: a line of JSON for each entry, then one for its header. The importer writes
 * this form as it reads, the cache stores it and threads share it, so all three give the same data.
 * The entries are parsed on first use, so a command pays only for what it looks at.
 */
import { unicodeEscape } from '../model/printable.js';
import type { Entry, Namespace } from '../model/types.js';

export type Header = Omit<Namespace, 'entries' | 'file'>;

const LINE_FEED = 0x0a;
const origins = new WeakMap<Namespace, () => Uint8Array>();

/** JSON in pure ASCII decodes by a plain copy, into a string of half the size. */
function asciiJson(value: Header | Entry): string {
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

  function writeLine(value: Header | Entry): void {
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
    add: writeLine,
    finish(header) {
      writeLine(header);
      return buffer.subarray(0, length);
    },
  };
}

function parseLines(buffer: Buffer): unknown[] {
  const values: unknown[] = [];
  for (let start = 0, end; (end = buffer.indexOf(LINE_FEED, start)) !== -1; start = end + 1) {
    values.push(JSON.parse(buffer.toString('latin1', start, end)));
  }
  return values;
}

function split(bytes: Uint8Array): { body: Buffer; head: Buffer } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const at = buffer.lastIndexOf(LINE_FEED, -2) + 1;
  return { body: buffer.subarray(0, at), head: buffer.subarray(at) };
}

export function unpack(bytes: Uint8Array, file: string): Namespace {
  return unpackLater(parseLines(split(bytes).head)[0] as Header, file, () => bytes);
}

/** A namespace whose bytes are fetched only when something needs more than its header. */
export function unpackLater(header: Header, file: string, fetchBytes: () => Uint8Array): Namespace {
  let bytes: Uint8Array | undefined;
  let entries: readonly Entry[] | undefined;
  const origin = (): Uint8Array => (bytes ??= fetchBytes());
  const namespace: Namespace = {
    ...header,
    file,
    get entries() {
      return (entries ??= parseLines(split(origin()).body) as Entry[]);
    },
  };
  origins.set(namespace, origin);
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
