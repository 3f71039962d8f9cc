import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { GirdocError } from '../../model/diagnostics.js';
import { decodeText } from './decode.js';
import { MAX_FILE_BYTES } from './limits.js';

const CAUSES: Partial<Record<string, readonly [message: string, hint: string]>> = {
  ENOENT: ['the file was not found', 'Check the path.'],
  ENOTDIR: ['the file was not found', 'Check the path.'],
  EISDIR: [
    'this is a folder, not a file',
    'Name a file in it. For GIR files, -g DIR searches a folder.',
  ],
  EACCES: ['the file may not be read', 'Check its permissions.'],
};

/**
 * Reads an input file, up to the size limit. It may be a pipe, whose size isn't known ahead.
 * The bytes are in shared memory, so that another thread can parse them without a copy.
 */
export function readInputFile(file: string): Buffer {
  let descriptor;
  try {
    descriptor = openSync(file, 'r');
    const { size } = fstatSync(descriptor);
    const chunks: Buffer[] = [];
    for (let total = 0; Math.max(size, total) <= MAX_FILE_BYTES;) {
      const chunk = Buffer.from(new SharedArrayBuffer(Math.max(size - total, 65_536)));
      const length = readSync(descriptor, chunk);
      if (length === 0) return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
  } catch (error) {
    const { code = '', message: reason } = error as NodeJS.ErrnoException;
    const [message, hint] = CAUSES[code] ?? [`the file can't be read: ${reason}`];
    throw new GirdocError({ code: 'unreadable', file, message, hint });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new GirdocError({
    code: 'limit',
    file,
    message: `the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`,
    hint: 'Check that it is the right file, or split the namespace.',
  });
}

/** Reads a config file, guide or notes file, in any of the encodings that GIR files may have. */
export function readTextFile(file: string): string {
  return decodeText(readInputFile(file), file);
}
