import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { filesIn } from './files.js';

export const sources = () => [...filesIn('src', /\.ts$/), 'tsconfig.json', 'tsconfig.build.json'];
export const outputs = ['dist/types'];

/** The library's types. `npm test` checks the source, so this only prints them. */
export default function buildDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
}
