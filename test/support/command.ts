import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { vi } from 'vitest';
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

/** Waits until a condition holds, however slow the machine is. */
export function eventually(check) {
  return vi.waitFor(check, { timeout: 100_000, interval: 25 });
}

/** Starts `girdoc serve` on a free port, and waits for its address. */
export async function serve(args, { env, script = GIRDOC, ...options } = {}) {
  const command = [script, 'serve', '--port', '0', ...args];
  const child = spawn(process.execPath, command, { env: { ...COMMAND_ENV, ...env }, ...options });
  const exited = once(child, 'exit');
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const [address] = await Promise.race([once(child.stdout, 'data'), exited]);
  if (!Buffer.isBuffer(address)) throw new Error(`girdoc serve ended: ${stderr}`);
  return {
    url: String(address).trim(),
    pid: child.pid,
    stderr: () => stderr,
    /** Gives the exit status. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

/** A request with exactly this path and these headers, which `fetch` would tidy or refuse. */
export async function rawRequest(url, path, { body, ...options } = {}) {
  const sent = request(url, { path, agent: false, ...options }).end(body);
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
