import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scan } from '../../src/api/scan.js';
import { scratchFolder } from '../support/folders.js';
import { JAVASCRIPT, KIT_FOLDER, linesOf, PYTHON, scanOf } from './kit.js';

const SOURCES = {
  'a.py': `${PYTHON}# café\nname = "é"; Kit.Menu()\n`,
  'a.js': `${JAVASCRIPT}// café\nlog("é"); Kit.Menu;\n`,
  'a.c': '/* café\n*/\nchar *s = "é"; KitMenu *m;\n',
  'a.ui': '<interface>\n<!-- café -->\n<object id="é" class="KitMenu"/></interface>\n',
};
const MENU = 'KitMenu *menu;\n';
const filesOf = async (files) => (await scanOf(files)).files.map(({ file }) => file);

describe('a file that is saved another way', () => {
  const placesOf = async (change) => {
    const changed = Object.entries(SOURCES).map(([file, text]) => [file, change(text)]);
    const { findings } = await scanOf(Object.fromEntries(changed));
    return findings.map(({ file, line, column, code }) => ({ file, line, column, code }));
  };

  it.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
  ])('gives the same findings with %s', async (_name, change) => {
    const clean = await placesOf(String);
    expect(clean.map(({ line, column }) => [line, column])).toEqual([
      [3, 16],
      [3, 15],
      [3, 17],
      [3, 23],
    ]);
    expect(await placesOf(change)).toEqual(clean);
  });
});

describe('a file with a syntax error', () => {
  it.each([
    ['a.py', `${PYTHON}Kit.Menu()\ndef broken(:\n  x = = 1\nKit.Menu()\n`],
    ['b.py', `${PYTHON}Kit.Menu()\ndef f(x):\n  if x\n    Kit.Menu()\n  pass\ndef g(): pass\n`],
    ['a.js', `${JAVASCRIPT}Kit.Menu;\nfunction broken( {\n  let = = ; }\nnew Kit.Menu();\n`],
    ['a.c', '\nKitMenu *a;\nvoid broken ( {{ "\n\'\nKitMenu *b;\n'],
    [
      'a.ui',
      '<interface>\n<object class="KitMenu">\n<child></oops>\n<property name=x>\n<object class="KitMenu"/>',
    ],
  ])('still gives its findings: %s', async (file, text) => {
    expect(await linesOf({ [file]: text })).toEqual(['2 KitMenu', '5 KitMenu']);
  });

  it('never stops a scan, wherever it is cut or spliced', async () => {
    const whole = {
      py: `${PYTHON}@deco\nclass A(Kit.Box):\n  x: "Kit.Menu" = None\n  def f(self, *a, **k):\n    for i, (b, c) in zip(a, k): self.add([b for b in c], **k)\n    return lambda: super().show_all()\n`,
      ts: `${JAVASCRIPT}export default class A extends Kit.Box<T> { #x?: Kit.Menu; static { f({ ...a, b }) } get y() { const [{ p = 1 }, ...r] = this.z as Kit.Box; return () => p?.add(r) } }`,
      c: 'G_DEFINE_TYPE (My, my, KIT_TYPE_BOX)\nstruct _My { KitBox *a, *b; };\nvoid f (My *self) { g_object_set (KIT_BOX (self->a[0]), "margin", 1, NULL); ((KitMenu *) x)->y = 1; }',
      ui: '<interface><template class="My" parent="KitBox"><signal name="draw" handler="f"/><child><object class="My" id="a"><property name="margin">1</property></object></child></template></interface>',
    };
    const cuts = fc.sample(fc.array(fc.nat(300), { minLength: 2, maxLength: 2 }), {
      seed: 16,
      numRuns: 60,
    });
    const files = Object.entries(whole).flatMap(([extension, text]) =>
      cuts.map(([from, to], index) => [
        `f${index}.${extension}`,
        text.slice(0, from) + text.slice(to),
      ]),
    );
    const { findings, files: read, passedOver } = await scanOf(Object.fromEntries(files));
    expect(read.length + passedOver.length).toBe(files.length);
    const lines = new Map(files.map(([file, text]) => [file, text.split('\n')]));
    expect(findings.length).toBeGreaterThan(100);
    expect(
      findings.filter(({ file, line, column }) => !lines.get(file)[line - 1]?.[column - 1]),
    ).toEqual([]);
  });
});

