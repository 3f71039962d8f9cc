import { expect, it } from 'vitest';
import { python } from '../../src/bindings/python/index.js';
import { scopeWith } from '../support/gir.js';
import { readerOf } from './depot.js';

const { declarations, reason, parameters, results, mention, imports } = readerOf(python);

it.each([
  [
    'makes a constructor a class method that returns its class',
    'depot_crate_new_with_label',
    'classmethod new_with_label(label: str) -> Depot.Crate',
  ],
  [
    'lets a last nullable argument be left out',
    'depot_crate_set_top_item',
    'set_top_item(item: Depot.Item | None = None) -> None',
  ],
  [
    'returns outs as a tuple',
    'depot_crate_measure',
    'measure(for_side: Depot.Side) -> tuple[Depot.Size, int]',
  ],
  ['hides a length, and keeps the boolean', 'depot_crate_load', 'load(data: bytes) -> bool'],
  [
    'keeps user data, and hides the notifier',
    'depot_crate_visit',
    'visit(func: Depot.VisitFunc, *data: Any) -> None',
  ],
  ['returns an empty list for NULL', 'depot_crate_get_items', 'get_items() -> list[Depot.Item]'],
  [
    'prefixes a virtual function',
    'DepotCrateClass.shake',
    'def do_shake(self, times: int) -> None',
  ],
  ['reaches a property through `props`', 'DepotCrate:lid-item', 'props.lid_item: Depot.Item'],
  ['lists the bases of a class', 'DepotCrate', 'class Crate(Depot.Item, Depot.Stackable)'],
  ['types a constant', 'DEPOT_SIGN', 'SIGN: str = "$5"'],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)).toEqual([expected]);
});

it('shows how to connect to a signal, and its handler', () => {
  expect(declarations('DepotCrate::item-added')).toEqual([
    'connect("item-added", on_item_added, *user_data) -> int',
    'def on_item_added(crate: Depot.Crate, item: Depot.Item, index: int, *user_data: Any) -> bool',
  ]);
});

it('moves outs from the parameters to the results', () => {
  expect(parameters('depot_crate_measure')).toEqual([['for_side', 'Depot.Side']]);
  expect(results('depot_crate_measure').map(([name]) => name)).toEqual(['size', 'depth']);
});

it.each([
  ['depot_crate_print', /variable list/],
  ['DepotWeight', /use int/],
  ['DepotSize.secret', /private/],
])('says why it lacks %s', (symbol, why) => {
  expect(reason(symbol)).toMatch(why);
  expect(mention(symbol)).toBeUndefined();
});

it('mentions a name that starts with a digit by the only way to reach it', () => {
  expect(mention('DEPOT_SIDE_LEFT')).toBe('Depot.Side.LEFT');
  expect(mention('DEPOT_SIDE_2ND_TOP')).toBe('getattr(Depot.Side, "2ND_TOP")');
});

it('applies `shadows`, and escapes keywords', () => {
  const reader = readerOf(
    python,
    scopeWith(`<function name="import" c:identifier="demo_import" shadowed-by="import_full"/>
      <function name="import_full" c:identifier="demo_import_full" shadows="import"><parameters>
        <parameter name="from" nullable="1"><type name="utf8"/></parameter>
        <parameter name="to"><type name="gint"/></parameter></parameters></function>`),
  );
  expect(reader.declarations('demo_import_full')).toEqual([
    'import_(from_: str | None, to: int) -> None',
  ]);
  expect(reader.reason('demo_import')).toMatch(/import_full/);
});

it('never returns None for a number, whatever the file says', () => {
  const scope = scopeWith(`<function name="size" c:identifier="demo_size"><parameters>
    <parameter name="width" direction="out" nullable="1"><type name="gint"/></parameter>
    <parameter name="unit" direction="out" nullable="1"><type name="utf8"/></parameter></parameters></function>`);
  expect(readerOf(python, scope).declarations('demo_size')).toEqual([
    'size() -> tuple[int, str | None]',
  ]);
});

it('asks for the version before importing', () => {
  expect(imports()).toEqual([
    'import gi',
    'gi.require_version("Depot", "1.0")',
    'from gi.repository import Depot',
  ]);
});
