import { describe, expect, it } from 'vitest';
import { parseGir } from '../../src/gir/parse.js';
import { itemOf } from '../../src/model/entries.js';
import { symbolsOf } from '../../src/model/symbols.js';
import { girText } from '../support/gir.js';
import { SHOP } from '../support/shop.js';

const shop = parseGir(SHOP, 'Shop-1.0.gir');
const item = (symbol, namespace = shop) => itemOf(symbolsOf(namespace).get(symbol));
const parse = (body) => parseGir(girText(body), 'Demo-1.0.gir');

describe('the importer', () => {
  it('gives every symbol its C spelling and its kind', () => {
    const kinds = [...symbolsOf(shop)].map(
      ([symbol, target]) => `${itemOf(target).kind} ${symbol}`,
    );
    expect(kinds).toEqual([
      'alias ShopPrice',
      'constant SHOP_AGENT',
      'constant SHOP_MOST',
      'constant SHOP_GAP',
      'section intro',
      'enum ShopError',
      'member SHOP_ERROR_CLOSED',
      'function shop_error_quark',
      'flags ShopWrap',
      'member SHOP_WRAP_BOW',
      'callback ShopVisit',
      'interface ShopSellable',
      'class ShopThing',
      'class ShopCart',
      'constructor shop_cart_new',
      'method shop_cart_list',
      'method shop_cart_visit_full',
      'method shop_cart_get_total',
      'vfunc ShopCartClass.emptied',
      'property ShopCart:total',
      'signal ShopCart::item-added',
      'record ShopCartClass',
      'union ShopTag',
      'field ShopTag.code',
      'macro SHOP_CART',
    ]);
  });

  it('keeps values as written', () => {
    expect(['SHOP_AGENT', 'SHOP_MOST', 'SHOP_GAP'].map((symbol) => item(symbol).value)).toEqual([
      '007',
      '18446744073709551615',
      ' a <€> ',
    ]);
  });

  it('reads a class with its relations, text and positions', () => {
    expect(item('ShopCart')).toMatchObject({
      parent: { namespace: 'Shop', name: 'Thing' },
      implements: [{ namespace: 'Shop', name: 'Sellable' }],
      since: '1.2',
      source: { file: 'cart.h', line: 40 },
      doc: {
        text: "A café's cart: 1 < 2 &amp; so on.\n\nSecond paragraph.",
        line: SHOP.split('\n').findIndex((line) => line.includes('café')) + 1,
        source: { file: 'cart.c', line: 12 },
      },
    });
  });

  it('reads the annotations of callables', () => {
    expect(item('shop_cart_list')).toMatchObject({
      throws: true,
      deprecated: { since: '1.4', doc: { text: 'Use visit.' } },
      returns: { nullable: true, transfer: 'container', type: { kind: 'array', length: 0 } },
      parameters: [{ name: 'count', direction: 'out', optional: true, transfer: 'full' }],
    });
    expect(item('shop_cart_visit_full')).toMatchObject({
      shadows: 'visit',
      parameters: [{ scope: 'notified', closure: 1, destroy: 2 }, {}, {}],
    });
    expect(shop.entries.find(({ name }) => name === 'error_quark').movedTo).toBe('Error.quark');
  });

  it('reads properties, signals, error domains and nested structs', () => {
    expect(item('ShopCart:total')).toMatchObject({
      readable: true,
      writable: true,
      constructOnly: true,
      defaultValue: '0',
      getter: 'get_total',
    });
    expect(item('ShopCart::item-added')).toMatchObject({ when: 'last', flags: ['detailed'] });
    expect(item('ShopError').errorDomain).toBe('shop-error-quark');
    expect(item('ShopTag').nested[0].members[0].symbol).toBe('ShopTag.parts.low');
  });

  it("gives the line of a comment's text, not of its tag", () => {
    const [section] = parse(
      '<docsection name="a"><doc\nfilename="a.c"\nline="9">Text</doc></docsection>',
    ).entries;
    expect([section.line, section.doc.line]).toEqual([4, 6]);
  });

  it('keeps text beyond ASCII', () => {
    expect(parse('<docsection name="a"><doc>欢迎 🛒</doc></docsection>').entries[0].doc.text).toBe(
      '欢迎 🛒',
    );
  });

  it('reads allow-none as nullable going in, and as optional coming out', () => {
    const [{ parameters }] = parse(`<function name="f"><parameters>
      <parameter name="a" allow-none="1"><type name="utf8"/></parameter>
      <parameter name="b" allow-none="1" direction="out"><type name="utf8"/></parameter>
    </parameters></function>`).entries;
    expect(parameters.map(({ nullable, optional }) => [nullable, optional])).toEqual([
      [true, undefined],
      [undefined, true],
    ]);
  });

  it("ties accessors to a property by older GTK 4's attributes", () => {
    const demo = parse(`<class name="A" c:type="DemoA">
      <method name="fetch" c:identifier="demo_a_fetch"/>
      <method name="store" c:identifier="demo_a_store"><attribute name="org.gtk.Method.set_property" value="x"/></method>
      <property name="x"><attribute name="org.gtk.Property.get" value="demo_a_fetch"/><type name="gint"/></property>
    </class>`);
    expect(item('DemoA:x', demo)).toMatchObject({ getter: 'fetch', setter: 'store' });
  });

  it('reads the current schema', () => {
    const demo = parse(`<record name="R" c:type="DemoR" opaque="1" copy-function="demo_r_copy">
      <method-inline name="peek" c:identifier="demo_r_peek"/>
      <method name="go" c:identifier="demo_r_go" glib:finish-func="gone"/></record>`);
    expect(item('DemoR', demo)).toMatchObject({ opaque: true, copyFunction: 'demo_r_copy' });
    expect(item('demo_r_peek', demo)).toMatchObject({ kind: 'method', inline: true });
    expect(item('demo_r_go', demo).finishFunc).toBe('gone');
  });

  it('makes up the C names that a hand-written file leaves out', () => {
    const demo = parse(
      '<class name="BigBox"><method name="open"/></class><constant name="N" value="1"/>',
    );
    expect([...symbolsOf(demo).keys()]).toEqual(['DemoBigBox', 'demo_big_box_open', 'DEMO_N']);
  });

  it('lifts the delegates that valac writes inside a type', () => {
    const demo = parse(
      '<interface name="Future"><callback name="MapFunc" c:type="DemoFutureMapFunc"/></interface>',
    );
    expect(demo.entries.map(({ name }) => name)).toEqual(['Future', 'FutureMapFunc']);
  });

  it('passes over unknown elements, whatever they are called', () => {
    const unknown =
      '<novelty name="x"><class name="No"/></novelty><__proto__/><toString constructor="1"/>';
    const demo = parse(
      `${unknown}<class name="A">${unknown}<constructor name="new"/><constructor/></class>`,
    );
    expect([...symbolsOf(demo).keys()]).toEqual(['DemoA', 'demo_a_new']);
  });
});
