import { describe, expect, it } from 'vitest';
import { checkNotes, parsePortingNotes } from '../../src/diff/index.js';
import { scopeWith } from '../support/gir.js';
import {
  changesBetween,
  deprecation,
  fn,
  klass,
  method,
  notesText,
  property,
  signal,
} from './fixtures.js';

const noting = (symbol, successors, note) => ({ notes: [{ symbols: [symbol], successors, note }] });
const changeOf = (changes, symbol) => changes.find((change) => change.symbol === symbol);

describe('successors from deprecation texts', () => {
  const KEPT =
    fn('shut') + fn('lock') + klass('Door', method('slam') + property('is-open') + signal('shut'));

  it.each([
    ['Use demo_shut() instead.', ['demo_shut']],
    ['Use demo_shut() and\n demo_lock() instead of demo_door_slam().', ['demo_shut', 'demo_lock']],
    ['It is slow. Use the #DemoDoor:is-open property.', ['DemoDoor:is-open']],
    ['Replaced by #DemoDoor::shut.', ['DemoDoor::shut']],
    ['Use [method@Demo.Door.slam] with [func@Demo.lock].', ['demo_door_slam']],
    ['Use [property@Door:is-open] instead', ['DemoDoor:is-open']],
    ["Don't use this, use demo_shut().", ['demo_shut']],
    ['There is no need to call demo_shut() any more.', []],
    ['#DemoDoor ignores this.', []],
    ['Use demo_vanished() instead.', []],
  ])('reads "%s"', (text, successors) => {
    expect(changesBetween(KEPT + fn('close', deprecation(text)), KEPT)).toMatchObject([
      { kind: 'removed', successors, noteSource: 'deprecation' },
    ]);
  });

  it.each([
    ['Use [property@Door:is-open] instead', 'Use `DemoDoor:is-open` instead'],
    ['#DemoDoor ignores %NULL.', '`DemoDoor` ignores `NULL`.'],
    ['Use demo_vanished() instead.', 'Use `demo_vanished()` instead.'],
  ])('gives "%s" as plain Markdown', (text, note) => {
    expect(changesBetween(KEPT + fn('close', deprecation(text)), KEPT)).toMatchObject([{ note }]);
  });

  it("reads the new version's text for a newly deprecated symbol", () => {
    const changes = changesBetween(
      KEPT + fn('close'),
      KEPT + fn('close', deprecation('Use demo_shut().')),
    );
    expect(changes).toMatchObject([{ kind: 'deprecated', successors: ['demo_shut'] }]);
  });
});

describe('porting notes', () => {
  it('win over a deprecation text, and later files over earlier ones', () => {
    const changes = changesBetween(
      fn('close', deprecation('Use demo_shut().')) + fn('shut'),
      fn('shut'),
      noting('demo_close', ['demo_shut'], 'Ours.'),
      noting('demo_close', [], 'Theirs.'),
    );
    expect(changes).toMatchObject([{ successors: [], note: 'Theirs.', noteSource: 'notes' }]);
  });

  it("put a symbol's own counterpart first among shared successors", () => {
    const door = (name) =>
      klass('Door', property(name) + method(`get_${name}`) + method(`set_${name}`));
    const symbolsOf = (name) => [
      `DemoDoor:${name}`,
      `demo_door_get_${name}`,
      `demo_door_set_${name}`,
    ];
    const notes = [{ symbols: symbolsOf('modal'), successors: symbolsOf('shy'), note: 'Renamed.' }];
    const removals = changesBetween(door('modal'), door('shy'), { notes }).slice(0, 3);
    expect(removals.map(({ successors }) => successors[0])).toEqual(symbolsOf('shy'));
  });

  it('apply only to their own pair of versions', () => {
    const notes = { ...noting('demo_close', [], 'Gone.'), to: 'Demo-2.0' };
    expect(changesBetween(fn('close'), '', notes)).toMatchObject([{ note: null }]);
  });

  it("serve a removed type's members that have none", () => {
    const changes = changesBetween(
      klass('Door', method('slam')),
      '',
      noting('DemoDoor', [], 'Gone.'),
    );
    expect(changeOf(changes, 'demo_door_slam').note).toBe('Gone.');
  });

  it("follow an heir's spelling of a property to its accessors", () => {
    const toggle = klass('Toggle', method('get_active') + property('active'));
    const changes = changesBetween(
      toggle + klass('Menu', '', 'parent="Toggle"'),
      toggle + klass('Menu', method('popup')),
      noting('DemoMenu:active', ['demo_menu_popup'], 'Pop it up.'),
    );
    expect(changeOf(changes, 'demo_toggle_get_active').successors).toEqual(['demo_menu_popup']);
  });

  it('offer an heir only the successors that it has', () => {
    const changes = changesBetween(
      klass('Bin', method('add')) + klass('Menu', '', 'parent="Bin"'),
      klass('Menu', method('set_child')) + klass('Box', method('append')),
      noting('demo_bin_add', ['demo_box_append', 'demo_menu_set_child'], 'It depends.'),
    );
    const lost = changes.find(({ kind }) => kind === 'no-longer-inherited');
    expect(lost.successors).toEqual(['demo_menu_set_child']);
  });

  it('put the behaviour of an inherited member on the heir', () => {
    const both = klass('Toggle', property('active')) + klass('Radio', '', 'parent="Toggle"');
    const behaviour = [{ symbols: ['DemoRadio:active'], note: 'It starts off.' }];
    expect(changesBetween(both, both, { behaviour })).toMatchObject([
      { symbol: 'DemoRadio:active' },
    ]);
  });

  it('are checked against both versions', () => {
    const check = (content) =>
      checkNotes(
        parsePortingNotes(notesText(content), 'n.yaml'),
        scopeWith(fn('a')),
        scopeWith(fn('b')),
      ).map(({ message }) => message);
    expect(check(noting('demo_a', ['demo_b'], 'Fine.'))).toEqual([]);
    expect(check(noting('demo_b', ['demo_a'], 'Backwards.'))).toEqual([
      'the old version has no demo_b',
      'the new version has no demo_a',
    ]);
    expect(check({ from: 'Other-1.0' })).toEqual([expect.stringContaining('not used')]);
  });
});

