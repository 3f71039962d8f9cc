import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The files at any depth of a folder whose names match. */
export function filesIn(folder, pattern = /./) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}
