import { expect, it } from 'vitest';
import { vala } from '../../src/bindings/vala/index.js';
import { scopeWith } from '../support/gir.js';
import { readerOf } from './depot.js';

const { declarations, reason, mention } = readerOf(vala);

it.each([
  ['names a constructor', 'depot_crate_new_with_label', 'public Crate.with_label (string label);'],
  ['marks a borrowed result', 'depot_crate_get_label', 'public unowned string get_label ();'],
  [
    'keeps outs as parameters',
    'depot_crate_measure',
    'public void measure (Depot.Side for_side, out Depot.Size size, out int depth);',
  ],
  ['throws', 'depot_crate_load', 'public bool load (uint8[] data) throws GLib.Error;'],
  ['owns a kept callback', 'depot_crate_visit', 'public void visit (owned Depot.VisitFunc func);'],
  ['has delegates', 'DepotVisitFunc', 'public delegate bool VisitFunc (Depot.Item item);'],
  [
    'makes an interface abstract',
    'DepotStackableInterface.settle',
    'public abstract void settle ();',
  ],
  ['borrows through a C getter', 'DepotCrate:label', 'public string label { get; set; }'],
  [
    'owns what g_object_get returns',
    'DepotCrate:lid-item',
    'public Depot.Item lid_item { owned get; set; }',
  ],
  ['has construct-only properties', 'DepotCrate:serial', 'public int serial { get; construct; }'],
  ['escapes a leading digit', 'DEPOT_SIDE_2ND_TOP', '@2ND_TOP'],
  ['lists the bases of a class', 'DepotCrate', 'public class Crate : Depot.Item, Depot.Stackable'],
  ['calls GObject GLib', 'DepotItem', 'public abstract class Item : GLib.Object'],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)).toEqual([expected]);
});

it('folds a method and a virtual function into the signal of their name', () => {
  const parameter = (name) =>
    `<parameters><parameter name="${name}"><type name="gint"/></parameter></parameters>`;
  const reader = readerOf(
    vala,
    scopeWith(`<class name="Bell" c:type="DemoBell">
      <method name="ring" c:identifier="demo_bell_ring">${parameter('times')}</method>
      <virtual-method name="ring">${parameter('n')}</virtual-method>
      <glib:signal name="ring">${parameter('object')}</glib:signal></class>`),
  );
  for (const symbol of ['demo_bell_ring', 'DemoBellClass.ring', 'DemoBell::ring']) {
    expect(reader.declarations(symbol)).toEqual(['public virtual signal void ring (int times);']);
  }
});

it('hides how `valac` passes a type parameter', () => {
  const parts = ['g_type', 'g_dup_func', 'g_destroy_func', 'item_type'];
  const each = (tag) =>
    parts.map((name) => `<${tag} name="${name}"><type name="GType"/></${tag}>`).join('');
  const reader = readerOf(
    vala,
    scopeWith(`<class name="Bag" c:type="DemoBag">${each('property')}
    <constructor name="new" c:identifier="demo_bag_new"><parameters>${each('parameter')}</parameters></constructor></class>`),
  );
  expect(reader.declarations('DemoBag')).toEqual(['public class Bag<G>']);
  expect(reader.declarations('demo_bag_new')).toEqual(['public Bag (GLib.Type item_type);']);
  expect(reader.reason('DemoBag:g-type')).toMatch(/type parameter/);
});

it('lacks what `vapigen` skips, and class structs', () => {
  expect(reason('depot_crate_print')).toMatch(/not introspectable/);
  expect(reason('DepotCrateClass')).toMatch(/belong to Crate/);
});

it('does not guess at the hand-written binding of GLib', () => {
  expect(reason('GDestroyNotify')).toMatch(/by hand/);
});

it('mentions members by their full names', () => {
  expect(mention('depot_crate_new_with_label')).toBe('Depot.Crate.with_label ()');
  expect(mention('DepotCrate:lid-item')).toBe('Depot.Crate.lid_item');
});
