import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { scratchFolder } from '../support/folders.js';
import { errorsOf, programOf, renderTypings } from '../support/typings.js';

const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true });
const packages = await renderTypings(library, { package: true, comments: false });

function errorsIn(files, { under = 'node_modules/@girs', compiler = () => ({}) } = {}) {
  const folder = scratchFolder({
    ...Object.fromEntries(
      Object.entries(packages).map(([path, text]) => [`${under}/${path}`, text]),
    ),
    '@types/index.d.ts': '',
    'package.json': '{ "type": "module" }',
    ...files,
  });
  const options = {
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    noUncheckedSideEffectImports: true,
    ...compiler(folder),
  };
  return errorsOf(programOf(folder, Object.keys(files), options));
}

const ON_TOP = {
  'shell.d.ts': `import '@girs/gtk-4.0';
    declare module '@girs/gtk-4.0/gtk-4.0' { export namespace Gtk { interface Widget { ease(): void } } }`,
  'app.ts': `import '@girs/gjs'; import '@girs/gjs/dom'; import '@girs/gjs/ambient';
    import '@girs/gtk-4.0/ambient'; import '@girs/gtk-4.0/import';
    import { gettext } from '@girs/gjs/gettext';
    import Packaged from '@girs/gtk-4.0';
    import Gtk from 'gi://Gtk';
    const button: Packaged.Button = new Gtk.Button({ label: gettext('a') });
    button.ease();
    console.log(new imports.gi.Gtk.Popover().autohide);
    button.connect('clikced', () => {});`,
};

it("has ts-for-gir's entry points, and lets another package add members through them", () => {
  expect(errorsIn(ON_TOP)).toMatchObject([{ file: 'app.ts', line: 9 }]);
});

it('works from a folder of the project, through `paths`', () => {
  const compiler = (folder) => ({
    paths: { '@girs/*': ['@girs/*/index.d.ts', '@girs/*.d.ts'].map((path) => join(folder, path)) },
  });
  expect(errorsIn(ON_TOP, { under: '@girs', compiler })).toMatchObject([
    { file: 'app.ts', line: 9 },
  ]);
});

it('gives an import without a version the newest of the packages that are loaded', () => {
  const app = (imports, use) => ({ 'app.ts': `${imports} import Gtk from 'gi://Gtk'; ${use}` });
  const older = `import '@girs/gtk-3.0';`;
  expect(errorsIn(app(older, 'new Gtk.RadioButton();'))).toEqual([]);
  expect(errorsIn(app(`${older} import '@girs/gtk-4.0';`, 'new Gtk.Popover().autohide;'))).toEqual(
    [],
  );
});

it('has every file that a package exports', () => {
  for (const name of ['gjs', 'gtk-4.0']) {
    const { exports } = JSON.parse(packages[`${name}/package.json`]);
    const paths = Object.values(exports)
      .flatMap(Object.values)
      .map((path) => join(name, path));
    expect(Object.keys(packages)).toEqual(expect.arrayContaining(paths));
  }
});
