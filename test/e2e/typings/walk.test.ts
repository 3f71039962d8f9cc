import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { listNamespaces } from '../../../src/gir/find/inputs.js';
import { importLibrary } from '../../../src/gir/load.js';
import { run } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';
import { gjsRelease } from '../../support/release.js';
import { programOf, projectWith, toJavaScript } from '../../support/typings.js';
import { declarationsIn } from './declared.js';

/** What GJS provides outside any module. The typings are read from it, and the probe imports it. */
const OWN_OBJECTS = `
import Gio from 'gi://Gio';
const emitter = {} as Gjs.SignalMethods;
imports.signals.addSignalMethods(emitter);
export const signalMethods = emitter;
export const { byteArray, format, mainloop } = imports;
export const application = imports.package;
export const logger = console;
export const encoder = new TextEncoder();
export const decoder = new TextDecoder();
export const buses = Gio.DBus;
export const proxyClass = Gio.DBusProxy.makeProxyWrapper('<node><interface name="a.B"/></node>') as Omit<Gio.DBusProxyClass<unknown>, never>;
`;

const unix = listNamespaces().flatMap(({ id }) => (/^G(io|Lib)Unix-/.test(id) ? id : []));
let declared;

beforeAll(async () => {
  const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0', 'Adw-1', ...unix]);
  const folder = await projectWith(
    library,
    { 'own.ts': OWN_OBJECTS },
    { comments: false, gjs: gjsRelease() },
  );
  declared = declarationsIn(programOf(folder, ['own.ts']));
});

describe.each([
  {
    what: "GTK 4, what it builds on, and GJS's own modules",
    ids: [
      ...['Gtk-4.0', 'Gdk-4.0', 'Gsk-4.0', 'Adw-1', 'Graphene-1.0', 'Pango-1.0'],
      ...['Gio-2.0', 'GLib-2.0', 'GObject-2.0', ...unix, 'cairo', 'system', 'gettext'],
    ],
    atLeast: 21_000,
  },
  { what: 'GTK 3', ids: ['Gtk-3.0', 'Gdk-3.0'], atLeast: 12_000 },
])('the typings of $what', ({ ids, atLeast }) => {
  let report;

  beforeAll(async () => {
    const objects = ids.includes('system') ? declared.constants('own.ts') : [];
    const cwd = scratchFolder({
      'declared.json': JSON.stringify({ modules: ids.map(declared.module), objects }),
      'own.js': toJavaScript(OWN_OBJECTS),
    });
    const probe = fileURLToPath(new URL('probe/main.js', import.meta.url));
    const display = await startDisplay();
    const options = { cwd, env: display.env, timeout: 240_000 };
    const { status, stdout, stderr } = await run('gjs', ['-m', probe, cwd], options).finally(
      display.stop,
    );
    // The report is the proof that it ran: GJS may crash as it exits, freeing the empty structs.
    if (!filesUnder(cwd).includes('report.json')) {
      throw new Error(
        `the probe ended with ${status} at ${stdout.trim().split('\n').at(-1)}:\n${stderr.slice(-3000)}`,
      );
    }
    report = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));
  });

  it('declare nothing that GJS lacks', () => {
    expect(report.asked).toBeGreaterThan(atLeast);
    expect(report.absent).toEqual([]);
  });

  it.each([
    ['give each enum member the value that it has', 'wrongValue'],
    ['give each function as many parameters as it takes', 'wrongArity'],
    ['declare no method as a property', 'wrongKind'],
    ['allow `new` for the structs that GJS can make, and for no others', 'wrongConstruction'],
    ['let no program call a function that always throws', 'throwing'],
    ['forbid no call that GJS can make', 'needlesslyForbidden'],
    ['leave nothing out', 'undeclared'],
  ])('%s', (_, key) => {
    expect(report[key]).toEqual([]);
  });

  it('say which properties of a new widget are null, and which throw', () => {
    expect(report.read).toBeGreaterThan(500);
    expect(report.wrongRead).toEqual([]);
  });
});
