import { describe, expect, it } from 'vitest';
import { CHANGE_KINDS } from '../../src/diff/index.js';
import {
  briefly,
  changesBetween,
  enumeration,
  fn,
  klass,
  method,
  parameter,
  property,
  returns,
  signal,
  takes,
  type,
} from './fixtures.js';

const door = (body, attributes) => klass('Door', body, attributes);
const open = (...parameters) => fn('open', takes(...parameters));
const text = (attributes) => parameter('name', 'utf8', attributes);
const constant = (value, of = 'gint') =>
  `<constant name="SIZE" value="${value}">${type(of)}</constant>`;
const record = (body, attributes = '') => `<record name="Box" ${attributes}>${body}</record>`;
const field = (name, attributes = '', of = 'gint') =>
  `<field name="${name}" ${attributes}>${type(of)}</field>`;

const FAMILY = klass('Base') + klass('Panel', '', 'parent="Base"');
const LOCKABLE = '<interface name="Lockable"/>';
const IMPLEMENTS = '<implements name="Lockable"/>';

// prettier-ignore
const CASES = [
  ['a new function', '', fn('open'), 'added demo_open'],
  ['a removed class, with its members', door(method('open')), '', 'removed DemoDoor!', 'removed demo_door_open!'],
  ['a method that the parent took over', klass('Base') + door(method('open'), 'parent="Base"'), klass('Base', method('open')) + door('', 'parent="Base"'), 'added demo_base_open', 'moved demo_door_open!'],
  ['a function that became a method', fn('door_open', takes(parameter('door', 'Door'))) + door(), door(method('open')), 'moved demo_door_open!'],
  ['a function that moved and left its old name behind', fn('door_count') + door(), fn('door_count', '', 'moved-to="Door.count"') + door(fn('count')), 'moved demo_door_count'],
  ['another C name', fn('open'), fn('open', '', 'c:identifier="demo_open2"'), 'renamed demo_open!'],
  ['another GIR name', fn('open'), fn('unlock', '', 'c:identifier="demo_open"'), 'renamed demo_open!'],
  ['a lost parent', klass('Base', signal('hit')) + door('', 'parent="Base"'), klass('Base', signal('hit')) + door(), 'parent-changed DemoDoor!', 'no-longer-inherited DemoDoor::hit!'],
  ['a parent put in between', FAMILY + door('', 'parent="Base"'), FAMILY + door('', 'parent="Panel"'), 'parent-changed DemoDoor'],
  ['a deprecation', fn('open'), fn('open', '', 'deprecated="1"'), 'deprecated demo_open'],
  ['a withdrawn deprecation', fn('open', '', 'deprecated="1"'), fn('open'), 'undeprecated demo_open'],
  ['a class that became an interface', door(), '<interface name="Door"/>', 'kind-changed DemoDoor!'],
  ['a function that became a constructor', door(fn('new')), door('<constructor name="new"/>'), 'kind-changed demo_door_new'],
  ['a macro that became a function', '<function-macro name="open" introspectable="0"/>', fn('open'), 'kind-changed demo_open'],
  ['a new interface', LOCKABLE + door(), LOCKABLE + door(IMPLEMENTS), 'interface-added DemoDoor'],
  ['a lost interface', LOCKABLE + door(IMPLEMENTS), LOCKABLE + door(), 'interface-removed DemoDoor!'],
  ['a new prerequisite', door() + LOCKABLE, `${door()}<interface name="Lockable"><prerequisite name="Door"/></interface>`, 'interface-added DemoLockable!'],
  ['a class made final', door(), door('', 'final="1"'), 'modifier-changed DemoDoor!'],
  ['a class made concrete', door('', 'abstract="1"'), door(), 'modifier-changed DemoDoor'],
  ['a signal that lost its detail', door(signal('hit', '', 'detailed="1"')), door(signal('hit')), 'modifier-changed DemoDoor::hit!'],
  ['a new parameter', open(), open(text()), 'signature-changed demo_open!'],
  ['another direction', open(text()), open(text('direction="out"')), 'signature-changed demo_open!'],
  ['a wider parameter', FAMILY + open(parameter('a', 'Panel')), FAMILY + open(parameter('a', 'Base')), 'signature-changed demo_open'],
  ['a narrower parameter', FAMILY + open(parameter('a', 'Base')), FAMILY + open(parameter('a', 'Panel')), 'signature-changed demo_open!'],
  ['a narrower result', FAMILY + fn('get', returns('Base')), FAMILY + fn('get', returns('Panel')), 'signature-changed demo_get'],
  ['a first result', fn('get'), fn('get', returns('gint')), 'signature-changed demo_get'],
  ['a lost result', fn('get', returns('gint')), fn('get'), 'signature-changed demo_get!'],
  ['another element type', open(parameter('a', `<array>${type('gint')}</array>`)), open(parameter('a', `<array>${type('utf8')}</array>`)), 'signature-changed demo_open!'],
  ['a signal whose handlers must now return', door(signal('hit')), door(signal('hit', returns('gboolean'))), 'signature-changed DemoDoor::hit!'],
  ['a signal with a new parameter', door(signal('hit')), door(signal('hit', takes(text()))), 'signature-changed DemoDoor::hit!'],
  ['a parameter that now takes null', open(text()), open(text('nullable="1"')), 'nullability-changed demo_open'],
  ['a parameter that now refuses null', open(text('nullable="1"')), open(text()), 'nullability-changed demo_open!'],
  ['a result that can now be null', fn('get', returns('utf8')), fn('get', returns('utf8', 'nullable="1"')), 'nullability-changed demo_get!'],
  ['a handler that can now be given null', door(signal('hit', takes(text()))), door(signal('hit', takes(text('nullable="1"')))), 'nullability-changed DemoDoor::hit!'],
  ['an out parameter that is now required', open(text('direction="out" optional="1"')), open(text('direction="out"')), 'nullability-changed demo_open!'],
  ['a result that must now be freed', fn('get', returns('utf8')), fn('get', returns('utf8', 'transfer-ownership="full"')), 'ownership-changed demo_get!'],
  ['a function that now throws', fn('open'), fn('open', '', 'throws="1"'), 'throws-changed demo_open!'],
  ["a property's type", door(property('size')), door(property('size', 'writable="1"', 'gdouble')), 'type-changed DemoDoor:size!'],
  ["a field's type", record(field('x')), record(field('x', '', 'gdouble')), 'type-changed DemoBox.x!'],
  ['a field made private', record(field('x')), record(field('x', 'private="1"')), 'removed DemoBox.x!'],
  ['a property made read-only', door(property('size')), door(property('size', '')), 'access-changed DemoDoor:size!'],
  ['a property made construct-only', door(property('size')), door(property('size', 'writable="1" construct-only="1"')), 'access-changed DemoDoor:size!'],
  ['a property made writable', door(property('size', '')), door(property('size')), 'access-changed DemoDoor:size'],
  ['another default', door(property('size', 'default-value="1"')), door(property('size', 'default-value="2"')), 'default-changed DemoDoor:size!'],
  ['another enum value', enumeration('Side', { left: 0 }), enumeration('Side', { left: 1 }), 'value-changed DEMO_SIDE_LEFT!'],
  ['a constant that differs beyond 53 bits', constant('18446744073709551615'), constant('18446744073709551614'), 'value-changed DEMO_SIZE'],
  ['a function hidden from bindings', fn('open'), fn('open', '', 'introspectable="0"'), 'introspection-changed demo_open!'],
];

