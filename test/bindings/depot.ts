import { textOf } from '../../src/bindings/tokens.js';
import { scopeOf } from '../../src/model/library.js';
import { findSymbol } from '../../src/model/symbols.js';
import { girText, libraryOf } from '../support/gir.js';

const type = (name, cType = name) => `<type name="${name}" c:type="${cType}"/>`;
const own = (name, stars = '*') => type(name, `Depot${name}${stars}`);
const param = (name, body, more = '') => `<parameter name="${name}" ${more}>${body}</parameter>`;
const gives = (body, more = '') => `<return-value ${more}>${body}</return-value>`;

const TEXT = type('utf8', 'const char*');
const INT = type('gint', 'int');
const BOOL = type('gboolean');
const DATA = type('gpointer');

function callable(tag, prefix, name, parameters = [], returns = '', more = '') {
  const identifier = prefix ? `c:identifier="${prefix}_${name}"` : '';
  return `<${tag} name="${name}" ${identifier} ${more}>${returns}<parameters>${parameters.join('')}</parameters></${tag}>`;
}

const method = (...rest) => callable('method', 'depot_crate', ...rest);
const constructor = (name, parameters) =>
  callable('constructor', 'depot_crate', name, parameters, gives(own('Item')));

const GLIB = girText(
  `<record name="List" c:type="GList"/>
   ${callable('callback', '', 'DestroyNotify', [param('data', DATA)], '', 'c:type="GDestroyNotify"')}`,
  { name: 'GLib', version: '2.0' },
);

const GOBJECT = girText('<class name="Object" c:type="GObject"/>', {
  name: 'GObject',
  version: '2.0',
  includes: ['GLib-2.0'],
}).replace('c:identifier-prefixes="GObject"', 'c:identifier-prefixes="G"');

const BODY = `
<alias name="Weight" c:type="DepotWeight">${type('guint32')}</alias>
<constant name="MOST" value="4294967295" c:type="DEPOT_MOST">${type('guint')}</constant>
<constant name="SIGN" value="$5" c:type="DEPOT_SIGN">${type('utf8', 'gchar*')}</constant>
<enumeration name="Side" c:type="DepotSide">
  <member name="left" value="0" c:identifier="DEPOT_SIDE_LEFT"/>
  <member name="2nd_top" value="1" c:identifier="DEPOT_SIDE_2ND_TOP"/>
</enumeration>
<bitfield name="Care" c:type="DepotCare"><member name="keep_dry" value="4" c:identifier="DEPOT_CARE_KEEP_DRY"/></bitfield>
${callable('callback', '', 'VisitFunc', [param('item', own('Item')), param('data', DATA, 'closure="1"')], gives(BOOL), 'c:type="DepotVisitFunc"')}
<record name="Size" c:type="DepotSize" glib:type-name="DepotSize" glib:get-type="depot_size_get_type">
  <field name="width" writable="1">${INT}</field>
  <field name="note" writable="1">${type('utf8', 'char*')}</field>
  <field name="secret" private="1">${INT}</field>
</record>
<interface name="Stackable" c:type="DepotStackable" glib:type-struct="StackableInterface">
  ${callable('virtual-method', '', 'settle')}
</interface>
<class name="Item" c:type="DepotItem" parent="GObject.Object" abstract="1"/>
<class name="Crate" c:type="DepotCrate" parent="Item" glib:type-struct="CrateClass">
  <implements name="Stackable"/>
  ${constructor('new')}
  ${constructor('new_with_label', [param('label', TEXT)])}
  ${callable('function', 'depot_crate', 'count', [], gives(INT))}
  ${method('get_label', [], gives(TEXT))}
  ${method('set_label', [param('label', TEXT)])}
  ${method('is_empty', [], gives(BOOL))}
  ${method('set_top_item', [param('item', own('Item'), 'nullable="1"')])}
  ${method('get_items', [], gives(`<type name="GLib.List" c:type="GList*">${type('Item')}</type>`, 'nullable="1"'))}
  ${method('set_care', [param('care', own('Care', ''))])}
  ${method('measure', [
    param('for_side', own('Side', '')),
    param('size', own('Size'), 'direction="out" caller-allocates="1"'),
    param('depth', type('gint', 'int*'), 'direction="out" optional="1"'),
  ])}
  ${method(
    'load',
    [
      param(
        'data',
        `<array length="1" zero-terminated="0" c:type="const guint8*">${type('guint8')}</array>`,
      ),
      param('length', type('gsize')),
    ],
    gives(BOOL),
    'throws="1"',
  )}
  ${method('visit', [
    param('func', own('VisitFunc', ''), 'scope="notified" closure="1" destroy="2"'),
    param('data', DATA, 'nullable="1"'),
    param('destroy', type('GLib.DestroyNotify', 'GDestroyNotify')),
  ])}
  ${method('print', [param('format', TEXT), param('...', '<varargs/>')], '', 'introspectable="0"')}
  ${method('seal', [], '', 'deprecated="1"')}
  ${callable('virtual-method', '', 'shake', [param('times', INT)])}
  <property name="label" writable="1">${type('utf8', 'gchar*')}</property>
  <property name="lid-item" writable="1"><type name="Item"/></property>
  <property name="serial" writable="1" construct-only="1">${INT}</property>
  ${callable('glib:signal', '', 'item-added', [param('item', '<type name="Item"/>'), param('index', type('guint'))], gives(BOOL), 'detailed="1"')}
  ${callable('glib:signal', '', 'weigh', [param('grams', '<type name="gint"/>', 'direction="out"')])}
</class>
<record name="CrateClass" c:type="DepotCrateClass" glib:is-gtype-struct-for="Crate"/>
${callable('function', 'depot', 'open_doors', [param('count', INT)])}`;

function depotOn(includes, ...more) {
  const depot = girText(BODY, { name: 'Depot', includes });
  return scopeOf(libraryOf(depot, GOBJECT, GLIB, ...more), 'Depot-1.0');
}

/** A small library with a symbol of each kind, as `g-ir-scanner` would describe it. */
export const DEPOT = depotOn(['GObject-2.0']);

/** The same library, built on a version of GTK. */
export function depotOnGtk(version) {
  return depotOn(['GObject-2.0', `Gtk-${version}`], girText('', { name: 'Gtk', version }));
}

/** What a binding shows for the library's symbols, as text. */
export function readerOf(binding, scope = DEPOT) {
  const present = (symbol) => binding.present(scope, findSymbol(scope, symbol));
  const slots = (list) => list.map(({ name, type }) => [name, textOf(type)]);
  return {
    present,
    declarations: (symbol) => present(symbol).declarations?.map(textOf),
    reason: (symbol) => present(symbol).reason,
    parameters: (symbol) => slots(present(symbol).parameters),
    results: (symbol) => slots(present(symbol).results),
    mention: (symbol) => binding.mention(scope, findSymbol(scope, symbol)),
    imports: () => binding.imports(scope).map(textOf),
  };
}
