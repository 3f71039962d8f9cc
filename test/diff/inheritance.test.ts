import { describe, expect, it } from 'vitest';
import {
  briefly,
  changesBetween,
  COMPLETE,
  deprecation,
  fn,
  klass,
  method,
  parameter,
  property,
  signal,
  SUBSET,
  takes,
} from './fixtures.js';

const TOGGLE = klass(
  'Toggle',
  method('get_active') + property('active') + signal('toggled') + fn('new'),
);
const menu = (body, parent = '') => klass('Menu', body, parent && `parent="${parent}"`);
const ofKind = (changes, kind) => changes.filter((change) => change.kind === kind);

describe('inheritance', () => {
  it('lists each member that went with an ancestor, but not its static functions', () => {
    const changes = changesBetween(TOGGLE + menu('', 'Toggle'), TOGGLE + menu(''));
    expect(ofKind(changes, 'no-longer-inherited')).toMatchObject(
      ['demo_toggle_get_active', 'DemoMenu:active', 'DemoMenu::toggled'].map((symbol) => ({
        symbol,
        owner: 'DemoMenu',
        inheritedFrom: 'DemoToggle',
      })),
    );
  });

  it('does not count as lost what the type now declares itself', () => {
    const own = method('get_active') + property('active') + signal('toggled');
    expect(briefly(changesBetween(TOGGLE + menu('', 'Toggle'), TOGGLE + menu(own)))).toEqual([
      'parent-changed DemoMenu!',
      'added demo_menu_get_active',
      'added DemoMenu:active',
      'added DemoMenu::toggled',
    ]);
  });

  it('holds such a member to the one that it replaces', () => {
    const changes = changesBetween(
      TOGGLE + menu('', 'Toggle'),
      TOGGLE + menu(property('active', '')),
    );
    expect(briefly(changes)).toContain('access-changed DemoMenu:active!');
  });

  it('does not count as lost what another supertype now provides', () => {
    const other = klass('Other', signal('toggled'));
    const changes = changesBetween(
      TOGGLE + other + menu('', 'Toggle'),
      TOGGLE + other + menu('', 'Other'),
    );
    expect(briefly(ofKind(changes, 'no-longer-inherited'))).toEqual([
      'no-longer-inherited demo_toggle_get_active!',
      'no-longer-inherited DemoMenu:active!',
    ]);
  });

  it("reports a kept ancestor's loss once, on the ancestor", () => {
    const heir = menu('', 'Base');
    const changes = changesBetween(klass('Base', method('show')) + heir, klass('Base') + heir);
    expect(briefly(changes)).toEqual(['removed demo_base_show!']);
  });

  it('reports a method that an interface now provides as moved, with its successor', () => {
    const editable = `<interface name="Editable">${method('cut')}</interface>`;
    const changes = changesBetween(
      editable + menu(method('cut')),
      editable + menu('<implements name="Editable"/>'),
    );
    expect(ofKind(changes, 'moved')).toMatchObject([
      { symbol: 'demo_menu_cut', breaks: ['c'], successors: ['demo_editable_cut'] },
    ]);
  });

  it('does not take an inherited stranger of the same name for a move', () => {
    const base = klass('Base', method('set', takes(parameter('name', 'utf8'))));
    const changes = changesBetween(base + menu(method('set'), 'Base'), base + menu('', 'Base'));
    expect(briefly(changes)).toEqual(['removed demo_menu_set!']);
  });

  it('believes a deprecation text over a shared name', () => {
    const base = klass('Base', method('get_name'));
    const old = method('get_name', deprecation('Use demo_menu_get_title() instead.'));
    const changes = changesBetween(
      base + menu(old + method('get_title'), 'Base'),
      base + menu(method('get_title'), 'Base'),
    );
    expect(changes).toMatchObject([{ kind: 'removed', successors: ['demo_menu_get_title'] }]);
  });
});

describe('a subset', () => {
  it('shows nothing by absence alone', () => {
    const old = SUBSET + menu(method('a')) + klass('Gone');
    expect(changesBetween(old, SUBSET + menu(method('b')) + klass('New'))).toEqual([]);
  });

  it('shows what came and went in a type that is complete', () => {
    const changes = changesBetween(
      SUBSET + menu(COMPLETE + method('a')),
      SUBSET + menu(COMPLETE + method('b')),
    );
    expect(briefly(changes)).toEqual(['removed demo_menu_a!', 'added demo_menu_b']);
  });

  it('shows a removal that a note confirms', () => {
    const notes = [{ symbols: ['DemoMenu'], successors: [], note: 'Gone.' }];
    const changes = changesBetween(SUBSET + menu(method('a')), SUBSET, { notes });
    expect(briefly(changes)).toEqual(['removed DemoMenu!', 'removed demo_menu_a!']);
  });

  it('shows changes to what both sides have', () => {
    const changes = changesBetween(SUBSET + fn('a'), SUBSET + fn('a', '', 'throws="1"'));
    expect(briefly(changes)).toEqual(['throws-changed demo_a!']);
  });
});
