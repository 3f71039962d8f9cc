import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from './manifest.js';

/** What stands at a path of the output folder. */
export type Occupant =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'file'; readonly digest: string }
  /** A link or special file, at the path or on the way to it, or a file where a folder must be. */
  | { readonly kind: 'other'; readonly path: string }
  | { readonly kind: 'folder' };

/** Says what is at a path. It follows no link, so nothing outside the folder is touched. */
export function inspect(folder: string, path: string): Occupant {
  const segments = path.split('/');
  for (let length = 1; ; length++) {
    const part = segments.slice(0, length).join('/');
    const stats = lstatSync(join(folder, part), { throwIfNoEntry: false });
    if (!stats) return { kind: 'nothing' };
    if (length < segments.length) {
      if (!stats.isDirectory()) return { kind: 'other', path: part };
    } else if (stats.isFile()) {
      return { kind: 'file', digest: digestOf(readFileSync(join(folder, path))) };
    } else return stats.isDirectory() ? { kind: 'folder' } : { kind: 'other', path };
  }
}
