/**
 * A namespace as bytes, for the cache and for other threads: a line of JSON for its header, then
 * its entries. The entries are parsed on first use, so a command pays only for what it looks at.
 */
import type { Entry, Namespace } from '../model/types.js';

/** What this thread has packed or unpacked, so that nothing is packed twice. */
const packed = new WeakMap<Namespace, Uint8Array>();

/** Pure ASCII decodes by a plain copy, into a string of half the size. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function pack(namespace: Namespace): Uint8Array {
  const known = packed.get(namespace);
  if (known) return known;
  const { entries, file, ...header } = namespace;
  const pieces = [
    `${asciiJson(header)}\n[`,
    ...entries.map((entry, index) => (index ? ',' : '') + asciiJson(entry)),
    ']',
  ];
  const bytes = Buffer.from(
    new SharedArrayBuffer(pieces.reduce((sum, piece) => sum + piece.length, 0)),
  );
  pieces.reduce((offset, piece) => offset + bytes.write(piece, offset, 'latin1'), 0);
  packed.set(namespace, bytes);
  return bytes;
}

export function unpack(bytes: Uint8Array, file: string): Namespace {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const split = buffer.indexOf('\n');
  let entries: readonly Entry[] | undefined;
  const namespace: Namespace = {
    ...(JSON.parse(buffer.toString('latin1', 0, split)) as Namespace),
    file,
    get entries() {
      return (entries ??= JSON.parse(buffer.toString('latin1', split + 1)) as Entry[]);
    },
  };
  packed.set(namespace, bytes);
  return namespace;
}

/** The same bytes in memory that threads share, so that sending them copies nothing. */
export function shareable(bytes: Uint8Array): Uint8Array {
  if (bytes.buffer instanceof SharedArrayBuffer) return bytes;
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}
