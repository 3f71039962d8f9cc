import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.js';
import { DIRECT_IMPORTER } from '../../src/gir/load.js';
import { GirdocError } from '../../src/model/diagnostics.js';
import { misstatedGir, propertyRuns } from '../support/damage.js';
import { girText, libraryOf } from '../support/gir.js';
import { faultsOf } from '../support/presentations.js';
import { SHOP } from '../support/shop.js';

function scopeOfText(text) {
  const library = libraryOf(text);
  DIRECT_IMPORTER.check(library);
  return [...library.scopes.values()][0];
}

/** What someone might write by hand: no C types, no return values, and names that mean something. */
const ODD = `
<constant name="" value=""/>
<constant name="__proto__" value="1"><array><type name="Lost"/></array></constant>
<alias name="Nothing"><type name="none"/></alias>
<enumeration name="_"><member name=""/><member name="__" value="x"/><function name="new"/></enumeration>
<callback name="Again"><return-value><type name="Again"/></return-value>
  <parameters><parameter name="next"><type name="Again"/></parameter></parameters></callback>
<interface name="Loop"><prerequisite name="Lost"/><constructor name="new"/><field name="f"/></interface>
<union name="constructor">
  <field name="all"><array fixed-size="4000000000"><type name="gint"/></array></field>
  <field name="stars"><type name="gint" c:type="***"/></field>
  <field name="blank"><type name="gint" c:type=""/></field>
  <field name="hook"><callback name="hook" throws="1"/></field>
  <property name="toString"/><glib:signal name="-"/>
</union>
<class name="hasOwnProperty" parent="Other.Lost">
  <implements name="_"/>
  <constructor name="new_with_" c:identifier="with"><parameters><parameter/></parameters></constructor>
  <method name="get_"/><method name="set_"/><method name="is_"/>
  <method name="take"><parameters>
    <parameter name="for_" direction="inout"><array length="9"><array><type name="Nothing"/></array></array></parameter>
    <parameter name="map" direction="out"><type name="GLib.HashTable"/></parameter>
    <parameter name="again" closure="7" destroy="7"><type name="Again"/></parameter>
  </parameters></method>
  <virtual-method name="gone" invoker="lost"/>
  <property name="neither" readable="0"><type name="gint"/></property>
  <constant name="INNER" value="1"><type name="gint"/></constant>
</class>
<function name="moved" moved-to="Lost.place"/>`;

describe.each(BINDINGS)('$id', (binding) => {
  it('presents every element of GIR', () => {
    expect(faultsOf(binding, scopeOfText(SHOP))).toEqual([]);
  });

  it('presents a file with odd names and missing parts', () => {
    expect(faultsOf(binding, scopeOfText(girText(ODD)))).toEqual([]);
  });
});

function loadable(text) {
  try {
    return scopeOfText(text);
  } catch (error) {
    if (error instanceof GirdocError) return undefined;
    throw error;
  }
}

it('presents any file that loads, in every language', () => {
  const property = fc.property(misstatedGir, (text) => {
    const scope = loadable(text);
    fc.pre(scope !== undefined);
    const faults = BINDINGS.flatMap((each) => faultsOf(each, scope).map((f) => `${each.id} ${f}`));
    expect(faults).toEqual([]);
  });
  fc.assert(property, propertyRuns(100));
});
