/**
 * A namespace as bytes: a line of JSON for its header, then its entries. The importer writes this
 * form as it reads, the cache stores it and threads share it, so all three give the same data.
 * The entries are parsed on first use, so a command pays only for what it looks at.
 */
import type { Entry, Namespace } from '../model/types.js';

export type Header = Omit<Namespace, 'entries' | 'file'>;

const origins = new WeakMap<Namespace, Uint8Array>();

/** JSON in pure ASCII decodes by a plain copy, into a string of half the size. */
function asciiJson(value: Header | Entry): string {
  return JSON.stringify(value).replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Each entry is written out before the next is asked for, so that none has to stay in memory.
 *
 * @param sizeHint - A likely upper bound on the result's size. Memory that stays unused costs nothing.
 */
export function pack(header: Header, entries: Iterable<Entry>, sizeHint = 0): Uint8Array {
  let buffer = Buffer.from(new SharedArrayBuffer(sizeHint));
  let length = 0;

  function write(text: string): void {
    if (length + text.length > buffer.length) {
      const larger = Buffer.from(new SharedArrayBuffer(2 * (length + text.length)));
      buffer.copy(larger, 0, 0, length);
      buffer = larger;
    }
    length += buffer.write(text, length, 'latin1');
  }

  write(`${asciiJson(header)}\n[`);
  const start = length;
  for (const entry of entries) {
    if (length > start) write(',');
    write(asciiJson(entry));
  }
  write(']');
  return buffer.subarray(0, length);
}

export function unpack(bytes: Uint8Array, file: string): Namespace {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const split = buffer.indexOf('\n');
  let entries: readonly Entry[] | undefined;
  const namespace: Namespace = {
    ...(JSON.parse(buffer.toString('latin1', 0, split)) as Header),
    file,
    get entries() {
      return (entries ??= JSON.parse(buffer.toString('latin1', split + 1)) as Entry[]);
    },
  };
  origins.set(namespace, bytes);
  return namespace;
}

/** The bytes that a namespace came from, or new ones for a namespace that a program made. */
export function packedFormOf(namespace: Namespace): Uint8Array {
  const known = origins.get(namespace);
  if (known) return known;
  const { entries, file, ...header } = namespace;
  return pack(header, entries);
}
