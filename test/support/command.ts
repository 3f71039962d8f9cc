import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { packageFile } from '../../src/package-files.js';
import { scratchFolder } from './folders.js';

export const GIRDOC = packageFile('dist', 'girdoc.js');

/** The environment of a test's commands: a cache of its own, and no colour. */
export const COMMAND_ENV = {
  ...process.env,
  XDG_CACHE_HOME: join(scratchFolder(), 'cache'),
  NO_COLOR: '1',
};

/** Runs a program to its end, whatever its exit status. */
export function run(program, args, { env, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const settings = { maxBuffer: 2 ** 29, env: { ...COMMAND_ENV, ...env }, ...options };
    execFile(program, args, settings, (error, stdout, stderr) => {
      if (typeof error?.code === 'string') reject(error);
      else resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });
}

/** Runs the built command. */
export function girdoc(args, options) {
  return run(process.execPath, [GIRDOC, ...args], options);
}
