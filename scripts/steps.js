// What `npm start`, `npm test` and `npm run bench` share. It runs before any package is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the checkout, and ends this process if it fails. */
export function step(title, program, args, env = {}) {
  console.error(`\n▸ ${title}`);
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    shell: process.platform === 'win32' && program !== process.execPath,
  });
  if (error) console.error(`${program} could not be run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function versionAt(path) {
  const file = `${ROOT}/${path}/package.json`;
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).version : undefined;
}

/** Installs the npm dependencies unless they are as the lock file has them, and builds. */
export function setUp() {
  const { packages } = JSON.parse(readFileSync(`${ROOT}/package-lock.json`, 'utf8'));
  const isCurrent = Object.entries(packages).every(
    ([path, { version, optional }]) => path === '' || optional || versionAt(path) === version,
  );
  if (!isCurrent) {
    // No dependency needs its install script, and this package's own would build a second time.
    step('Installing the npm dependencies', 'npm', ['ci', '--include=dev', '--ignore-scripts']);
  }
  step('Building', process.execPath, ['scripts/build.js', '--no-types']);
}
