import { expect, it } from 'vitest';
import { code, declared, plain, textOf } from '../../src/bindings/tokens.js';
import { wrapDeclaration } from '../../src/site/html/wrap-declaration.js';

const LONG = 'x'.repeat(70);
const wrapped = (rest) =>
  textOf(wrapDeclaration(code`${declared('f')}${rest.split(/(?=\()/).map(plain)}`));

it('breaks a long declaration at its own commas only', () => {
  expect(wrapped(`(${LONG}: Map<A, B>, then: (a, b) => void): [A, B]`)).toBe(
    `f(\n    ${LONG}: Map<A, B>,\n    then: (a, b) => void\n): [A, B]`,
  );
  expect(wrapped(` ( Int() $${LONG}, Str $b --> Bool )`)).toBe(
    `f (\n    Int() $${LONG},\n    Str $b --> Bool\n)`,
  );
});

it.each([
  ['is short', '(a, b)'],
  ['has one parameter', `(${LONG}${LONG})`],
  ['has no parameter list', ` :: (HasCallStack, MonadIO m) => ${LONG} -> m ()`],
  ['has lines already', `(${LONG},\n  ${LONG})`],
])('leaves a declaration that %s', (_, rest) => {
  expect(wrapped(rest)).toBe(`f${rest}`);
});
