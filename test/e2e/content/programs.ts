import { join } from 'node:path';
import { run } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

/** Compiles C against a pkg-config package. Every warning is a fault. */
export async function compileC(source, name, flags = []) {
  const cwd = scratchFolder({ 'main.c': source });
  const { stdout } = await run('pkg-config', ['--cflags', '--libs', name]);
  const libraries = stdout.trim().split(/\s+/);
  const args = ['-Wall', ...flags, 'main.c', '-o', 'main', ...libraries];
  const { status, stderr } = await run('gcc', args, { cwd, env: { LC_ALL: 'C' } });
  const faults = stderr.match(/^.*\b(?:warning|error): .*$/gm) ?? (status === 0 ? [] : [stderr]);
  return { faults, program: join(cwd, 'main') };
}