// prettier-ignore
const NO_CHANGES = [
  ['the spelling of a type', open(parameter('a', '<type name="gint" c:type="gint"/>')), open(parameter('a', '<type name="int" c:type="int"/>'))],
  ['a type with two names', open(parameter('a', 'gint')), open(parameter('a', 'gint32'))],
  ['an alias for the same type', `<alias name="Id">${type('guint')}</alias>${open(parameter('a', 'guint'))}`, `<alias name="Id">${type('guint')}</alias>${open(parameter('a', 'Id'))}`],
  ["a scanner's idea of time_t", open(parameter('a', '<type name="glong" c:type="time_t*"/>')), open(parameter('a', '<type name="time_t" c:type="time_t*"/>'))],
  ['parameter names', open(parameter('a', 'gint')), open(parameter('b', 'gint'))],
  ['doc text and since', fn('open', '<doc>Opens.</doc>', 'version="1.2"'), fn('open', '<doc>It opens.</doc>')],
  ['the order of members', door(method('a') + method('b')), door(method('b') + method('a'))],
  ['allow-none becoming nullable', open(text('allow-none="1"')), open(text('nullable="1"'))],
  ['the ownership of a number', fn('get', returns('gint', 'transfer-ownership="full"')), fn('get', returns('gint'))],
  ['a default that only one scanner wrote', door(property('size', '')), door(property('size', 'default-value="2"'))],
  ['the spelling of a default', door(property('size', 'default-value="1"')), door(property('size', 'default-value="1.000000"'))],
  ["the top flag's sign", enumeration('Mode', { top: -(2 ** 31) }, 'bitfield'), enumeration('Mode', { top: 2 ** 31 }, 'bitfield')],
  ['class structs and private data', klass('Base') + door(field('parent', '', 'Base') + field('priv'), 'parent="Base"') + '<record name="DoorPrivate"/>' + record(field('slot'), 'glib:is-gtype-struct-for="Door"'), klass('Base') + door('', 'parent="Base"')],
  ['cast macros', `${door()}<function-macro name="IS_DOOR" c:identifier="DEMO_IS_DOOR"/><function-macro name="DOOR_GET_CLASS" c:identifier="DEMO_DOOR_GET_CLASS"/>`, door()],
];

describe('the kinds of change', () => {
  it.each(CASES)('reports %s', (_, old, current, ...expected) => {
    expect(briefly(changesBetween(old, current))).toEqual(expected);
  });

  it.each(NO_CHANGES)('passes over %s', (_, old, current) => {
    expect(changesBetween(old, current)).toEqual([]);
    expect(changesBetween(current, old)).toEqual([]);
  });

  it('reports behaviour that only a note knows of', () => {
    const behaviour = [{ symbols: ['demo_open'], note: 'It now blocks.' }];
    expect(changesBetween(fn('open'), fn('open'), { behaviour })).toMatchObject([
      { kind: 'behaviour-changed', symbol: 'demo_open', breaking: false, note: 'It now blocks.' },
    ]);
  });

  it('has a pair of files for every kind', () => {
    const covered = CASES.flatMap((each) => each.slice(3).map((change) => change.split(' ')[0]));
    expect(new Set([...covered, 'behaviour-changed'])).toEqual(new Set(CHANGE_KINDS));
  });

  it('names the parameter that went, and not the ones that shifted', () => {
    const [width, height] = [parameter('width', 'gint'), parameter('height', 'gint')];
    const changes = changesBetween(
      open(parameter('x', 'gint'), width, height),
      open(width, height),
    );
    expect(changes.map(({ message }) => message)).toEqual(['parameter x (gint) is gone']);
  });
});
