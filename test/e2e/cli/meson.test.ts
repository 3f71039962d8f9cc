// A library that is written for gi-docgen, and is built by either tool.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { run } from '../../support/command.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';

const PROJECT = {
  'meson.build': `project('bell', 'c', version: '1.2.0')
gnome = import('gnome')
sources = files('bell.c', 'bell.h')
bell = shared_library('bell-1', sources, dependencies: dependency('gobject-2.0'))
gir = gnome.generate_gir(bell, sources: sources, namespace: 'Bell', nsversion: '1', includes: 'GObject-2.0')
subdir('doc')
`,
  'doc/meson.build': `dependency('gi-docgen', version: '>= 2021.1', native: true)
gidocgen = find_program('gi-docgen', version: '>= 2021.1')
toml = configure_file(input: 'bell.toml.in', output: 'bell.toml', configuration: {'VERSION': meson.project_version()})
custom_target('bell-doc',
  input: [toml, gir[0]],
  output: 'bell-1',
  command: [gidocgen, 'generate', '--quiet', '--fatal-warnings', '--config=@INPUT0@', '--output-dir=@OUTPUT@',
    '--no-namespace-dir', '--content-dir=@0@'.format(meson.current_source_dir()), '@INPUT1@'],
  build_by_default: true,
  install: true,
  install_dir: get_option('datadir') / 'doc',
)
test('doc', gidocgen, args: ['check', '--config', toml, gir[0]], timeout: 0)
`,
  'doc/bell.toml.in': `[library]
version = "@VERSION@"
description = "Rings when asked"
devhelp = true
search_index = true

[extra]
content_files = ["ringing.md"]
urlmap_file = "urlmap.js"
`,
  'doc/urlmap.js': "baseURLs = [['GObject', 'https://gobject.example/']]\n",
  'doc/ringing.md': 'Title: Ringing\n\nCall [method@Bell.Tower.ring].\n',
  'bell.h': `#include <glib-object.h>
#define BELL_TYPE_TOWER (bell_tower_get_type ())
G_DECLARE_FINAL_TYPE (BellTower, bell_tower, BELL, TOWER, GObject)
void bell_tower_ring (BellTower *self, int times);
`,
  'bell.c': `#include "bell.h"
/**
 * BellTower:
 *
 * A [class@GObject.Object] with a bell. See [Ringing](ringing.html).
 */
struct _BellTower { GObject parent; };
G_DEFINE_TYPE (BellTower, bell_tower, G_TYPE_OBJECT)
static void bell_tower_class_init (BellTowerClass *klass) {}
static void bell_tower_init (BellTower *self) {}
/**
 * bell_tower_ring:
 * @self: a tower
 * @times: how often
 *
 * Rings the bell.
 */
void bell_tower_ring (BellTower *self, int times) {}
`,
  'girdoc.ini': `[binaries]
gi-docgen = '${packageFile('dist', 'girdoc-docgen.js')}'

[built-in options]
pkg_config_path = '${packageFile('content', 'pkgconfig')}'
`,
};

it('switches tools by the machine file alone, and installs the same addresses', async () => {
  const cwd = scratchFolder(PROJECT);
  const meson = async (...args) => {
    const { status, stdout, stderr } = await run('meson', args, { cwd });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  const build = async (name, ...options) => {
    const log = await meson('setup', name, `--prefix=${join(cwd, `${name}-prefix`)}`, ...options);
    await meson('test', '-C', name, '--print-errorlogs');
    await meson('install', '-C', name);
    return { log, docs: join(cwd, `${name}-prefix/share/doc/bell-1`) };
  };
  const theirs = await build('theirs');
  const ours = await build('ours', '--native-file', 'girdoc.ini');
  expect(ours.log).toMatch(/dependency gi-docgen found: YES 2026\.1/);

  const addresses = filesUnder(theirs.docs).filter((name) => /\.(html|devhelp2|json)$/.test(name));
  expect(addresses).toEqual(
    expect.arrayContaining(['method.Tower.ring.html', 'ringing.html', 'bell-1.devhelp2']),
  );
  expect(addresses.filter((name) => !existsSync(join(ours.docs, name)))).toEqual([]);
  const page = readFileSync(join(ours.docs, 'class.Tower.html'), 'utf8');
  expect(page).toContain('<meta name="generator" content="girdoc">');
  expect(page).toContain('<a href="ringing.html">Ringing</a>');
  expect(page).toContain('href="https://gobject.example/class.Object.html"');
  expect(page).toContain('Bell 1.2.0');
});
