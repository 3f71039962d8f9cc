import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseGir } from '../../src/gir/parse.js';
import { entriesNamed } from '../../src/model/contents.js';
import { findEntry } from '../../src/model/library.js';
import { releaseOf } from '../../src/model/release.js';
import { findOwnSymbol } from '../../src/model/symbols.js';
import { girText, versionConstants } from '../support/gir.js';

const TEXT = girText(`
  <function-macro name="Cart" c:identifier="DEMO_CART"/>
  <class name="Cart" c:type="DemoCart" glib:type-name="DemoTrolley">
    <function name="count" c:identifier="demo_cart_count"/>
  </class>
  <function name="cart_count" c:identifier="demo_cart_count" moved-to="Cart.count"/>
  <function name="open" c:identifier="demo_open" shadowed-by="open_full"/>
  <function name="open_full" c:identifier="demo_open_full" shadows="open"/>
  <record name="Unread" c:type="DemoUnread"><doc>Café: nobody asks for this.</doc></record>
  ${versionConstants('1.2.3')}`);

const parsed = () => parseGir(TEXT, 'Demo-1.0.gir');

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['read from a file', parsed],
  ['made by a program', () => ({ ...parsed() })],
])('a namespace %s', (_, make) => {
  it('gives the same entry by name as in its list', () => {
    const namespace = make();
    expect(findEntry(namespace, 'Cart')).toBe(namespace.entries[1]);
    expect(findEntry(namespace, 'Trolley')).toBeUndefined();
  });

  it('finds a function under the name that it shadows', () => {
    expect(entriesNamed(make(), 'open').map(({ name }) => name)).toEqual(['open', 'open_full']);
    expect(findEntry(make(), 'open').symbol).toBe('demo_open');
  });

  it('finds a C name in the type that a function moved to, and a type by its GType', () => {
    const { entry, member } = findOwnSymbol(make(), 'demo_cart_count');
    expect([entry.name, member.name]).toEqual(['Cart', 'count']);
    expect(findOwnSymbol(make(), 'DemoTrolley').entry.symbol).toBe('DemoCart');
    expect(findOwnSymbol(make(), 'demo_close')).toBeUndefined();
  });
});

it('unpacks an entry only when it is asked for', () => {
  const namespace = parsed();
  const { mock } = vi.spyOn(JSON, 'parse');
  const isUnpacked = () => mock.calls.some(([text]) => text.includes('nobody asks'));
  expect(findOwnSymbol(namespace, 'DemoCart').entry).toBe(findEntry(namespace, 'Cart'));
  expect(releaseOf(namespace)).toBe('1.2.3');
  expect(isUnpacked()).toBe(false);
  expect(findEntry(namespace, 'Unread').doc.text).toBe('Café: nobody asks for this.');
  expect(isUnpacked()).toBe(true);
});
