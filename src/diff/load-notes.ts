import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GirdocError } from '../model/diagnostics.js';
import { packageFile } from '../package-files.js';
import type { PortingNotes } from './notes.js';
import { parsePortingNotes } from './parse-notes.js';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new GirdocError({
      code: 'unreadable-notes',
      file,
      message: `the porting notes can't be read: ${CAUSES.get(code) ?? message}`,
    });
  }
}

function readPortingNotes(file: string): PortingNotes {
  return parsePortingNotes(readText(file), file);
}

/** The notes that ship with girdoc. */
export function builtinPortingNotes(): PortingNotes[] {
  const folder = packageFile('content', 'porting');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .map((name) => readPortingNotes(join(folder, name)));
}

/**
 * girdoc's notes and then those in the files, which is the order in which they override.
 * @throws GirdocError if a file is missing or invalid.
 */
export function loadPortingNotes(files: readonly string[] = []): PortingNotes[] {
  return [...builtinPortingNotes(), ...files.map(readPortingNotes)];
}
