import { expect, it } from 'vitest';
import { javaGtk } from '../../src/bindings/java-gtk/index.js';
import { readerOf } from './depot.js';

const { declarations, reason, mention } = readerOf(javaGtk);

it.each([
  ['makes `new` a constructor', 'depot_crate_new', ['public Crate()']],
  [
    'appends the class to other constructors, and overloads text',
    'depot_crate_new_with_label',
    [
      'public static Crate newWithLabelCrate(@Nonnull Str label)',
      'public static Crate newWithLabelCrate(String label)',
    ],
  ],
  [
    'takes enums as int and outs as wrappers, under their C names',
    'depot_crate_measure',
    ['public void measure(int for_side, @Nonnull Size size, @Nullable Int depth)'],
  ],
  [
    'keeps user data and its notifier',
    'depot_crate_visit',
    [
      'public void visit(Crate.OnVisitFunc func, @Nullable Pointer data, Crate.OnDestroyNotify destroy)',
    ],
  ],
  ['has untyped lists', 'depot_crate_get_items', ['public List getItems()']],
  [
    'reaches an interface through a method',
    'DepotCrate',
    ['public class Crate extends Item', 'public Stackable asStackable()'],
  ],
  ['makes enum members constants', 'DEPOT_CARE_KEEP_DRY', ['int KEEP_DRY = 4']],
  ['declares a text constant', 'DEPOT_SIGN', ['String SIGN = "$5"']],
  [
    'reads and writes a field',
    'DepotSize.width',
    ['public int getFieldWidth()', 'public void setFieldWidth(int width)'],
  ],
  [
    'connects a signal',
    'DepotCrate::item-added',
    [
      'public SignalHandler onItemAdded(Crate.OnItemAdded signal)',
      'public interface OnItemAdded { boolean onItemAdded(@Nonnull Item item, int index); }',
    ],
  ],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)).toEqual(expected);
});

it.each([
  ['depot_crate_load', /no Java type for const guint8\*/],
  ['depot_crate_seal', /deprecated/],
  ['DepotCrate:label', /no property API/],
  ['DEPOT_MOST', /does not fit an int/],
])('says why it lacks %s', (symbol, expected) => {
  expect(reason(symbol)).toMatch(expected);
});

it('names symbols in prose with their class', () => {
  expect(mention('depot_crate_set_label')).toBe('Crate.setLabel()');
  expect(mention('depot_open_doors')).toBe('Depot.openDoors()');
  expect(mention('DEPOT_SIGN')).toBe('DepotConstants.SIGN');
});
