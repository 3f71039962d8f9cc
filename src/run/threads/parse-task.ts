import type { Source } from '../../gir/load.js';
import { parseToPacked } from '../../gir/parse.js';
import type { Task } from './pool.js';

/** Parses each source to its packed form, on whichever thread takes it. */
export function parseTask(sources: readonly Source[]): Task<Uint8Array> {
  return (index) => {
    const { file, bytes } = sources[index] as Source;
    return parseToPacked(bytes, file);
  };
}
