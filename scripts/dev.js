// `npm run dev`: serves the site, and rebuilds and restarts on each change. Open pages then reload.
// Arguments go to `girdoc serve`.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { ROOT, setUp } from './steps.js';

/** An editor saves a file in several steps, so wait until it has done. */
const QUIET_MS = 150;

setUp();

let server;
let port = [];

function start() {
  const args = [join(ROOT, 'dist/girdoc.js'), 'serve', ...process.argv.slice(2), ...port];
  server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  server.stdout.once('data', (address) => {
    // The next server takes the same port, so that open pages find it.
    port = ['--port', new URL(String(address)).port];
    process.stdout.write(address);
  });
}

async function stop() {
  if (server.kill()) await once(server, 'exit');
}

async function rebuild() {
  console.error('\n▸ Rebuilding');
  await stop();
  const options = { cwd: ROOT, stdio: 'inherit' };
  if (spawnSync(process.execPath, ['scripts/build.js', '--no-types'], options).status === 0)
    start();
  else console.error('The build failed. It runs again on the next change.');
}

let timer;
let queue = Promise.resolve();

function changed() {
  clearTimeout(timer);
  timer = setTimeout(() => (queue = queue.then(rebuild)), QUIET_MS);
}

start();
for (const folder of ['src', 'content', 'gir'])
  watch(join(ROOT, folder), { recursive: true }, changed);
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => stop().then(() => process.exit()));
