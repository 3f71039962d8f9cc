import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../package-files.js';
import type { PortingNotes } from './types.js';
import { parsePortingNotes } from './parse.js';

/** The notes that ship with girdoc. Put the user's after them, so that theirs override. */
export function builtinPortingNotes(): PortingNotes[] {
  const folder = packageFile('content', 'porting');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .map((name) => join(folder, name))
    .map((file) => parsePortingNotes(readFileSync(file, 'utf8'), file));
}
