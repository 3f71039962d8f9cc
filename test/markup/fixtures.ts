import { contextOf, parseComment, renderHtml, spellMention } from '../../src/markup/index.js';
import { createLibrary, scopeOf } from '../../src/model/library.js';
import { findSymbol } from '../../src/model/symbols.js';
import { parseGir } from '../../src/gir/parse.js';
import { girText } from '../support/gir.js';

const VOID = '<return-value transfer-ownership="none"><type name="none"/></return-value>';

export const BASE = girText(
  `<class name="Widget" c:type="BaseWidget">
    <doc xml:space="preserve">A widget.

## Sizes # {#widget-sizes}

Of #DemoDial, for one.</doc>
    <method name="show" c:identifier="base_widget_show"><doc>Shows it. See [method@Widget.hide].</doc>${VOID}</method>
    <method name="hide" c:identifier="base_widget_hide">${VOID}</method>
    <property name="can-focus"><type name="gboolean"/></property>
    <glib:signal name="notify" detailed="1">${VOID}</glib:signal>
  </class>`,
  { name: 'Base' },
);

export const demoText = (version = '1.0') =>
  girText(
    `<class name="Dial" c:type="DemoDial" parent="Base.Widget" glib:type-struct="DialClass">
    <doc xml:space="preserve">A knob that turns. It has a value.

# Keys # {#dial-keys}

Arrows turn it.</doc>
    <constructor name="new" c:identifier="demo_dial_new"><return-value transfer-ownership="none"><type name="Dial" c:type="DemoDial*"/></return-value></constructor>
    <method name="turn_by" c:identifier="demo_dial_turn_by" version="1.2">
      <doc xml:space="preserve">Turns @dial, unless demo_dial_new() gave %NULL.</doc>${VOID}
      <parameters>
        <instance-parameter name="dial"><type name="Dial" c:type="DemoDial*"/></instance-parameter>
        <parameter name="n_steps"><doc>how far, see demo_init()</doc><type name="gint" c:type="int"/></parameter>
      </parameters>
    </method>
    <method name="spin" c:identifier="demo_dial_spin" introspectable="0" deprecated="1" deprecated-version="1.2">
      <doc-deprecated>Use demo_dial_turn_by().</doc-deprecated>${VOID}
    </method>
    <virtual-method name="turn_by">${VOID}</virtual-method>
    <property name="is-locked" writable="1" default-value="FALSE"><type name="gboolean"/></property>
    <glib:signal name="turned" when="last">${VOID}</glib:signal>
  </class>
  <record name="DialClass" c:type="DemoDialClass" glib:is-gtype-struct-for="Dial">
    <method name="set_skin" c:identifier="demo_dial_class_set_skin">${VOID}</method>
  </record>
  <record name="Point" c:type="DemoPoint"><field name="x"><type name="gint" c:type="int"/></field></record>
  <enumeration name="Way" c:type="DemoWay"><member name="left" value="0" c:identifier="DEMO_WAY_LEFT"/></enumeration>
  <function name="init" c:identifier="demo_init">${VOID}</function>`,
    { version, includes: [`Base-${version}`] },
  );

/** Demo 1.0 on Base 1.0, and Demo 2.0 on Base 2.0. */
export const library = createLibrary(
  [demoText(), BASE, demoText('2.0'), BASE.replace('version="1.0" c:', 'version="2.0" c:')].map(
    (text, index) => parseGir(text, `file-${index}.gir`),
  ),
  ['Demo-1.0', 'Demo-2.0'],
);

export const scope = scopeOf(library, 'Demo-1.0');

/** That of a comment on `demo_dial_turn_by`. */
export const context = contextOf(scope, findSymbol(scope, 'demo_dial_turn_by'), library);

/** HTML in which a mention is its C spelling in braces. */
export function htmlOf(text, options = {}, where = context) {
  return renderHtml(parseComment(text), where, {
    mention: (mention) => `{${spellMention(mention)}}`,
    href: ({ target }) =>
      `${target.entry.name}.html${target.member ? `#${target.member.name}` : ''}`,
    inline: true,
    ...options,
  }).html;
}
