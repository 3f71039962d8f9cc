import { expect, it } from 'vitest';
import { java } from '../../src/bindings/java/index.js';
import { scopeWith } from '../support/gir.js';
import { readerOf } from './depot.js';

const { declarations, reason, parameters, mention, imports } = readerOf(java);

it.each([
  ['makes `new` a constructor', 'depot_crate_new', ['public Crate()']],
  [
    'drops `new_` from other constructors, which return what C declares',
    'depot_crate_new_with_label',
    ['public static Item withLabel(String label)'],
  ],
  ['has generic lists', 'depot_crate_get_items', ['public @Nullable List<Item> getItems()']],
  [
    'takes flags as a set, or one by one',
    'depot_crate_set_care',
    ['public void setCare(Set<Care> care)', 'public void setCare(Care... care)'],
  ],
  [
    'wraps a primitive out, but not a struct that the caller allocates',
    'depot_crate_measure',
    ['public void measure(Side forSide, Size size, @Nullable Out<Integer> depth)'],
  ],
  [
    'drops lengths, and throws',
    'depot_crate_load',
    ['public boolean load(@Nullable byte[] data) throws GErrorException'],
  ],
  [
    'drops user data and its notifier',
    'depot_crate_visit',
    ['public void visit(@Nullable VisitFunc func)'],
  ],
  [
    'passes on a variable list of arguments',
    'depot_crate_print',
    ['public void print(String format, Object... varargs)'],
  ],
  ['protects a virtual function', 'DepotCrateClass.shake', ['protected void shake(int times)']],
  ['declares a class', 'DepotCrate', ['public class Crate extends Item implements Stackable']],
  ['declares an abstract class', 'DepotItem', ['public abstract class Item extends GObject']],
  ['wraps the value of an alias', 'DepotWeight', ['public class Weight extends Alias<Integer>']],
  [
    'declares a callback',
    'DepotVisitFunc',
    ['public interface VisitFunc { boolean run(Item item); }'],
  ],
  ['starts no name with a digit', 'DEPOT_SIDE_2ND_TOP', ['_2ND_TOP(1)']],
  ['keeps the bits of an unsigned constant', 'DEPOT_MOST', ['public static final int MOST = -1']],
  [
    'reads and writes a field',
    'DepotSize.width',
    ['public int readWidth()', 'public void writeWidth(int width)'],
  ],
  [
    'sets a property in the builder',
    'DepotCrate:lid-item',
    [
      'public B setLidItem(Item lidItem) // in Crate.Builder',
      'getProperty("lid-item") // gives Item',
    ],
  ],
  [
    'connects and emits a detailed signal',
    'DepotCrate::item-added',
    [
      'public SignalConnection<ItemAddedCallback> onItemAdded(@Nullable String detail, ItemAddedCallback handler)',
      'public interface ItemAddedCallback { boolean run(@Nullable Item item, int index); }',
      'public boolean emitItemAdded(@Nullable String detail, @Nullable Item item, int index)',
    ],
  ],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)).toEqual(expected);
});

it("lacks an interface's virtual function that no method calls", () => {
  expect(reason('DepotStackableInterface.settle')).toMatch(/only if a method calls it/);
});

it('renames a method that would clash, in that library alone', () => {
  const body = `<class name="MenuButton"><method name="get_direction" c:identifier="get"/></class>`;
  const nameIn = (name) => readerOf(java, scopeWith(body, { name, version: '4.0' })).mention('get');
  expect(nameIn('Gtk')).toBe('MenuButton.getArrowDirection()');
  expect(nameIn('Other')).toBe('MenuButton.getDirection()');
});

it('lists only the parameters that Java passes', () => {
  expect(parameters('depot_crate_load')).toEqual([['data', '@Nullable byte[]']]);
});

it('names symbols in prose with their class', () => {
  expect(mention('depot_crate_new')).toBe('new Crate()');
  expect(mention('depot_open_doors')).toBe('Depot.openDoors()');
  expect(mention('DEPOT_SIDE_LEFT')).toBe('Side.LEFT');
  expect(java.parameterName('default')).toBe('default_');
});

it('imports a published library, and says so of any other', () => {
  const gtk = scopeWith('', { name: 'Gtk', version: '4.0' });
  expect(readerOf(java, gtk).imports()).toEqual(['import org.gnome.gtk.*;']);
  expect(imports()).toEqual([expect.stringMatching(/^\/\/ java-gi does not publish/)]);
});
