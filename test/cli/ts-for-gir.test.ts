import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadLibrary, writeTypings } from '../../dist/index.js';
import { girdoc } from '../support/command.js';
import { filesUnder, scratchFolder } from '../support/folders.js';
import { girText } from '../support/gir.js';

const GIRS = Object.fromEntries(
  ['Za', 'Zb', 'Zc'].map((name) => [`girs-1/${name}-1.0.gir`, girText('', { name })]),
);
const SETTINGS = `{ modules: ['Z*'], girDirectories: ['girs-*'], ignore: ['Zb'], outdir: 'out' }`;

async function generated(args, files = {}) {
  const cwd = scratchFolder({ ...GIRS, ...files });
  const result = await girdoc([...args, '--builtin'], { cwd });
  return { ...result, written: filesUnder(cwd).filter((file) => /z.-1\.0\.d\.ts$/.test(file)) };
}

const WRITTEN = { status: 0, written: ['out/za-1.0.d.ts', 'out/zc-1.0.d.ts'] };

describe("ts-for-gir's command lines", () => {
  it.each([
    'Z* -g girs-* -g nowhere --ignore=Zb xrandr-1.3 --outdir=out --ignoreVersionConflicts=true',
    '--modules Za Zc --girDirectories nowhere girs-1 -o out -n --verbose --package false --promisify',
  ])('work, and warn of an absent folder: %s', async (line) => {
    const result = await generated(['generate', ...line.split(' ')]);
    expect(result).toMatchObject(WRITTEN);
    expect(result.stderr).toContain('warning: nowhere: no such folder');
  });
});

describe('.ts-for-girrc.js', () => {
  const withFile = (text, args = ['generate'], files = {}) =>
    generated(args, { '.ts-for-girrc.js': text, ...files });

  it.each([
    ['an ES module', `export default ${SETTINGS};`],
    ['a CommonJS module', `module.exports = ${SETTINGS};`],
    ['UTF-16', Buffer.from(`\ufeff// é\r\nexport default ${SETTINGS};\r\n`, 'utf16le')],
  ])('may be %s', async (_, text) => {
    expect(await withFile(text)).toMatchObject(WRITTEN);
  });

  it('has its unsupported keys named', async () => {
    const result = await withFile(
      `export default { ...${SETTINGS}, npmScope: '@a', print: true };`,
    );
    expect(result).toMatchObject(WRITTEN);
    expect(result.stderr).toMatch(/warning: .*not supported.*"npmScope", "print"/);
  });

  it('gives way to the command line', async () => {
    const { written } = await withFile(`export default ${SETTINGS};`, [
      'generate',
      'Za',
      '-o',
      'b',
    ]);
    expect(written).toEqual(['b/za-1.0.d.ts']);
  });

  it('is not run by `types`, nor beside a girdoc.config.json, which can say the same', async () => {
    const config = { inputs: 'Z*', girDirs: 'girs-*', typings: { out: 'out', ignore: 'Zb' } };
    const files = { 'girdoc.config.json': JSON.stringify(config) };
    expect(await withFile('throw 1', ['generate'], files)).toMatchObject(WRITTEN);
    expect(await withFile('throw 1', ['types', 'Za', '-g', 'girs-1'])).toMatchObject({ status: 0 });
  });

  it.each([
    ['export default {', /could not be run: SyntaxError/],
    ['', /exports no object/],
    ['export default { modules: 4 }', /"modules" must be a list/],
  ])('is refused if it reads %j', async (text, message) => {
    const { status, stderr } = await withFile(text);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

it.each([['Zb'], ['Zb-1.0'], ['?b']])('lets the library ignore %s too', async (pattern) => {
  const folder = scratchFolder(GIRS);
  const options = { girDirs: [join(folder, 'girs-1')], builtin: true, cache: false };
  const { library } = await loadLibrary(['Z*'], options);
  const out = join(folder, 'out');
  const { files } = await writeTypings(library, { out, ignore: [pattern], cache: false });
  expect(files.filter((file) => file.startsWith('z')).sort()).toEqual([
    'za-1.0.d.ts',
    'zc-1.0.d.ts',
  ]);
});
