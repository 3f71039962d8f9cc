import type { Source } from '../gir/load.js';
import type { Task } from './threads.js';

/** Parses each source to its packed form, on whichever thread takes it. */
export async function parseTask(sources: readonly Source[]): Promise<Task<Uint8Array>> {
  const { parseToPacked } = await import('../gir/parse.js');
  return (index) => {
    const { file, bytes } = sources[index] as Source;
    return parseToPacked(bytes, file);
  };
}
