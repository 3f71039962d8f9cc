import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { libraryOf } from '../support/gir.js';
import { SHOP } from '../support/shop.js';
import { errorsOf, programOf, projectWith, renderTypings } from '../support/typings.js';

const builtin = async (...inputs) => (await importLibrary(inputs, { builtin: true })).library;
let library;

beforeAll(async () => {
  library = await builtin('Gtk-3.0', 'Gtk-4.0');
});

async function errorsIn(source, { of = library, typings = {}, compiler = {} } = {}) {
  const folder = await projectWith(of, { 'app.ts': source }, typings);
  return errorsOf(programOf(folder, ['app.ts'], compiler));
}

describe('the folder', () => {
  it('has a file for each namespace, named as ts-for-gir names it, and an index of them', async () => {
    const files = await renderTypings(library);
    for (const name of ['gtk-3.0.d.ts', 'gtk-4.0.d.ts', 'gobject-2.0.d.ts']) {
      expect(files[name]).toContain('declare module');
      expect(files['index.d.ts']).toContain(`/// <reference path="./${name}" />`);
    }
  });

  it('is the same on each run', async () => {
    expect(await renderTypings(await builtin('Gtk-4.0', 'Gtk-3.0'))).toEqual(
      await renderTypings(library),
    );
  });

  it('gives the newest version to an import without one', async () => {
    const source = `import Gtk from 'gi://Gtk';
      new Gtk.Popover().set_autohide(true);
      new imports.gi.Gtk.Popover().set_autohide(true);
      new Gtk.RadioButton();`;
    expect(await errorsIn(source)).toMatchObject([{ file: 'app.ts', line: 4 }]);
  });
});

