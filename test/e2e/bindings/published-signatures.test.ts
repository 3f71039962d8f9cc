import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { findBinding } from '../../../src/bindings/index.js';
import { textOf } from '../../../src/bindings/tokens.js';
import { loadLibrary } from '../../../src/gir/load.js';
import { findMember } from '../../../src/model/entries.js';
import { scopeOf } from '../../../src/model/library.js';
import { findSymbol } from '../../../src/model/symbols.js';
import { needGir } from '../../support/release.js';

/** Declarations of the button family, as each binding's own reference prints them. */
const ROWS = readFileSync(new URL('published-signatures.tsv', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [binding, gtk, symbol, declaration] = line.split('\t');
    return { binding, gtk, symbol, declaration };
  });

/**
 * haskell-gi makes a property `Maybe` when its C getter is nullable. The reference has these two
 * without `Maybe`, but GTK 4.8 marks their getters as nullable, so they cannot follow from its file.
 */
const NULLABLE_GETTERS = new Map([
  ['GtkMenuButton:icon-name', 'get_icon_name'],
  ['GtkMenuButton:label', 'get_label'],
]);

const differsFromFile = ({ binding, gtk, symbol }) =>
  binding === 'haskell' && gtk === '4' && NULLABLE_GETTERS.has(symbol);

let library;

beforeAll(async () => {
  ({ library } = await loadLibrary(['Gtk-*']));
});

function expectRow({ binding, declaration }, scope, target) {
  const squeezed = (text) =>
    (binding === 'python' ? text.replaceAll('Gtk.', '') : text).replace(/\s/g, '');
  const shown = findBinding(binding).present(scope, target);
  expect(shown.declarations?.map((tokens) => squeezed(textOf(tokens)))).toContainEqual(
    expect.stringContaining(squeezed(declaration)),
  );
}

it('reads the whole table', () => {
  expect(ROWS).toHaveLength(396);
  expect(ROWS.filter(differsFromFile)).toHaveLength(2);
});

it.for(ROWS.filter((row) => !differsFromFile(row)))(
  '$binding, GTK $gtk: $symbol',
  (row, context) => {
    if (row.gtk === '2') needGir(context, 'Gtk-2.0');
    const scope = scopeOf(library, `Gtk-${row.gtk}.0`);
    expectRow(row, scope, findSymbol(scope, row.symbol));
  },
);

it.each(ROWS.filter(differsFromFile))('haskell: $symbol, if its getter is not nullable', (row) => {
  const scope = scopeOf(library, 'Gtk-4.0');
  const { entry, member } = findSymbol(scope, row.symbol);
  const getter = findMember(entry, 'method', NULLABLE_GETTERS.get(row.symbol));
  expect(getter.returns.nullable).toBe(true);

  const strict = { ...getter, returns: { ...getter.returns, nullable: undefined } };
  const members = entry.members.map((each) => (each === getter ? strict : each));
  expectRow(row, scope, { entry: { ...entry, members }, member });
});
