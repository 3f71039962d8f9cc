import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { findBinding } from '../../../src/bindings/index.js';
import { textOf } from '../../../src/bindings/tokens.js';
import { importLibrary } from '../../../src/gir/load.js';
import { findMember } from '../../../src/model/entries.js';
import { scopeOf } from '../../../src/model/library.js';
import { findSymbol } from '../../../src/model/symbols.js';
import { isAtLeast, needGir } from '../../support/release.js';

/** Declarations of the button family, as each binding's own reference prints them. */
const PUBLISHED = 'published-signatures.tsv';

/** Other symbols of GTK. The Python rows are model-written, from the running module. */
const MORE = 'more-signatures.tsv';

const ROWS = [PUBLISHED, MORE]
  .flatMap((name) =>
    readFileSync(new URL(name, import.meta.url), 'utf8')
      .trimEnd()
      .split('\n')
      .slice(1),
  )
  .map((line) => {
    const [binding, gtk, symbol, declaration] = line.split('\t');
    return { binding, gtk, symbol, declaration };
  });

const withoutNullableResult = (method) => ({
  ...method,
  returns: { ...method.returns, nullable: undefined },
});

const withNullableOutputs = (method) => ({
  ...method,
  parameters: method.parameters.map((each) => ({ ...each, nullable: true, optional: undefined })),
});

const takingWidget = ({ parameters: [first], ...method }) => ({
  ...method,
  parameters: [{ ...first, type: { ...first.type, name: 'Widget' } }],
});

const undeprecated = (method) => ({ ...method, deprecated: undefined });

/**
 * A reference was generated from the GIR file of its day. Where GTK has annotated a method anew
 * since, the row is held to the method as it was: the two getters became nullable before GTK 4.8,
 * the outputs of `get_offset` went from nullable to optional after it, and `set_popover` came to
 * take a popover. java-gtk leaves out what is deprecated, and its rows are from GTK 4.8.
 */
const AS_PUBLISHED = new Map([
  ['haskell 4 GtkMenuButton:icon-name', ['get_icon_name', withoutNullableResult]],
  ['haskell 4 GtkMenuButton:label', ['get_label', withoutNullableResult]],
  ['swift 4 gtk_popover_get_offset', ['get_offset', withNullableOutputs]],
  ...['haskell', 'swift', 'java-gtk'].map((binding) => [
    `${binding} 4 gtk_menu_button_set_popover`,
    ['set_popover', takingWidget],
  ]),
]);

function asPublished({ binding, gtk, symbol }, target) {
  const { member } = target;
  const isDeprecatedSince =
    binding === 'java-gtk' && isAtLeast(member?.deprecated?.since ?? '0', '4.10');
  const [name, restore] = isDeprecatedSince
    ? [member.name, undeprecated]
    : (AS_PUBLISHED.get(`${binding} ${gtk} ${symbol}`) ?? []);
  if (!name) return target;
  const method = isDeprecatedSince ? member : findMember(target.entry, 'method', name);
  const restored = restore(method);
  const swap = (each) => (each === method ? restored : each);
  const entry = { ...target.entry, members: target.entry.members.map(swap) };
  return { entry, member: swap(member) };
}

let library;

beforeAll(async () => {
  ({ library } = await importLibrary(['Gtk-*']));
});

function expectRow({ binding, declaration }, scope, target) {
  // The references leave out some modules' names.
  const prefixes = { python: /Gtk\./g, swift: /\b(?:GLibObject|Gdk)\./g }[binding];
  const squeezed = (text) => (prefixes ? text.replace(prefixes, '') : text).replace(/\s/g, '');
  const shown = findBinding(binding).present(scope, target);
  expect(shown.declarations?.map((tokens) => squeezed(textOf(tokens)))).toContainEqual(
    expect.stringContaining(squeezed(declaration)),
  );
}

it('reads the whole table', () => {
  expect(ROWS).toHaveLength(396 + 138);
});

it.for(ROWS)('$binding, GTK $gtk: $symbol', (row, context) => {
  if (row.gtk === '2') needGir(context, 'Gtk-2.0');
  const scope = scopeOf(library, `Gtk-${row.gtk}.0`);
  expectRow(row, scope, asPublished(row, findSymbol(scope, row.symbol)));
});
