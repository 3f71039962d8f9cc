import { expect, it } from 'vitest';
import { rust } from '../../src/bindings/rust/index.js';
import { scopeWith } from '../support/gir.js';
import { depotOnGtk, readerOf } from './depot.js';

const { declarations, reason, mention } = readerOf(rust);

it.each([
  ['drops `new_`', 'depot_crate_new_with_label', 'pub fn with_label(label: &str) -> Crate'],
  ['drops `get_`', 'depot_crate_get_label', 'pub fn label(&self) -> glib::GString'],
  [
    'takes any subtype of a type that has some',
    'depot_crate_set_top_item',
    'pub fn set_top_item(&self, item: Option<&impl IsA<Item>>)',
  ],
  ['returns a list as a Vec', 'depot_crate_get_items', 'pub fn items(&self) -> Vec<Item>'],
  [
    'returns outs as a tuple',
    'depot_crate_measure',
    'pub fn measure(&self, for_side: Side) -> (Size, i32)',
  ],
  [
    'turns a boolean and an error into a Result',
    'depot_crate_load',
    'pub fn load(&self, data: &[u8]) -> Result<(), glib::Error>',
  ],
  [
    'takes a closure',
    'depot_crate_visit',
    "pub fn visit<P: Fn(&Item) -> bool + 'static>(&self, func: P)",
  ],
  [
    'connects to a detailed signal',
    'DepotCrate::item-added',
    "pub fn connect_item_added<F: Fn(&Self, &Item, u32) -> bool + 'static>(&self, detail: Option<&str>, f: F) -> SignalHandlerId",
  ],
  ['writes an enum member in Pascal case', 'DEPOT_SIDE_LEFT', 'Side::Left'],
  ['writes a flag in capitals', 'DEPOT_CARE_KEEP_DRY', 'Care::KEEP_DRY'],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)).toEqual([expected]);
});

it('gives a property accessors, a notification and a builder method', () => {
  expect(declarations('DepotCrate:lid-item')).toEqual([
    'pub fn lid_item(&self) -> Option<Item>',
    'pub fn set_lid_item(&self, lid_item: Option<&impl IsA<Item>>)',
    "pub fn connect_lid_item_notify<F: Fn(&Self) + 'static>(&self, f: F) -> SignalHandlerId",
    'pub fn lid_item(self, lid_item: &impl IsA<Item>) -> Self  // in CrateBuilder',
  ]);
});

it.each([
  ['get_modal', 'is_modal'],
  ['get_has_arrow', 'has_arrow'],
  ['get_can_focus', 'can_focus'],
  ['get_use_underline', 'uses_underline'],
  ['get_always_show_arrow', 'must_always_show_arrow'],
  ['get_visible', 'get_visible'],
])('calls the boolean %s %s, in a trait for an interface', (name, expected) => {
  const getter = (own) =>
    `<method name="${own}" c:identifier="${own}"><return-value><type name="gboolean"/></return-value></method>`;
  const scope = scopeWith(
    `<interface name="Lamp">${getter(name)}${getter('is_visible')}</interface>`,
  );
  expect(readerOf(rust, scope).declarations(name)).toEqual([
    `fn ${expected}(&self) -> bool  // in LampExt`,
  ]);
});

it.each([
  ['depot_crate_print', /variable list/],
  ['DepotCrateClass.shake', /no CrateImpl/],
  ['DepotCrate::weigh', /out parameters/],
  ['DEPOT_MOST', /strings/],
  ['DepotSize.width', /fields/],
  ['GDestroyNotify', /by hand/],
])('says why it lacks %s', (symbol, why) => {
  expect(reason(symbol)).toMatch(why);
});

it('invents nothing for a library that builds on GTK 2', () => {
  expect(readerOf(rust, depotOnGtk('2.0')).reason('depot_crate_new')).toMatch(/not GTK 2/);
});

it('mentions members by their paths', () => {
  expect(mention('depot_crate_get_label')).toBe('Crate::label()');
  expect(mention('depot_open_doors')).toBe('depot::open_doors()');
});
