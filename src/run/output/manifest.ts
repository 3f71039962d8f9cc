/** The record, kept in an output folder, of which files girdoc wrote there. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { compareText } from '../../model/library.js';

/** Each path with the digests of the content that girdoc may have left there. */
export type Manifest = ReadonlyMap<string, readonly string[]>;

/**
 * A short hash of a file's content. It uses SHA-512, which is twice as fast as SHA-256 on a
 * processor that accelerates neither.
 */
export function digestOf(content: Uint8Array): string {
  return createHash('sha512').update(content).digest('base64url').slice(0, 16);
}

/** Whether a path stays inside the folder that it is relative to, on any system. */
export function isInside(path: string): boolean {
  return path.split('/').every((segment) => !/^\.{0,2}$|[\\:\0]/.test(segment));
}

/** Reads a manifest. A missing or damaged one lists no files, so that none is removed. */
export function readManifest(file: string): Manifest {
  try {
    const { files } = JSON.parse(readFileSync(file, 'utf8')) as { files: Record<string, string> };
    const entries = Object.entries(files).filter(([path]) => isInside(path));
    return new Map(entries.map(([path, digests]) => [path, digests.split(' ')]));
  } catch {
    return new Map();
  }
}

export function printManifest(manifest: Manifest): string {
  const sorted = [...manifest].sort(([a], [b]) => compareText(a, b));
  const files = Object.fromEntries(sorted.map(([path, digests]) => [path, digests.join(' ')]));
  const about = 'The files that girdoc wrote here. It replaces and removes no others.';
  return `${JSON.stringify({ format: 1, about, files }, undefined, 1)}\n`;
}