describe('advice for the release and the type at hand', () => {
  const SHUT = fn('shut', deprecation('Use demo_slam().'), 'deprecated="1"');
  const otherwise = { successors: ['demo_shut'], note: 'Shut it.' };
  const notes = [{ symbols: ['demo_close'], successors: ['demo_slam'], note: 'Slam.', otherwise }];

  it.each([
    ['the current successor', SHUT + fn('slam'), ['demo_slam'], [], 'Slam.'],
    ['an older one where that is missing', fn('shut'), ['demo_shut'], [], 'Shut it.'],
    ['a mark on a deprecated one', SHUT, ['demo_shut'], ['demo_shut'], 'Shut it.'],
  ])('gives %s', (_, current, successors, deprecatedSuccessors, note) => {
    const change = changeOf(changesBetween(fn('close'), current, { notes }), 'demo_close');
    expect(change).toMatchObject({ successors, deprecatedSuccessors, note });
  });

  it('prefers the note on a symbol to that on its family, and the longer pattern', () => {
    const family = ['demo_*', 'demo_door_*', 'demo_door_lock'].map((symbol) => ({
      symbols: [symbol],
      successors: [],
      note: symbol.replace('*', 'any'),
    }));
    const old = fn('door_lock') + fn('door_open') + fn('wave');
    const changes = changesBetween(old, '', { notes: family });
    expect(changes.map(({ note }) => note.replaceAll('\\', ''))).toEqual([
      'demo_door_lock',
      'demo_door_any',
      'demo_any',
    ]);
  });

  it('takes the note that names the type on which the member is used', () => {
    const heirs = (parent, bar, box) => klass('Bar', bar, parent) + klass('Box', box, parent);
    const adding = { symbols: ['demo_holder_add'], note: 'Use its own.' };
    const changes = changesBetween(
      klass('Holder', method('add')) + heirs('parent="Holder"', '', ''),
      heirs('', method('pack'), method('append')),
      {
        notes: [
          { ...adding, successors: ['demo_box_append'] },
          { ...adding, successors: ['demo_bar_pack'], receivers: ['DemoBar'] },
        ],
      },
    );
    expect(changes.filter(({ kind }) => kind === 'no-longer-inherited')).toMatchObject([
      { owner: 'DemoBar', successors: ['demo_bar_pack'] },
      { owner: 'DemoBox', successors: ['demo_box_append'] },
    ]);
  });

  it.each([
    ['Use [the new call][func@Demo.fresh].', 'demo_fresh', 'Use the new call.'],
    ['Use [method@Demo.Door.open].', 'demo_thing_open', 'Use `demo_thing_open()`.'],
  ])('reads "%s" as any comment is read', (text, successor, note) => {
    const kept = fn('fresh') + klass('Thing', method('open')) + klass('Door', '', 'parent="Thing"');
    const [change] = changesBetween(kept + fn('stale', deprecation(text)), kept);
    expect(change).toMatchObject({ successors: [successor], note });
  });
});
