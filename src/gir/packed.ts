/**
 * A namespace as bytes: a line of JSON for its header, then its entries. The importer writes this
 * form as it reads, the cache stores it and threads share it, so all three give the same data.
 * The entries are parsed on first use, so a command pays only for what it looks at.
 */
import type { Entry, Namespace } from '../model/types.js';

export type Header = Omit<Namespace, 'entries' | 'file'>;

const origins = new WeakMap<Namespace, Uint8Array>();

/** JSON in pure ASCII decodes by a plain copy, into a string of half the size. */
export function asciiJson(value: Header | Entry): string {
  return JSON.stringify(value).replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** @param entries - Each from `asciiJson`. */
export function pack(header: Header, entries: readonly string[]): Uint8Array {
  const text = `${asciiJson(header)}\n[${entries.join()}]`;
  const bytes = Buffer.from(new SharedArrayBuffer(text.length));
  bytes.write(text, 'latin1');
  return bytes;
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
  return pack(header, entries.map(asciiJson));
}
