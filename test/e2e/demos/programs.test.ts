import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { girdoc, run } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

const TSC = packageFile('node_modules', 'typescript', 'bin', 'tsc');

it.each([
  { gtk: 3, from: 'installed', flags: [] },
  { gtk: 4, from: 'installed', flags: [] },
  { gtk: 3, from: 'built-in', flags: ['--builtin'] },
  { gtk: 4, from: 'built-in', flags: ['--builtin'] },
])('the GTK $gtk programs pass tsc against typings of the $from files', async ({ gtk, flags }) => {
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'ES2022',
    target: 'ES2022',
    lib: ['ES2022'],
    types: [],
  };
  const include = ['@types/index.d.ts', `demos/*/gtk${gtk}.ts`];
  const cwd = scratchFolder({ 'tsconfig.json': JSON.stringify({ compilerOptions, include }) });
  cpSync(packageFile('content', 'demos'), join(cwd, 'demos'), { recursive: true });
  expect((await girdoc(['types', `Gtk-${gtk}.0`, ...flags], { cwd })).status).toBe(0);

  const { status, stdout } = await run(process.execPath, [TSC, '--listFiles'], { cwd });
  expect(stdout).not.toMatch(/error TS.*/);
  expect(stdout).toContain(`demos/popover/gtk${gtk}.ts`);
  expect(status).toBe(0);
});
