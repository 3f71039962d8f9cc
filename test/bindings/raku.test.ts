import { expect, it } from 'vitest';
import { raku } from '../../src/bindings/raku/index.js';
import { readerOf } from './depot.js';

const { declarations, reason, parameters, mention } = readerOf(raku);

it.each([
  ['adds the class to `new`', 'depot_crate_new', 'method new-crate ( --> Gnome::Depot::Crate )'],
  [
    'does not coerce text',
    'depot_crate_new_with_label',
    'method new-with-label ( Str $label --> Gnome::Depot::Crate )',
  ],
  ['coerces an object', 'depot_crate_set_top_item', 'method set-top-item ( N-Object() $item )'],
  [
    'coerces neither an enum nor a record, and takes an array for an integer out',
    'depot_crate_measure',
    'method measure ( DepotSide $for-side, N-Object $size, Array[Int] $depth )',
  ],
  ['takes flags as a number', 'depot_crate_set_care', 'method set-care ( UInt $care )'],
  [
    'keeps lengths, and takes the error as an argument',
    'depot_crate_load',
    'method load ( Array[Int] $data, Int() $length, CArray[N-Error] $err --> Bool )',
  ],
  [
    'takes routines as callbacks',
    'depot_crate_visit',
    'method visit ( DepotVisitFunc &func, gpointer $data, GDestroyNotify &destroy )',
  ],
  [
    'gives a callback native types',
    'DepotVisitFunc',
    ':( N-Object $item, gpointer $data --> gboolean )',
  ],
  [
    'declares a class with its roles',
    'DepotCrate',
    'class Gnome::Depot::Crate is Gnome::Depot::Item does Gnome::Depot::R-Stackable',
  ],
  ['declares a field', 'DepotSize.width', 'has gint $.width'],
  ['keeps the C name of an enum member', 'DEPOT_SIDE_LEFT', 'DEPOT_SIDE_LEFT => 0'],
  ['escapes what Raku would interpolate', 'DEPOT_SIGN', 'constant DEPOT_SIGN = "\\$5"'],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)[0]).toBe(expected);
});

it('shows a signal as a handler, and how to register it', () => {
  expect(declarations('DepotCrate::item-added')).toEqual([
    expect.stringMatching(/^method handler \( N-Object \$item, guint \$index, .* --> gboolean \)$/),
    '.register-signal( $handler-object, "handler", "item-added" )',
  ]);
});

it.each([
  ['DepotCrate:label', /no property API/],
  ['DepotCrateClass', /class structs/],
  ['DepotCrateClass.shake', /no virtual functions/],
])('says why it lacks %s', (symbol, expected) => {
  expect(reason(symbol)).toMatch(expected);
});

it('names parameters with their sigil, in the list and in prose', () => {
  expect(parameters('depot_crate_measure')[0]).toEqual(['$for-side', 'DepotSide']);
  expect(raku.parameterName('for_side')).toBe('$for-side');
  expect(raku.parameterName('point_1')).toBe('$point1');
  expect(mention('depot_crate_set_label')).toBe('Crate.set-label()');
});
