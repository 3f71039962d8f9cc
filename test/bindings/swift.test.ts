import { expect, it } from 'vitest';
import { swift } from '../../src/bindings/swift/index.js';
import { readerOf } from './depot.js';

const { declarations, reason, parameters, mention, imports } = readerOf(swift);
const FLAGS = 'flags: ConnectFlags = ConnectFlags(0)';

it.each([
  ['makes `new` an initialiser', 'depot_crate_new', ['init()']],
  [
    'makes a named constructor an initialiser and a factory',
    'depot_crate_new_with_label',
    [
      'init(label: UnsafePointer<CChar>!)',
      'static func newWith(label: UnsafePointer<CChar>!) -> Item!',
    ],
  ],
  [
    'drops the first label from the name, and adds an overload for nil',
    'depot_crate_set_top_item',
    [
      'func setTop<ItemT>(item: ItemT?) where ItemT : ItemProtocol',
      'func setTop(item: ItemRef? = nil)',
    ],
  ],
  [
    'adds a variable to a getter',
    'depot_crate_get_items',
    ['func getItems() -> GLib.ListRef!', 'var items: GLib.ListRef! { get }'],
  ],
  ['makes an `is_` method a variable alone', 'depot_crate_is_empty', ['var isEmpty: Bool { get }']],
  ['takes flags as an option set', 'depot_crate_set_care', ['func set(care: Care)']],
  [
    'keeps outs as pointers, and makes a preposition the label',
    'depot_crate_measure',
    [
      'func measure<SizeT>(for side: DepotSide, size: SizeT, depth: UnsafeMutablePointer<gint>! = nil) where SizeT : SizeProtocol',
    ],
  ],
  [
    'keeps lengths, and throws',
    'depot_crate_load',
    ['func load(data: UnsafePointer<guint8>!, length: Int) throws -> Bool'],
  ],
  [
    'keeps C callbacks with their user data',
    'depot_crate_visit',
    ['func visit(func: DepotVisitFunc?, data: gpointer! = nil, destroy: GDestroyNotify?)'],
  ],
  ['has free functions', 'depot_open_doors', ['func openDoors(count: Int)']],
  [
    'declares a class, a protocol and a reference',
    'DepotCrate',
    [
      'class Crate: Item, CrateProtocol',
      'protocol CrateProtocol: ItemProtocol, StackableProtocol',
      'struct CrateRef: CrateProtocol, GWeakCapturing',
    ],
  ],
  ['aliases an enum', 'DepotSide', ['typealias Side = DepotSide']],
  ['quotes a keyword', 'DEPOT_SIDE_LEFT', ['static let `left` = DEPOT_SIDE_LEFT']],
  [
    'starts no name with a digit',
    'DEPOT_SIDE_2ND_TOP',
    ['static let _2ndTop = DEPOT_SIDE_2ND_TOP'],
  ],
  ['declares flags', 'DepotCare', ['struct Care: OptionSet']],
  ['keeps the C type of a field', 'DepotSize.width', ['var width: gint { get set }']],
  [
    'gives a signal a typed handler',
    'DepotCrate::item-added',
    [
      `func onItemAdded(${FLAGS}, handler: @escaping (_ unownedSelf: CrateRef, _ item: ItemRef, _ index: UInt) -> Bool) -> Int`,
      'static var itemAddedSignal: CrateSignalName { get }',
    ],
  ],
  [
    'shows a property as its variable and its notification',
    'DepotCrate:label',
    [
      'var label: String! { get nonmutating set }',
      `func onNotifyLabel(${FLAGS}, handler: @escaping (_ unownedSelf: CrateRef, _ pspec: ParamSpecRef) -> Void) -> Int`,
    ],
  ],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)).toEqual(expected);
});

it('has no variable for a property without a getter', () => {
  expect(declarations('DepotCrate:lid-item')[0]).toMatch(/^case lidItem = "lid-item"/);
});

it('has no handler for a signal with an out parameter', () => {
  expect(declarations('DepotCrate::weigh')).toEqual([
    expect.stringMatching(/^static var weighSignal: CrateSignalName/),
  ]);
});

it.each([
  ['depot_crate_print', /variable list/],
  ['depot_crate_count', /can call depot_crate_count\(\) itself/],
  ['DepotCrateClass.shake', /no virtual functions/],
])('says why it lacks %s', (symbol, expected) => {
  expect(reason(symbol)).toMatch(expected);
});

it('lists an object parameter by its protocol', () => {
  expect(parameters('depot_crate_set_top_item')).toEqual([['item', 'ItemProtocol?']]);
});

it('names symbols in prose by their labels', () => {
  expect(mention('depot_crate_set_label')).toBe('Crate.set(label:)');
  expect(mention('depot_open_doors')).toBe('openDoors(count:)');
  expect(mention('DEPOT_SIDE_LEFT')).toBe('Side.left');
  expect(mention('GObject')).toBe('GLibObject.Object');
  expect(imports()).toEqual(['import Depot']);
});