describe('the files that are read', () => {
  it('follow each .gitignore, and leave out dependencies', async () => {
    const files = {
      '.gitignore': '/build\r\n*.gen.c\r\n',
      'src/.gitignore': '!kept.gen.c\nold/\n',
      ...Object.fromEntries(
        [
          'build/a.c',
          'a.gen.c',
          'src/build/a.c',
          'src/kept.gen.c',
          'src/old/a.c',
          'node_modules/x/a.c',
          'env/a.c',
          'env/pyvenv.cfg',
        ].map((file) => [file, MENU]),
      ),
    };
    const { files: read, ignored } = await scanOf(files);
    expect(read.map(({ file }) => file)).toEqual(['src/build/a.c', 'src/kept.gen.c']);
    expect(ignored).toBe(3);
  });

  it("follow the repository's .gitignore from a folder inside it, but include what is named", async () => {
    const root = scratchFolder({
      '.git/HEAD': '',
      '.gitignore': '*.gen.c\n',
      'src/a.c': MENU,
      'src/a.gen.c': MENU,
      'src/b.gen.c': MENU,
    });
    symlinkSync(root, join(root, 'src', 'loop'));
    const paths = ['src', 'src/b.gen.c', 'src/a.c'].map((path) => join(root, path));
    const { files } = await scan(paths, { to: 'Kit-2.0', girDirs: [KIT_FOLDER], cache: false });
    expect(files.map(({ file }) => file.slice(root.length))).toEqual(['/src/a.c', '/src/b.gen.c']);
  });

  it("include a build's templates, and scripts that only their first line tells", async () => {
    const files = {
      'main.py.in': PYTHON,
      'org.example.App.in': '#!@GJS@ -m\n',
      run: '#!/usr/bin/env python3\n',
      'window.xml': '<interface><object class="KitBox"/></interface>',
      'bus.xml': '<node><interface name="org.example"/></node>',
      'types.d.ts': JAVASCRIPT,
      Makefile: 'all:\n',
    };
    expect(await filesOf(files)).toEqual(['main.py.in', 'org.example.App.in', 'run', 'window.xml']);
  });

  it('leave out, by name and reason, those that are no source code to read', async () => {
    const { findings, passedOver } = await scanOf({
      'binary.c': Buffer.from([1, 2, 3, 4, 0, 5]),
      'bundle.js': JAVASCRIPT + 'Kit.Menu;'.repeat(1000),
      'deep.py': `${PYTHON}Kit.Menu()\nx = ${'['.repeat(5000)}${']'.repeat(5000)}\n`,
      'huge.c': MENU.repeat(300_000),
      'main.vala': '',
      'qt.ui': '<ui version="4.0"><widget class="QDialog"/></ui>',
    });
    expect(passedOver.map(({ file, reason }) => `${file} ${reason}`)).toEqual([
      ...['binary.c binary', 'bundle.js minified', 'huge.c too-large'],
      ...['main.vala language', 'qt.ui unreadable', 'deep.py too-deep'],
    ]);
    expect(findings.map(({ file }) => file)).toEqual(['deep.py']);
  });
});

it('reports its progress, and stops when asked to', async () => {
  const steps = [];
  const onProgress = (stage, done, count) => stage === 'scanning' && steps.push(`${done}/${count}`);
  await scanOf(SOURCES, { to: 'Kit-2.0', onProgress });
  expect(steps).toEqual(['1/4', '2/4', '3/4', '4/4']);

  const stopper = new AbortController();
  const stop = (stage) => stage === 'scanning' && stopper.abort(new Error('enough'));
  await expect(
    scanOf(SOURCES, { to: 'Kit-2.0', onProgress: stop, signal: stopper.signal }),
  ).rejects.toThrow('enough');
});

describe('a long script', () => {
  const calls = Array.from({ length: 1200 }, (_, n) => `def f${n}(x): f${n + 1}(x)\n`).join('');
  const files = { 'a.py': `${PYTHON}def f1200(x): x.add(1)\n${calls}f0(Kit.Box())\n` };
  const versions = { from: 'Kit-1.0', to: 'Kit-2.0' };

  it('shows progress while its types are followed', async () => {
    const steps = [];
    const onProgress = (stage, done, count) => stage === 'following' && steps.push({ done, count });
    expect(await linesOf(files, { ...versions, onProgress })).toEqual(['2 kit_holder_add']);
    const last = steps.pop();
    expect(last.done).toBe(last.count);
    expect(steps.length).toBeGreaterThan(1);
    expect(steps.filter(({ done, count }) => done >= count || done >= last.done)).toEqual([]);
  });

  it('can be stopped at that stage, and scanned again', async () => {
    const stopper = new AbortController();
    const onProgress = (stage) => stage === 'following' && stopper.abort(new Error('enough'));
    const stopped = scanOf(files, { ...versions, onProgress, signal: stopper.signal });
    await expect(stopped).rejects.toThrow('enough');
    expect(await linesOf(files)).toEqual(['2 kit_holder_add']);
  });

  it('is not followed before a missing target is reported', async () => {
    const stages = new Set();
    const options = { from: 'Kit-1.0', to: 'Kit-9.0', onProgress: (stage) => stages.add(stage) };
    await expect(scanOf(files, options)).rejects.toThrow('Kit-9.0');
    expect(stages).not.toContain('following');
  });
});

it('counts C and UI files twice in its progress when they are read for two versions', async () => {
  const steps = [];
  const onProgress = (stage, done, count) => stage === 'scanning' && steps.push(`${done}/${count}`);
  await scanOf(SOURCES, { from: 'Kit-1.0', to: 'Kit-2.0@2.2', onProgress });
  expect(steps).toEqual(['1/6', '2/6', '3/6', '4/6', '5/6', '6/6']);
});
