import { expect, it } from 'vitest';
import { c } from '../../src/bindings/c/index.js';
import { scopeWith } from '../support/gir.js';
import { readerOf } from './depot.js';

const { declarations, parameters, present, mention } = readerOf(c);

it.each([
  ['says `void` for no parameters', 'depot_crate_new', 'DepotItem *depot_crate_new (void);'],
  [
    'keeps the length, and ends with the error',
    'depot_crate_load',
    'gboolean depot_crate_load (DepotCrate *self, const guint8 *data, gsize length, GError **error);',
  ],
  [
    'has variable arguments',
    'depot_crate_print',
    'void depot_crate_print (DepotCrate *self, const char *format, ...);',
  ],
  [
    'declares a callback as a pointer type',
    'DepotVisitFunc',
    'typedef gboolean (*DepotVisitFunc) (DepotItem *item, gpointer data);',
  ],
  ['declares an alias', 'DepotWeight', 'typedef guint32 DepotWeight;'],
  ['quotes a string constant', 'DEPOT_SIGN', '#define DEPOT_SIGN "$5"'],
  ['gives the value of an enum member', 'DEPOT_CARE_KEEP_DRY', 'DEPOT_CARE_KEEP_DRY = 4'],
  ['declares a field', 'DepotSize.note', 'char *note;'],
  [
    'works out the C types of a signal handler',
    'DepotCrate::item-added',
    'gboolean on_item_added (DepotCrate *self, DepotItem *item, guint index, gpointer user_data);',
  ],
  [
    'passes a pointer for what a signal handler sets',
    'DepotCrate::weigh',
    'void on_weigh (DepotCrate *self, gint *grams, gpointer user_data);',
  ],
])('%s', (_, symbol, expected) => {
  expect(declarations(symbol)[0]).toBe(expected);
});

it('shows the calls that reach a property', () => {
  expect(declarations('DepotCrate:label')).toEqual([
    'g_object_get (DepotCrate *self, "label", char **value, NULL);',
    'g_object_set (DepotCrate *self, "label", const char *value, NULL);',
  ]);
  expect(declarations('DepotCrate:serial')[1]).toMatch(/^g_object_new .*"serial", int value/);
});

it('lists every parameter, the instance and the error too', () => {
  const names = parameters('depot_crate_load').map(([name]) => name);
  expect(names).toEqual(['self', 'data', 'length', 'error']);
});

it('links a type to its entry', () => {
  const [tokens] = present('depot_crate_set_top_item').declarations;
  expect(tokens.flatMap(({ target }) => target?.name ?? [])).toEqual(['Crate', 'Item']);
});

it('writes the sizes of arrays and bit fields after the name', () => {
  const scope = scopeWith(`<record name="Grid" c:type="DemoGrid">
    <field name="cells"><array fixed-size="2"><array fixed-size="3"><type name="gint" c:type="int"/></array></array></field>
    <field name="on" bits="1"><type name="guint" c:type="guint"/></field></record>`);
  const reader = readerOf(c, scope);
  expect(reader.declarations('DemoGrid.cells')).toEqual(['int cells[2][3];']);
  expect(reader.declarations('DemoGrid.on')).toEqual(['guint on : 1;']);
});

it('mentions a function with parentheses', () => {
  expect(mention('depot_crate_seal')).toBe('depot_crate_seal()');
  expect(mention('DepotCrate::weigh')).toBe('DepotCrate::weigh');
});
