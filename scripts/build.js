// Builds dist/. Each module in scripts/build/ is one step. They run in the order of their
// names, and arguments pick some:
// `npm run build -- code` rebuilds only the command and the library.
import { readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const picked = process.argv.slice(2);
const all = readdirSync('scripts/build').map((file) => basename(file, '.js'));
if (picked.length === 0) rmSync('dist', { recursive: true, force: true });

for (const step of picked.length > 0 ? picked : all.sort()) {
  const { default: run } = await import(`./build/${step}.js`);
  await run();
}
