import { describe, expect, it } from 'vitest';
import { haskell } from '../../src/bindings/haskell/index.js';
import { readerOf } from './depot.js';

const { declarations, reason, parameters, results, mention, imports } = readerOf(haskell);
const CALL = 'HasCallStack, MonadIO m';

describe('functions', () => {
  it.each([
    ['a constructor returns its own class', 'depot_crate_new', `crateNew :: (${CALL}) => m Crate`],
    [
      'an object argument is a constrained variable',
      'depot_crate_set_top_item',
      `crateSetTopItem :: (${CALL}, IsCrate a, IsItem b) => a -> Maybe b -> m ()`,
    ],
    [
      'a nullable list is only a list',
      'depot_crate_get_items',
      `crateGetItems :: (${CALL}, IsCrate a) => a -> m [Item]`,
    ],
    [
      'flags are a list',
      'depot_crate_set_care',
      `crateSetCare :: (${CALL}, IsCrate a) => a -> [Care] -> m ()`,
    ],
    [
      'outs form a tuple',
      'depot_crate_measure',
      `crateMeasure :: (${CALL}, IsCrate a) => a -> Side -> m (Size, Int32)`,
    ],
    [
      'a length and the Bool of a function that throws vanish',
      'depot_crate_load',
      `crateLoad :: (${CALL}, IsCrate a) => a -> ByteString -> m ()`,
    ],
    [
      'user data and its notifier vanish',
      'depot_crate_visit',
      `crateVisit :: (${CALL}, IsCrate a) => a -> VisitFunc -> m ()`,
    ],
    [
      'a free function has no prefix',
      'depot_open_doors',
      `openDoors :: (${CALL}) => Int32 -> m ()`,
    ],
  ])('%s', (_, symbol, expected) => {
    expect(declarations(symbol)).toEqual([expected]);
  });

  it('lists each parameter with its constraint, and outs as results', () => {
    expect(parameters('depot_crate_set_top_item')).toEqual([
      ['self', 'IsCrate a => a'],
      ['item', 'IsItem b => Maybe b'],
    ]);
    expect(results('depot_crate_measure')).toEqual([
      ['size', 'Size'],
      ['depth', 'Int32'],
    ]);
  });
});

describe('attributes', () => {
  it('makes a pointer property Maybe, and lets it be cleared', () => {
    expect(declarations('DepotCrate:lid-item')).toEqual([
      'getCrateLidItem :: (MonadIO m, IsCrate o) => o -> m (Maybe Item)',
      'setCrateLidItem :: (MonadIO m, IsCrate o, IsItem a) => o -> a -> m ()',
      'constructCrateLidItem :: (IsCrate o, MonadIO m, IsItem a) => a -> m (GValueConstruct o)',
      'clearCrateLidItem :: (MonadIO m, IsCrate o) => o -> m ()',
    ]);
  });

  it('does neither where the C accessors rule out NULL', () => {
    const shown = declarations('DepotCrate:label');
    expect(shown[0]).toBe('getCrateLabel :: (MonadIO m, IsCrate o) => o -> m Text');
    expect(shown.map((each) => each.split('Crate')[0])).toEqual(['get', 'set', 'construct']);
  });

  it('gives a construct-only property no setter', () => {
    const verbs = declarations('DepotCrate:serial').map((each) => each.split('Crate')[0]);
    expect(verbs).toEqual(['get', 'construct']);
  });

  it('sets a pointer field from a C value', () => {
    expect(declarations('DepotSize.note')).toEqual([
      'getSizeNote :: MonadIO m => Size -> m (Maybe Text)',
      'setSizeNote :: MonadIO m => Size -> CString -> m ()',
      'clearSizeNote :: MonadIO m => Size -> m ()',
    ]);
  });
});

it('connects a detailed signal before or after the default handler', () => {
  const type =
    '(IsCrate a, MonadIO m) => a -> Maybe Text -> ((?self :: a) => CrateItemAddedCallback) -> m SignalHandlerId';
  expect(declarations('DepotCrate::item-added')).toEqual([
    `onCrateItemAdded :: ${type}`,
    `afterCrateItemAdded :: ${type}`,
    'type CrateItemAddedCallback = Item -> Word32 -> IO Bool',
  ]);
});

it('declares types and constants', () => {
  expect(declarations('DepotCrate')).toEqual([
    'newtype Crate = Crate (ManagedPtr Crate)',
    'class (GObject o, IsDescendantOf Crate o) => IsCrate o',
    'toCrate :: (MonadIO m, IsCrate o) => o -> m Crate',
  ]);
  expect(declarations('DepotSize')).toContain('newZeroSize :: MonadIO m => m Size');
  expect(declarations('DEPOT_CARE_KEEP_DRY')).toEqual(['CareKeepDry :: Care']);
  expect(declarations('DepotVisitFunc')).toEqual(['type VisitFunc = Item -> IO Bool']);
  expect(declarations('DEPOT_SIGN')).toEqual(['pattern SIGN :: Text -- "$5"']);
});

it.each([
  ['depot_crate_print', /variable list/],
  ['DepotCrateClass.shake', /no virtual functions/],
  ['DepotCrateClass', /class structs/],
  ['DepotWeight', /writes Word32/],
  ['DepotSize.secret', /private/],
])('says why it lacks %s', (symbol, expected) => {
  expect(reason(symbol)).toMatch(expected);
  expect(mention(symbol)).toBeUndefined();
});

it('names symbols in prose, qualifying those of other modules', () => {
  expect(mention('depot_crate_set_label')).toBe('crateSetLabel');
  expect(mention('DepotCrate:lid-item')).toBe('#lidItem');
  expect(mention('GObject')).toBe('GObject.Object');
  expect(haskell.parameterName('type')).toBe('type_');
  expect(imports()).toContain('import qualified GI.Depot as Depot');
});
