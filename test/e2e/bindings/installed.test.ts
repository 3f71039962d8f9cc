import { beforeAll, expect, it } from 'vitest';
import { BINDINGS } from '../../../src/bindings/index.js';
import { importLibrary } from '../../../src/gir/load.js';
import { faultsOf } from '../../support/presentations.js';
import { needGir } from '../../support/release.js';

let scopes;

beforeAll(async () => {
  const { library } = await importLibrary(['*']);
  scopes = library.scopes;
});

it('finds GTK 3 and 4 to try', () => {
  expect([...scopes.keys()]).toEqual(expect.arrayContaining(['Gtk-3.0', 'Gtk-4.0']));
});

it('finds GTK 2 to try', (context) => {
  needGir(context, 'Gtk-2.0');
  expect([...scopes.keys()]).toContain('Gtk-2.0');
});

it.each(BINDINGS)('$id presents every symbol of every installed namespace', (binding) => {
  expect([...scopes.values()].flatMap((scope) => faultsOf(binding, scope))).toEqual([]);
});
