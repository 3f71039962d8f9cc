import { expect, it } from 'vitest';
import { checkImports, IMPORTERS } from '../../../scripts/check-bindings/imports.js';
import { findBinding } from '../../../src/bindings/index.js';
import { textOf } from '../../../src/bindings/tokens.js';
import { importLibrary } from '../../../src/gir/load.js';
import { createLibrary, scopeOf } from '../../../src/model/library.js';

const IDS = ['Gtk-3.0', 'Gtk-4.0', 'Adw-1', 'Gio-2.0', 'HarfBuzz-0.0'];
const { library } = await importLibrary(IDS);

/** Gio under another name. */
function renamed(name, version, packages) {
  const id = `${name}-${version}`;
  const namespace = { ...scopeOf(library, 'Gio-2.0').namespace, id, name, version, packages };
  return scopeOf(createLibrary([...library.namespaces, namespace], []), id);
}

it.each(IMPORTERS)('gives import lines that work in %s', (binding) => {
  const scopes = [...IDS.map((id) => scopeOf(library, id)), renamed('Absent', '1.0', ['absent'])];
  const { total, misses } = checkImports(binding, scopes);
  expect(total).toBe(scopes.length);
  expect(misses).toEqual([expect.stringMatching(/^Absent-1.0: /)]);
});

it.each([
  ['CloudProviders', '0.3', [], 'cloudproviders'],
  ['GeocodeGlib', '2.0', ['geocode-glib-1.0'], 'geocode-glib-2.0'],
])('names the package that %s %s installs', (name, version, inFile, installed) => {
  const lines = findBinding('c').imports(renamed(name, version, inFile));
  expect(lines.map(textOf)).toContain(`// pkg-config --cflags --libs ${installed}`);
});
