// `npm run build`: brings dist/ up to date. Arguments pick some steps. --clean starts afresh, and
// --no-types leaves out the library's types, which every edit outdates and nothing needs to run.
import { rmSync } from 'node:fs';
import { build, STEPS } from './build/index.js';
import { ROOT } from './steps.js';

process.chdir(ROOT);
const picked = process.argv.slice(2).filter((arg) => arg !== '--clean' && arg !== '--no-types');
const unknown = picked.find((name) => !STEPS.includes(name));
if (unknown) {
  console.error(`error: no build step is called ${unknown}\n  They are: ${STEPS.join(', ')}.`);
  process.exit(2);
}
if (process.argv.includes('--clean')) rmSync('dist', { recursive: true, force: true });
const isWanted = (name) => name !== 'declarations' || !process.argv.includes('--no-types');
await build((picked.length > 0 ? picked : STEPS).filter(isWanted));
