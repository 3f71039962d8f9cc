import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFile } from '../../gir/files/read-file.js';

export interface Document {
  readonly file: string;
  readonly text: string;
}

/** Reads files of the user's. A folder stands for the files in it whose names match. */
export function readDocuments(paths: readonly string[], names: RegExp): Document[] {
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(path)
          .filter((name) => names.test(name) && !name.startsWith('.'))
          .sort()
          .map((name) => join(path, name))
      : path,
  );
  return [...new Set(files)].map((file) => ({ file, text: readTextFile(file) }));
}
