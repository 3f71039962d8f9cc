import { expect, it } from 'vitest';
import { ADDITIONS } from '../../../src/bindings/typescript/additions.js';
import { loadLibrary } from '../../../src/gir/load.js';
import { packageFile } from '../../../src/package-files.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';
import { errorsOf, programOf, renderTypings } from '../../support/typings.js';

const { library } = await loadLibrary(['*']);
const files = await renderTypings(library);

it('compiles the typings of every installed file, side by side', () => {
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['gtk-2.0.d.ts', 'gtk-3.0.d.ts', 'gtk-4.0.d.ts', 'adw-1.d.ts']),
  );
  const entries = Object.entries(files).map(([path, content]) => [`@types/${path}`, content]);
  expect(errorsOf(programOf(scratchFolder(Object.fromEntries(entries))))).toEqual([]);
});

it('thereby checks every file of what GJS adds', () => {
  const shipped = filesUnder(packageFile('src', 'typings', 'gjs')).filter(
    (file) => !Object.hasOwn(files, `gjs/${file}`),
  );
  expect(shipped).toEqual(['loose-signals.d.ts']);
  expect(ADDITIONS.filter(({ file }) => !Object.hasOwn(files, `gjs/${file}`))).toEqual([]);
});

it('silences no check', () => {
  const silenced = Object.keys(files).filter((path) =>
    /@ts-(ignore|nocheck|expect-error)/.test(files[path]),
  );
  expect(silenced).toEqual([]);
});

it('generates `any` only where a property has the name of an inherited method', () => {
  const generated = Object.entries(files).filter(([path]) => !path.startsWith('gjs/'));
  const code = generated
    .flatMap(([, text]) => text.split('\n'))
    .filter((line) => !/^\s*\/?\*/.test(line));
  const names = code.filter((line) => /[:<|=] ?any\b/.test(line)).map((line) => line.trim());
  expect(new Set(names)).toEqual(new Set(['draw: any;', 'show_all: any;']));
});
