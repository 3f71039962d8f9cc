import {
  parseAcceptedBreaks,
  parsePortingNotes,
  type AcceptedBreak,
  type PortingNotes,
} from '../../diff/index.js';
import { readTextFile } from '../../gir/files/read-file.js';
import { readDocuments } from './documents.js';

/**
 * Reads porting notes from YAML files, or from folders of them.
 *
 * @throws GirdocError with the file, line and key of the first fault.
 */
export function readPortingNotes(paths: readonly string[] = []): PortingNotes[] {
  return readDocuments(paths, /\.ya?ml$/).map(({ text, file }) => parsePortingNotes(text, file));
}

/**
 * Reads the YAML file that lists a project's known breaks.
 *
 * @throws GirdocError with the file, line and key of the first fault.
 */
export function readAcceptedBreaks(file: string): AcceptedBreak[] {
  return parseAcceptedBreaks(readTextFile(file), file);
}
