import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { writingTo } from './errors.js';

/** Writes a file that no manifest lists, and makes its folder if need be. */
export function writeSingleFile(file: string, content: string | Uint8Array): void {
  writingTo(dirname(file), () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  });
}
