import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { run, serve } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

/** Root may write anywhere, so a read-only folder takes another user. */
const UNPRIVILEGED = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};

const PROGRAM = `
import * as girdoc from 'girdoc';
const { library } = await girdoc.loadLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true });
const [old, current] = library.roots.map(({ id }) => girdoc.scopeOf(library, id));
const typings: girdoc.Outcome = await girdoc.writeTypings(library, { out: 'api-types' });
const site = await girdoc.writeSite(library, { out: 'api-site', deps: false, bindings: ['c'] });
const server = await girdoc.serveSite(library, { port: 0 });
const { status } = await fetch(server.url);
await server.close();
const changes = girdoc.listChanges(girdoc.compareScopes(old, current, girdoc.builtinPortingNotes()));
const popup = girdoc.findBinding('c').present(current, girdoc.findSymbol(current, 'gtk_popover_popup')!);
console.log(JSON.stringify([
  typings.files.includes('gtk-4.0.d.ts'),
  site.files.includes('Gtk-4.0/Popover.html'),
  status,
  changes.find(({ symbol }) => symbol === 'GtkPopover:modal')?.successors,
  popup.available && popup.declarations.map(girdoc.textOf),
]));
`;

async function succeed(cwd, program, args, options) {
  const { status, stdout, stderr } = await run(program, args, { cwd, ...options });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

// Packing builds, which would pull dist/ from under the other tests. So it happens in a copy.
const source = scratchFolder();
let tarball;

beforeAll(async () => {
  const listed = await succeed(packageFile(), 'git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const path of listed.split('\0').filter((each) => each && existsSync(packageFile(each)))) {
    cpSync(packageFile(path), join(source, path));
  }
  await succeed(source, 'git', ['init', '-q']);
  await succeed(source, 'git', ['add', '-A']);
  await succeed(source, 'git', [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '-qm',
    'Copy',
  ]);
  symlinkSync(packageFile('node_modules'), join(source, 'node_modules'));
  await succeed(source, 'npm', ['pack']);
  tarball = join(
    source,
    readdirSync(source).find((name) => name.endsWith('.tgz')),
  );
});

it('packs what publint accepts', async () => {
  expect(
    await succeed(packageFile(), 'npx', ['--no-install', 'publint', 'run', tarball, '--strict']),
  ).toContain('All good');
});

describe.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(source)}`],
])('installed from %s', (_, specifier) => {
  it('runs every command and the library API with its own folder read-only', async () => {
    const cwd = scratchFolder({ 'package.json': '{ "type": "module" }' });
    await succeed(cwd, 'npm', ['install', '--prefer-offline', specifier()]);
    const installed = readdirSync(join(cwd, 'node_modules'));
    expect(
      installed.filter((name) =>
        ['astro', 'vite', 'typescript', 'typedoc', 'esbuild'].includes(name),
      ),
    ).toEqual([]);

    writeFileSync(join(cwd, 'program.ts'), PROGRAM);
    const tsc = '--strict --module nodenext --target es2022 program.ts';
    await succeed(cwd, process.execPath, [
      packageFile('node_modules/typescript/bin/tsc'),
      ...tsc.split(' '),
    ]);

    await succeed(cwd, 'chmod', ['-R', 'a+rX,a-w', 'node_modules']);
    onTestFinished(() => run('chmod', ['-R', 'u+w', 'node_modules'], { cwd }));
    await succeed(cwd, 'chmod', ['a+rwx', '.']);
    const script = join(cwd, 'node_modules/.bin/girdoc');
    const girdoc = (line) => succeed(cwd, script, line.split(' '), UNPRIVILEGED);

    expect(await girdoc('list --builtin')).toContain('node_modules/girdoc/gir/Gtk-4.0.gir');
    expect(await girdoc('show Gtk-4.0 Popover --builtin')).toContain('class Popover');
    expect(await girdoc('diff Gtk-3.0 Gtk-4.0 --builtin --type Popover')).toContain('autohide');
    await girdoc('types Gio-2.0');
    await girdoc('site --builtin');
    const docgen = 'generate --quiet --output-dir docs node_modules/girdoc/gir/GObject-2.0.gir';
    await succeed(cwd, `${script}-docgen`, docgen.split(' '), UNPRIVILEGED);
    expect(existsSync(join(cwd, 'docs/GObject-2.0/class.Object.html'))).toBe(true);
    for (const path of ['@types/gio-2.0.d.ts', 'site/compare/Gtk-3.0--Gtk-4.0/Popover.html']) {
      expect(existsSync(join(cwd, path)), path).toBe(true);
    }
    const server = await serve(['--builtin'], { cwd, script, ...UNPRIVILEGED });
    onTestFinished(() => server.stop());
    expect(await (await fetch(`${server.url}Gtk-4.0/Popover.html`)).text()).toContain('GTK 4 demo');

    expect(JSON.parse(await succeed(cwd, process.execPath, ['program.js'], UNPRIVILEGED))).toEqual([
      true,
      true,
      200,
      expect.arrayContaining(['GtkPopover:autohide']),
      [expect.stringMatching(/^void\s+gtk_popover_popup \(GtkPopover \*popover\)/)],
    ]);
  });
});
