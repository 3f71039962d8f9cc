import { describe, expect, it } from 'vitest';
import { parameter, plain, textOf } from '../../../src/bindings/tokens.js';
import { markChanges } from '../../../src/site/areas/compare/marks.js';

function marked(old, current) {
  const sides = markChanges([[plain(old)]], [[plain(current)]]);
  return sides.map(([runs]) =>
    runs
      .map(({ tokens, isChanged }) => (isChanged ? `[${textOf(tokens)}]` : textOf(tokens)))
      .join(''),
  );
}

describe('markChanges', () => {
  it.each([
    ['f(a: int)', 'f(a: int)'],
    ['[set_modal](on: bool)', '[set_autohide](on: bool)'],
    ['f(name: str[, size: int])', 'f(name: str)'],
    ['get(): str', 'get(): str [| null]'],
    ['[a](x: [int], y: int)', '[b](x: [float], y: int)'],
  ])('marks %s against %s', (...sides) => {
    expect(marked(...sides.map((side) => side.replace(/[[\]]/g, '')))).toEqual(sides);
  });

  it('leaves a renamed parameter unmarked', () => {
    const [[runs]] = markChanges(
      [[parameter('a'), plain(': int')]],
      [[parameter('b'), plain(': int')]],
    );
    expect(runs.map(({ isChanged }) => isChanged)).toEqual([false]);
  });

  it('marks all that lies between the common ends of very long declarations', () => {
    const list = (letter) => Array.from({ length: 5000 }, (_, index) => letter + index).join(', ');
    expect(marked(`f(${list('a')})`, `f(${list('b')})`)).toEqual([
      `f([${list('a')}])`,
      `f([${list('b')}])`,
    ]);
  });
});