describe('GObject.Value', () => {
  it('is made empty, or from a type and a value', async () => {
    const source = `import GObject from 'gi://GObject';
      new GObject.Value().init(GObject.TYPE_INT);
      new GObject.Value(GObject.TYPE_INT, 1).get_boolean();
      new GObject.Value(GObject.TYPE_INT);`;
    const errors = await errorsIn(source, { of: await builtin('GObject-2.0') });
    expect(errors).toMatchObject([{ file: 'app.ts', line: 4 }]);
  });

  it('says which GJS brought the second form', async () => {
    const files = await renderTypings(await builtin('GObject-2.0'));
    expect(files['gobject-2.0.d.ts']).toMatch(/@since GJS 1\.84 \*\/\s+constructor\(type:/);
  });
});

describe('the globals', () => {
  const source = `import Gtk from 'gi://Gtk?version=4.0';
    import { exit } from 'system';
    const text: string = new TextDecoder().decode(new TextEncoder().encode(import.meta.url));
    clearTimeout(setTimeout(() => console.log(text, new Gtk.Button()), 1));
    print(text, ARGV.length);
    exit(0);`;
  const withDom = ['lib.es2022.d.ts', 'lib.dom.d.ts'];

  it.each([
    ['alone', {}],
    ['beside lib.dom', { lib: withDom }],
    ['beside @types/node', { types: ['node'] }],
    ['beside both', { lib: withDom, types: ['node'] }],
    [
      'under the strictest settings',
      {
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: true,
        verbatimModuleSyntax: true,
        isolatedModules: true,
        noUnusedLocals: true,
      },
    ],
  ])('compile %s', async (_, compiler) => {
    expect(await errorsIn(source, { compiler })).toEqual([]);
  });
});

describe('missing namespaces', () => {
  it('compiles GLib alone', async () => {
    const source = `import GLib from 'gi://GLib'; new GLib.Variant('s', 'a').unpack().length;`;
    expect(await errorsIn(source, { of: await builtin('GLib-2.0') })).toEqual([]);
  });

  it('compiles a namespace that includes nothing', async () => {
    const source = `import Shop from 'gi://Shop'; const total: number = new Shop.Cart().get_total();`;
    expect(await errorsIn(source, { of: libraryOf(SHOP) })).toEqual([]);
  });

  it.each(['GLib-2.0', 'GObject-2.0', 'Gio-2.0', 'Gdk-4.0'])(
    'leaves out an ignored %s',
    async (id) => {
      const typings = { ignore: [id] };
      expect(await renderTypings(library, typings)).not.toHaveProperty([
        `${id.toLowerCase()}.d.ts`,
      ]);
      const source = `import Gtk from 'gi://Gtk'; Gtk.Popover.new().popup();`;
      expect(await errorsIn(source, { typings })).toEqual([]);
    },
  );
});

describe('a registered class', () => {
  it('can be exported from a project that emits declarations', async () => {
    const source = `import GObject from 'gi://GObject'; import Gtk from 'gi://Gtk';
      export const A = GObject.registerClass({ Signals: { a: {} } }, class A extends GObject.Object {});
      export const B = GObject.registerClass(class B extends Gtk.Box {});`;
    expect(await errorsIn(source, { compiler: { declaration: true } })).toEqual([]);
  });
});

describe('loose signals', () => {
  it('accept any name, and keep the types of known ones', async () => {
    const source = `import Gtk from 'gi://Gtk';
      const button = new Gtk.Button();
      button.connect('bumped', (self, by: number) => self.set_label(by.toFixed()));
      button.connect('notify::count', () => {});
      button.emit('bumped', 1);
      button.connect('clicked', (self) => self.popup());`;
    const errors = await errorsIn(source, { typings: { looseSignals: true } });
    expect(errors).toMatchObject([{ file: 'app.ts', line: 6 }]);
  });
});

describe('loose signals, against the usual ones', () => {
  it('add no error to a project that reads or extends the signatures', async () => {
    const source = `import GObject from 'gi://GObject'; import Gtk from 'gi://Gtk';
      interface Own extends Gtk.Button.SignalSignatures { rung(times: number): void }
      export const named = (name: keyof Own): string => name;
      export class Bell extends Gtk.Button { declare $signals: Own; }
      export class Plain extends GObject.Object { declare $signals: GObject.Signals<GObject.Object, { a(): void }>; }`;
    expect(await errorsIn(source, { typings: { looseSignals: true } })).toEqual([]);
  });
});

describe("a project's own `pkg`, `_`, `C_` and `N_`", () => {
  const own = `const pkg: { profile: string }; function _(id: string): 1; const C_: () => 2; var N_: 3;`;
  const app = `export const all: [string, 1, 2, 3] = [pkg.profile, _('a'), C_(), N_];`;

  it.each([
    ['a script', own.replace(/const|function|var/g, 'declare $&')],
    ['a module', `export {}; declare global { ${own} }`],
  ])('take the place of ours, from %s', async (_, declarations) => {
    const files = { 'own.d.ts': declarations, 'app.ts': app };
    const folder = await projectWith(await builtin('GLib-2.0'), files, { comments: false });
    expect(errorsOf(programOf(folder, Object.keys(files)))).toEqual([]);
  });
});

describe('the error for a common mistake', () => {
  const mistakes = [
    [`new Gtk.Button().connect('clikced', () => {});`, /"clikced".*"clicked"/],
    [`new Gtk.Button().connect('clicked', (button: number) => {});`, /'Button'.*'number'/],
    [`Gtk.Button.new_with_label(5);`, /'number'.*'string'/],
    [`Gtk.Button.new(5);`, /Expected 0 arguments/],
    [`new Gtk.MenuButton().set_direction('up');`, /"up".*'ArrowType'/],
    [`new Gtk.MenuButton().set_direction();`, /wrong arguments/],
  ];

  it('ends on its cause', async () => {
    const source = [`import Gtk from 'gi://Gtk';`, ...mistakes.map(([line]) => line)].join('\n');
    const program = programOf(await projectWith(library, { 'app.ts': source }), ['app.ts']);
    const errors = program.getSemanticDiagnostics(
      program.getSourceFile(`${program.folder}/app.ts`),
    );
    const endings = errors.map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, '\n').split('\n').at(-1),
    );
    expect(endings).toEqual(mistakes.map(([, ending]) => expect.stringMatching(ending)));
  });
});
