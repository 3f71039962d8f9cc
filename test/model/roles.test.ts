import { expect, it } from 'vitest';
import { analyseCall } from '../../src/model/call.js';
import { scopeOf } from '../../src/model/library.js';
import { findSymbol } from '../../src/model/symbols.js';
import { libraryOf } from '../support/gir.js';
import { SHOP } from '../support/shop.js';

const scope = scopeOf(libraryOf(SHOP), 'Shop-1.0');
const rolesOf = (symbol) => {
  const { entry, member } = findSymbol(scope, symbol);
  return analyseCall(scope, member ?? entry).parameters.map(({ role }) => role);
};

it("takes a returned array's length for no result of its own", () => {
  expect(rolesOf('shop_cart_list')).toEqual(['length']);
  expect(analyseCall(scope, findSymbol(scope, 'shop_cart_list').member).results).toHaveLength(1);
});

it("finds a callback's user data and destroy notifier", () => {
  expect(rolesOf('shop_cart_visit_full')).toEqual(['value', 'user-data', 'destroy']);
  expect(rolesOf('ShopVisit')).toEqual(['user-data']);
});
