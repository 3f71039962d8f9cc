/** The tasks that read files, which the main thread and the workers do alike. */
import type { Source } from '../../gir/load.js';
import { parseToPacked } from '../../gir/parse.js';
import type { LoweredScript } from '../../scan/script/lower.js';
import type { Source as Script } from '../../scan/use.js';
import type { Task } from './pool.js';

/** Parses each source to its packed form. */
export function parseTask(sources: readonly Source[]): Task<Uint8Array> {
  return (index) => {
    const { file, bytes } = sources[index] as Source;
    return parseToPacked(bytes, file);
  };
}

/** Parses each script. tree-sitter loads with the first of them. */
export function lowerTask(scripts: readonly Script[]): Task<LoweredScript> {
  return async (index) =>
    (await import('../../scan/script/lower.js')).lowerScript(scripts[index] as Script);
}
