import { describe, expect, it } from 'vitest';
import {
  changesBetween,
  enumeration,
  fn,
  klass,
  method,
  parameter,
  returns,
  signal,
  takes,
} from './fixtures.js';

const BOX = '<record name="Box" c:type="DemoBox"/>';
const spelt = (name, cType) => `<type name="${name}" c:type="${cType}"/>`;
const taking = (type, attributes) => BOX + fn('open', takes(parameter('it', type, attributes)));
const emitting = (type, attributes) =>
  BOX + klass('Door', signal('opened', takes(parameter('it', type, attributes))));

const broken = (old, current) => [
  ...new Set(changesBetween(old, current).flatMap(({ breaks }) => breaks)),
];

describe('whom a change breaks', () => {
  it.each([
    ['int to int *', spelt('gint', 'int'), spelt('gint', 'int*'), ['c']],
    ['Box * to Box **', spelt('Box', 'DemoBox*'), spelt('Box', 'DemoBox**'), ['c']],
    ['a lost const', spelt('Box', 'const DemoBox*'), spelt('Box', 'DemoBox*'), ['c']],
    ['a gained const', spelt('Box', 'DemoBox*'), spelt('Box', 'const DemoBox*'), []],
    ['gint to int', spelt('gint', 'gint'), spelt('gint', 'int'), []],
    ['text to a file name', spelt('utf8', 'char*'), spelt('filename', 'char*'), ['bindings']],
    ['int to text', spelt('gint', 'int'), spelt('utf8', 'char*'), ['c', 'bindings']],
  ])('in a parameter: %s', (_, old, current, breaks) => {
    expect(broken(taking(old), taking(current))).toEqual(breaks);
  });

  it.each([
    ['a struct to fill is now said to come in', ['Box', 'direction="out" caller-allocates="1"']],
    ['a bare pointer is given its type', [spelt('gpointer', 'gpointer')]],
  ])('spares C handlers where %s', (_, old) => {
    expect(broken(emitting(...old), emitting('Box'))).toEqual(['bindings']);
  });

  it.each([
    ['a struct by reference', ['Box', 'direction="out"']],
    ['a number', [spelt('gint', 'gint')]],
  ])('includes C handlers that took %s and now get a struct', (_, old) => {
    expect(broken(emitting(...old), emitting('Box'))).toEqual(['c', 'bindings']);
  });

  it('is C alone when a method moves to an ancestor, since its C name goes', () => {
    const door = (body) => klass('Door', body, 'parent="Thing"');
    const old = klass('Thing') + door(method('open'));
    expect(broken(old, klass('Thing', method('open')) + door(''))).toEqual(['c']);
  });

  it('is bindings alone when a get_type function comes to register its type', () => {
    const registered = BOX.replace('/>', ' glib:get-type="demo_box_get_type"/>');
    const old = BOX + fn('box_get_type', returns('GType'));
    expect(broken(old, registered)).toEqual(['bindings']);
    expect(broken(old, BOX)).toEqual(['c', 'bindings']);
  });

  it("is nobody when the count at an enum's end grows, and everybody for another value", () => {
    const grown = (last) => [
      enumeration('Format', { png: 0, [last]: 1 }),
      enumeration('Format', { png: 0, svg: 1, [last]: 2 }),
    ];
    expect(broken(...grown('n_formats'))).toEqual([]);
    expect(broken(...grown('jpeg'))).toEqual(['c', 'bindings']);
  });
});
