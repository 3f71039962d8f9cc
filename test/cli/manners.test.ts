import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.js';
import { packageFile } from '../../src/package-files.js';
import { girdoc, GIRDOC, run } from '../support/command.js';
import { filesUnder, scratchFolder } from '../support/folders.js';
import { girText } from '../support/gir.js';
import { SHOP } from '../support/shop.js';

const ESCAPE = '\x1b';
const lost = (name) =>
  `<constant name="C${name.length}" value="0"><type name="${name}"/></constant>`;
const project = (files) => ({ cwd: scratchFolder(files) });

describe('help', () => {
  it('prints the version of the package', async () => {
    const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
    expect(await girdoc(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  it.each(['types', 'site', 'serve', 'diff', 'show', 'list'])(
    'has examples for %s',
    async (command) => {
      const { status, stdout } = await girdoc([command, '--help']);
      expect(status).toBe(0);
      expect(stdout).toContain(`Examples:\n  girdoc ${command}`);
    },
  );

  it('names every binding', async () => {
    const { stdout } = await girdoc(['show', '--help']);
    expect(stdout.replace(/\s+/g, ' ')).toContain(BINDINGS.map(({ id }) => id).join(', '));
  });

  it.each([
    [['tpyes'], 'Did you mean types?'],
    [['site', '--no-dep'], 'Did you mean --no-deps?'],
    [['types', 'Gkt-4.0', '--builtin'], 'Gtk-4.0?'],
    [['site', '--builtin', '--bindings', 'pyton'], 'Did you mean python?'],
  ])('suggests what %j meant', async (args, suggestion) => {
    const { status, stderr } = await girdoc(args, project());
    expect(status).toBe(2);
    expect(stderr).toContain(suggestion);
  });
});

describe('a run that cannot start', () => {
  it.each([
    [['types', 'missing.gir'], /^error: missing\.gir: the file was not found\n {2}\S.*\n$/],
    [['site', 'cut.gir'], /^error: cut\.gir:\d+:\d+: the file is cut short.*\n {2}\S.*\n$/],
    [['list', '--config', 'bad.json'], /^error: bad\.json:1:12: "title" must be text\n$/],
  ])('exits 2 for %j, with the cause and nothing else', async (args, message) => {
    const options = project({ 'cut.gir': SHOP.slice(0, 900), 'bad.json': '{ "title": 1 }' });
    const { status, stdout, stderr } = await girdoc(args, options);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(filesUnder(options.cwd)).toEqual(['bad.json', 'cut.gir']);
  });
});

describe('warnings', () => {
  const files = {
    'Demo-1.0.gir': girText(['A', 'Bb', 'Ccc', 'Dddd', 'Eeeee', 'Ffffff'].map(lost).join('\n')),
  };
  const types = (...flags) => girdoc(['types', 'Demo-1.0.gir', ...flags], project(files));

  it('are grouped, and counted in the closing summary', async () => {
    const { status, stderr } = await types();
    expect(status).toBe(0);
    expect(stderr.match(/^warning: Demo-1\.0\.gir:\d+: /gm)).toHaveLength(3);
    expect(stderr).toContain('3 more unresolved-type warnings');
    expect(stderr).toMatch(/Wrote typings for Demo-1\.0 to @types .*6 warnings\n$/);
  });

  it('are all listed under --strict, which exits 1', async () => {
    const { status, stderr } = await types('--strict');
    expect([status, stderr.match(/^warning:/gm).length]).toEqual([1, 6]);
  });

  it('are left out under --quiet', async () => {
    expect(await types('--quiet')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it("carry none of a file's control codes or line breaks", async () => {
    const options = project({ 'Demo-1.0.gir': girText(lost('&#27;[2J&#10;error: x')) });
    const { stderr } = await girdoc(['types', 'Demo-1.0.gir'], options);
    expect(stderr).toContain('Demo.\\u001b[2J\\nerror: x');
    expect(stderr).not.toContain(ESCAPE);
  });

  it('have colour when it is forced, unless NO_COLOR is set', async () => {
    const withNoColor = (NO_COLOR) =>
      girdoc(['types', 'Demo-1.0.gir'], { ...project(files), env: { FORCE_COLOR: '1', NO_COLOR } });
    expect((await withNoColor('')).stderr).toContain(ESCAPE);
    expect((await withNoColor('1')).stderr).not.toContain(ESCAPE);
  });
});

it('is quiet when its reader leaves', async () => {
  const line = '{ "$0" "$1" show Gtk-4.0 --builtin --format json; echo "exit $?" >&2; } | true';
  expect((await run('sh', ['-c', line, process.execPath, GIRDOC])).stderr).toBe('exit 0\n');
});

describe('inputs', () => {
  it('are listed with their files', async () => {
    const folder = scratchFolder({ 'Shop-1.0.gir': SHOP });
    const { stdout } = await girdoc(['list', '--builtin', '-g', folder]);
    expect(stdout.split('\n').map((line) => line.split(/ +/))).toEqual(
      expect.arrayContaining([
        ['Gtk-4.0', packageFile('gir', 'Gtk-4.0.gir')],
        ['Shop-1.0', join(folder, 'Shop-1.0.gir')],
      ]),
    );
  });

  it("default to the config file's, in a folder with spaces and accents", async () => {
    const options = project({
      'girdoc.config.json': '{ "inputs": "mes données/shop.gir" }',
      'mes données/shop.gir': SHOP,
    });
    const { stderr } = await girdoc(['types', '-o', 'le résultat'], options);
    expect(stderr).toMatch(/^Using the inputs of girdoc\.config\.json/);
    expect(filesUnder(options.cwd)).toContain('le résultat/shop-1.0.d.ts');
  });

  it('default to the built-in set where GTK is not installed, but a named one never does', async () => {
    // No variable takes /usr/share off the search path, so the command is shown a machine without its files.
    const bare = `const fs = require('node:fs');
      const { readdirSync } = fs;
      fs.readdirSync = (path, ...rest) => (/^\\/usr\\/.*gir-1.0/.test(path) ? [] : readdirSync(path, ...rest));
      require('node:module').syncBuiltinESMExports();`;
    const options = {
      ...project({ 'bare.cjs': bare }),
      env: {
        NODE_OPTIONS: '--require ./bare.cjs',
        XDG_DATA_DIRS: '/none',
        XDG_DATA_HOME: '/none',
        GI_GIR_PATH: '',
        HOMEBREW_PREFIX: '/none',
      },
    };
    expect((await girdoc(['types'], options)).stderr).toMatch(
      /^Using the built-in subset.*not installed/,
    );
    expect(filesUnder(options.cwd)).toContain('@types/gtk-3.0.d.ts');
    const { status, stderr } = await girdoc(['types', 'Gtk-4.0'], options);
    expect([status, stderr]).toEqual([2, expect.stringContaining('libgtk-4-dev')]);
  });

  it("may be given with ts-for-gir's flags", async () => {
    const options = project({ 'girs/Shop-1.0.gir': SHOP, 'girs/Shop-2.0.gir': 'not read' });
    const flags =
      '--girDirectories girs . --outdir out --ignore Shop-2.0 --noComments --ignoreVersionConflicts';
    expect((await girdoc(['generate', 'Shop*', ...flags.split(' ')], options)).status).toBe(0);
    const typings = readFileSync(join(options.cwd, 'out/shop-1.0.d.ts'), 'utf8');
    expect(typings).toContain('class Cart');
    expect(typings).not.toContain('Second paragraph');
  });
});
