import { describe, expect, it } from 'vitest';
import { BASE, demoText } from '../markup/fixtures.js';
import { girdoc } from '../support/command.js';
import { scratchFolder } from '../support/folders.js';
import { girText, versionConstants } from '../support/gir.js';

const ODD = girText(
  `<constant name="A&#x9b;" value="&#x9b;2J" c:type="ODD_A" version="&#x202e;"><doc>&#x9b;2J &amp;#27;[2J</doc><type name="utf8"/></constant>`,
  { name: 'Odd' },
);
const VARIADIC = '<parameters><parameter name="..."><varargs/></parameter></parameters>';
const ZOO = girText(
  `<class name="Pet" c:type="ZooPet">
    <method name="feed" c:identifier="zoo_pet_feed"/>
    <method name="printf" c:identifier="zoo_pet_printf">${VARIADIC}</method>
    <method name="poke" c:identifier="zoo_pet_poke" introspectable="0"/>
    <method name="log" c:identifier="zoo_pet_log" shadowed-by="logv">${VARIADIC}</method>
    <method name="logv" c:identifier="zoo_pet_logv" shadows="log"/>
  </class>
  <class name="Cat" c:type="ZooCat" parent="Pet"/>`,
  { name: 'Zoo' },
);
const folder = scratchFolder({
  'Demo-1.0.gir': demoText(),
  'Base-1.0.gir': BASE,
  'Odd-1.0.gir': ODD,
  'Zoo-1.0.gir': ZOO,
  'Dated-4.0.gir': girText(versionConstants('4.24.1'), { name: 'Dated', version: '4.0' }),
});
const show = (args, options) => girdoc(['show', '-g', folder, ...args], options);
const json = async (...args) => JSON.parse((await show([...args, '--format', 'json'])).stdout);

describe('girdoc show', () => {
  it('says which release a file describes', async () => {
    expect((await show(['Dated-4.0'])).stdout).toMatch(/^Dated 4\.0 \(release 4\.24\.1\)\n/);
    expect((await show(['Dated-4.0', 'MAJOR_VERSION'])).stdout).toContain('· Dated-4.0 (4.24.1)');
  });

  it("prints a method in the binding's own words", async () => {
    const { status, stdout } = await show(['Demo-1.0', 'Dial.turn_by']);
    expect(status).toBe(0);
    expect(stdout).toBe(`Demo.Dial.turn_by()
method · demo_dial_turn_by · Demo-1.0 · since 1.2

    turn_by(n_steps: number): void

Turns dial, unless Demo.Dial.new() gave null.

Parameters
  n_steps  number
      how far, see Demo.init()
`);
  });

  it("lists a type's own and inherited members", async () => {
    const { stdout } = await show(['Demo-1.0', 'Dial']);
    expect(stdout).toContain('Extends: Base.Widget');
    expect(stdout).toMatch(/Methods\n {2}turn_by {2}Turns dial/);
    expect(stdout).toContain('From Base.Widget\n  Methods: show, hide');
  });

  it.each([
    ['typescript', 'feed, log'],
    ['python', 'feed, log'],
    ['c', 'feed, printf, poke, log, logv'],
  ])('lists only the inherited members that %s has', async (binding, names) => {
    const { stdout } = await show(['Zoo-1.0', 'Cat', '--binding', binding]);
    expect(stdout).toContain(`Methods: ${names}\n`);
  });

  it('lists a namespace', async () => {
    expect((await show(['Demo-1.0'])).stdout).toContain('Classes\n  Dial  A knob that turns.\n');
  });

  it('says that a binding lacks a symbol, and what replaces a deprecated one', async () => {
    const { stdout } = await show(['Demo-1.0', 'demo_dial_spin']);
    expect(stdout).toContain('Not in TypeScript.');
    expect(stdout).toContain('Deprecated since 1.2\n  Use Demo.Dial.turn_by().');
  });

  it('finds a symbol by any of its spellings', async () => {
    const spellings = {
      demo_dial_turn_by: [
        'demo_dial_turn_by()',
        'Dial.turn_by',
        'Demo.Dial.turn_by',
        'Dial.turnBy',
      ],
      'DemoDial:is-locked': ['DemoDial:is-locked', 'Dial:is-locked', 'Dial.is_locked'],
      'DemoDial::turned': ['DemoDial::turned', 'Dial::turned'],
      'DemoDialClass.turn_by': ['DemoDialClass.turn_by', 'Dial.vfunc_turn_by'],
      'DemoPoint.x': ['DemoPoint.x', 'Point.x'],
      DEMO_WAY_LEFT: ['DEMO_WAY_LEFT', 'Way.LEFT'],
      base_widget_show: ['Dial.show', 'Base.Widget.show'],
    };
    const found = await json('Demo-1.0', ...Object.values(spellings).flat());
    expect(found.map(({ symbol }) => symbol)).toEqual(
      Object.entries(spellings).flatMap(([symbol, typed]) => typed.map(() => symbol)),
    );
  });

  it("finds a symbol by the binding's name for it", async () => {
    expect(await json('Demo-1.0', 'dialTurnBy', '--binding', 'haskell')).toMatchObject([
      { symbol: 'demo_dial_turn_by' },
    ]);
  });

  it('prints a whole namespace as JSON, with no declarations where the binding has none', async () => {
    const all = await json('Demo-1.0');
    expect(all).toContainEqual({ symbol: 'demo_init', declarations: ['function init(): void'] });
    expect(all).toContainEqual({ symbol: 'demo_dial_spin', declarations: [] });
    expect(await json('Demo-1.0', 'init', '--binding', 'c')).toEqual([
      { symbol: 'demo_init', declarations: ['void demo_init (void);'] },
    ]);
  });

  it.each([
    ['Dial.trun_by', 'Dial.turn_by'],
    ['Dial.shwo', 'Dial.show'],
    ['demo_dail_new', 'demo_dial_new'],
    ['turn_by', 'Dial.turn_by'],
    ['Widget', 'Base.Widget'],
  ])('suggests a symbol for %s', async (typed, meant) => {
    const { status, stdout, stderr } = await show(['Demo-1.0', typed]);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(`Did you mean ${meant}?`);
  });

  it.each([[[]], [['ODD_A']], [['--format', 'json']]])(
    'prints no control code for %j',
    async (args) => {
      const { stdout } = await show(['Odd-1.0', ...args, '--binding', 'c']);
      expect(stdout).toContain('2J');
      expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    },
  );
});

describe('child and style properties', () => {
  const showGtk = async (name) => (await girdoc(['show', '--builtin', 'Gtk-3.0', name])).stdout;

  it('are listed under their class', async () => {
    expect(await showGtk('Box')).toMatch(/^Child properties\n +expand /m);
  });

  it('are found through a descendant, with their range', async () => {
    const text = await showGtk('RadioButton:style:image-spacing');
    expect(text).toContain('style property · GtkButton:style:image-spacing');
    expect(text).toContain('Default: 2\nRange: 0 or more');
  });
});
