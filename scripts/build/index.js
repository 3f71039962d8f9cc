/**
 * Runs the build steps whose inputs have changed. A step is a module of this folder with three exports:
 * `sources()` lists the files that it starts from, `outputs` names what it makes, and the default
 * export builds and may return further files that it read, such as the imports that a bundler followed.
 */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';

/** In order: `highlights` reads what `api` makes. */
export const STEPS = [
  ...['code', 'declarations', 'site', 'site-assets', 'demos', 'grammars'],
  ...['api', 'highlights'],
];

const STAMPS = 'dist/.stamps';

function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of [...new Set(files)].sort())
    hash.update(`\0${file}\0`).update(existsSync(file) ? readFileSync(file) : 'missing');
  return hash.digest('hex');
}

function readStamp(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return { read: [] };
  }
}

/** The paths outside node_modules, whose changes the lock file already shows. */
const ownFiles = (paths) =>
  paths
    .map((path) => relative('.', path))
    .filter((path) => !path.includes('node_modules') && existsSync(path));

async function runStep(name) {
  const step = await import(`./${name}.js`);
  const stampFile = `${STAMPS}/${name}.json`;
  const sources = [`scripts/build/${name}.js`, 'package-lock.json', ...step.sources()];
  const stamp = readStamp(stampFile);
  const before = { sources: digestOf(sources), imports: digestOf(stamp.read) };
  const isCurrent = stamp.sources === before.sources && stamp.imports === before.imports;
  if (isCurrent && step.outputs.every((path) => existsSync(path))) return;

  // A step that fails or is interrupted leaves no stamp, and so runs again.
  for (const path of [stampFile, ...step.outputs]) rmSync(path, { recursive: true, force: true });
  mkdirSync(STAMPS, { recursive: true });
  const read = ownFiles((await step.default()) ?? []);
  writeFileSync(stampFile, JSON.stringify({ ...before, imports: digestOf(read), read }));
}

/** The current folder must be the checkout. */
export async function build(steps) {
  for (const name of steps) await runStep(name);
}
