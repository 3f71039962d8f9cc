/** `*` and `?` in the names of namespaces, files and folders. */
import { lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export const isGlob = (input: string): boolean => /[*?]/.test(input);

export function globPattern(glob: string): RegExp {
  const source = glob
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  return new RegExp(`^${source}$`);
}

/** A folder's entries in order, or none if it can't be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // Most folders of a search path don't exist.
    return [];
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The folders that exist at a path, any part of which may have wildcards. `**` spans several parts. */
export function foldersAt(path: string): string[] {
  if (isFolder(path)) return [path];
  if (!isGlob(path)) return [];
  const parents = foldersAt(dirname(path));
  if (basename(path) === '**') return parents.flatMap(foldersUnder);
  const pattern = globPattern(basename(path));
  return parents
    .flatMap((parent) => namesIn(parent).flatMap((n) => (pattern.test(n) ? join(parent, n) : [])))
    .filter(isFolder);
}

/** Links are not followed, since they may form a loop. */
function foldersUnder(folder: string): string[] {
  const isOwn = (path: string): boolean => isFolder(path) && !lstatSync(path).isSymbolicLink();
  const children = namesIn(folder).map((name) => join(folder, name));
  return [folder, ...children.filter(isOwn).flatMap(foldersUnder)];
}
