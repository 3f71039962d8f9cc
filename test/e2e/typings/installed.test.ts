import { join } from 'node:path';
import { expect, it } from 'vitest';
import { GJS_RELEASES } from '../../../src/bindings/typescript/releases.js';
import { importLibrary } from '../../../src/gir/load.js';
import { packageFile } from '../../../src/package-files.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';
import { needGir } from '../../support/release.js';
import { errorsOf, programOf, projectWith, renderTypings } from '../../support/typings.js';

const { library } = await importLibrary(['*']);
const files = await renderTypings(library);

it('compiles the typings of every installed file, side by side', () => {
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['gtk-3.0.d.ts', 'gtk-4.0.d.ts', 'adw-1.d.ts']),
  );
  const entries = Object.entries(files).map(([path, content]) => [`@types/${path}`, content]);
  expect(errorsOf(programOf(scratchFolder(Object.fromEntries(entries))))).toEqual([]);
});

it('has typings for GTK 2 among them', (context) => {
  needGir(context, 'Gtk-2.0');
  expect(files).toHaveProperty(['gtk-2.0.d.ts']);
});

it('compiles every file of what GJS adds, for its first release or its last', async () => {
  const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0']);
  const checked = new Set();
  for (const gjs of [GJS_RELEASES[0], GJS_RELEASES.at(-1)]) {
    const folder = await projectWith(library, {}, { gjs, comments: false, looseSignals: true });
    const program = programOf(folder);
    for (const file of filesUnder(join(folder, '@types', 'gjs'))) {
      expect(errorsOf(program, `@types/gjs/${file}`)).toEqual([]);
      checked.add(file);
    }
  }
  const shipped = filesUnder(packageFile('src', 'typings', 'gjs'));
  expect(shipped.filter((file) => !checked.has(file))).toEqual([]);
});

it('silences no check but the clash with globals that a project declares itself', () => {
  const silenced = Object.keys(files).filter((path) =>
    /@ts-(ignore|nocheck|expect-error)/.test(files[path]),
  );
  expect(silenced).toEqual(['gjs/application-globals.d.ts']);
});

it('generates `any` only where a property has the name of an inherited method', () => {
  const generated = Object.entries(files).filter(([path]) => !path.startsWith('gjs/'));
  const code = generated
    .flatMap(([, text]) => text.split('\n'))
    .filter((line) => !/^\s*\/?\*/.test(line));
  const names = code.filter((line) => /[:<|=] ?any\b/.test(line)).map((line) => line.trim());
  expect(new Set(names)).toEqual(new Set(['draw: any;', 'show_all: any;']));
});
