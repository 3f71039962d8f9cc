import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { girdoc } from '../support/command.js';
import { filesUnder, scratchFolder } from '../support/folders.js';
import { girText, libraryOf, versionConstants } from '../support/gir.js';
import { errorsOf, programOf, projectWith, renderTypings } from '../support/typings.js';

const glib = (release, body = '') =>
  girText(versionConstants(release) + body, { name: 'GLib', version: '2.0' });

const GOBJECT = girText('<class name="Object" glib:get-type="g_object_get_type"/>', {
  name: 'GObject',
  version: '2.0',
});

const returning = (type) => `<return-value><type name="${type}"/></return-value>`;

async function wrongLines(library, source, options) {
  const folder = await projectWith(library, { 'app.ts': source }, options);
  return errorsOf(programOf(folder, ['app.ts'])).map(({ file, line }) => `${file}:${line}`);
}

describe('the target', () => {
  async function types(release, args = [], files = {}) {
    const cwd = scratchFolder({ 'GLib-2.0.gir': glib(release), ...files });
    return { cwd, ...(await girdoc(['types', './GLib-2.0.gir', ...args], { cwd })) };
  }

  it.each([
    ['2.66.8', '1.74'],
    ['2.82.1', '1.82'],
    ['2.85.3', '1.86'],
    ['2.98.0', '1.90'],
  ])('for GLib %s is GJS %s, with later additions', async (release, gjs) => {
    const { stderr, cwd } = await types(release);
    expect(stderr).toContain(`for GJS ${gjs} and later in`);
    expect(readFileSync(join(cwd, '@types/gjs/changes/once-sources.d.ts'), 'utf8')).toContain(
      '@since GJS 1.88',
    );
  });

  it('is exact with --gjs, which overrides the config file', async () => {
    const config = { 'girdoc.config.json': '{ "gjs": "1.90" }' };
    const { stderr, cwd } = await types('2.90.0', ['--gjs', '1.82.3'], config);
    expect(stderr).toContain('for GJS 1.82 in');
    expect(filesUnder(cwd)).not.toContain('@types/gjs/changes/once-sources.d.ts');
  });

  it.each(['"1.80"', '1.80'])('can be %s in the config file', async (value) => {
    const { stderr } = await types('2.90.0', [], { 'girdoc.config.json': `{ "gjs": ${value} }` });
    expect(stderr).toContain('for GJS 1.80 in');
  });

  it.each(['1.72', '1.83', '46', 'latest'])('cannot be %s', async (gjs) => {
    const { status, stderr } = await types('2.90.0', ['--gjs', gjs]);
    expect(status).toBe(2);
    expect(stderr).toContain('Name one of 1.74, 1.76');
  });
});

describe('a static virtual function', () => {
  const maker = `<class name="Maker" parent="GObject.Object" glib:get-type="demo_maker_get_type">
    <virtual-method name="count" glib:static="1">${returning('gint')}</virtual-method></class>`;
  const library = libraryOf(girText(maker, { includes: ['GObject-2.0'] }), GOBJECT);
  const source = `import Demo from 'gi://Demo';
    class Own extends Demo.Maker { static override vfunc_count() { return 1; } }`;

  it('can be overridden from GJS 1.84 on', async () => {
    expect(await wrongLines(library, source, { gjs: '1.84' })).toEqual([]);
    expect(await wrongLines(library, source, { gjs: '1.82' })).toEqual(['app.ts:2']);
  });
});

describe('a proxy class called without `new`', () => {
  it.each([
    ['1.88', false],
    ['1.90', true],
  ])('on GJS %s is deprecated: %s', async (gjs, isDeprecated) => {
    const classes = 'Cancellable DBusConnection DBusProxy DBusInterfaceInfo DBusInterfaceSkeleton';
    const others = `DBusProxyFlags BusNameOwnerFlags BusNameWatcherFlags BusNameAcquiredCallback
      BusNameLostCallback BusNameAppearedCallback BusNameVanishedCallback DBusMethodInvocation`;
    const records = (names) => names.replace(/\w+/g, '<record name="$&"/>');
    const library = libraryOf(
      girText(records(`${classes} ${others}`), {
        name: 'Gio',
        version: '2.0',
        includes: ['GLib-2.0', 'GObject-2.0'],
      }),
      glib('2.90.0', records('Error Variant')),
      GOBJECT,
    );
    const calls = Object.entries(await renderTypings(library, { gjs })).filter(([path]) =>
      path.includes('proxy-needs-new'),
    );
    expect(calls.map(([, text]) => text.includes('@deprecated'))).toEqual([isDeprecated]);
  });
});

describe('a name that moved to GLibUnix', () => {
  const signalAdd = `<function name="signal_add" c:identifier="g_unix_signal_add">${returning('guint')}</function>`;
  const source = `import GLib from 'gi://GLib'; import GLibUnix from 'gi://GLibUnix';
    GLibUnix.signal_add().toFixed();
    GLib.unix_signal_add().toFixed();
    GLibUnix.signal_add_full().toFixed();`;

  async function generated(gjs) {
    const cwd = scratchFolder({
      'GLib-2.0.gir': glib('2.90.0'),
      'GLibUnix-2.0.gir': girText(signalAdd, {
        name: 'GLibUnix',
        version: '2.0',
        includes: ['GLib-2.0'],
      }),
      'app.ts': source,
    });
    await girdoc(['types', './GLib-2.0.gir', '--gjs', gjs], { cwd });
    return cwd;
  }

  it('stays as a deprecated alias that points to the new name', async () => {
    const cwd = await generated('1.88');
    expect(errorsOf(programOf(cwd, ['app.ts']))).toEqual([]);
    expect(readFileSync(join(cwd, '@types/glibunix-2.0.d.ts'), 'utf8')).toMatch(
      /@deprecated Use \{@link GLibUnix\.signal_add\}.*\s+export import unix_signal_add/,
    );
  });

  it('is gone for a GJS that does not put it back', async () => {
    const errors = errorsOf(programOf(await generated('1.86'), ['app.ts']));
    expect(errors.map(({ line }) => line)).toEqual([3, 4]);
  });
});

describe('the built-in set', () => {
  it.each(['1.74', '1.90'])('compiles for GJS %s', async (gjs) => {
    const { library } = await importLibrary(['Gtk-4.0'], { builtin: true });
    expect(await wrongLines(library, '', { gjs })).toEqual([]);
  });
});
