/**
 * Shows widget classes through `serve --native`, sets their controls at random, and builds what
 * "Copy as" then gives. It takes a few classes of each library, and all with `ALL_WIDGETS=1`.
 */
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FORMS } from '../../../src/demos/copy-as/forms.js';
import { printRecipes } from '../../../src/demos/copy-as/index.js';
import { RESTLESS } from '../../../src/demos/widgets/habits.js';
import { liveWidgetOf } from '../../../src/demos/widgets/live-widget.js';
import { scopeOf } from '../../../src/model/library.js';
import { serve } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { startWidget } from './client.js';
import { buildCopy } from './copies.js';

const { ALL_WIDGETS, PROPERTY_SEED = 1 } = process.env;
const SOME_WIDGETS = {
  'Gtk-4.0': `AboutDialog Box ColumnView DropDown Entry FlowBoxChild Grid Label MenuButton Notebook
    PageSetupUnixDialog Paned Popover PopoverMenuBar Scale StackSwitcher`,
  'Adw-1': 'ActionRow Avatar Clamp Sidebar ToggleGroup ViewSwitcher Window',
  'Gtk-3.0': `Box ColorButton Entry Menu ModelButton Notebook PopoverMenu RadioButton SpinButton
    Stack StackSwitcher ToolPalette`,
};
const ITEMS = ['One', 'Two', 'Three'];
const MENU = ITEMS.map((label) => `label='${label}'`);
/** What a widget shows beside its controls' values, and so must be in its copy. */
const CONTENTS = {
  GtkBox: { '(labels)': ITEMS },
  GtkMenu: { '(labels)': ITEMS },
  // GTK 3 lists a grid's children from the last.
  GtkGrid: { '(labels)': expect.arrayContaining(ITEMS) },
  GtkStack: { '(labels)': ITEMS },
  GtkStackSwitcher: { '(labels)': ITEMS, 'stack.visible-child-name': 'page1' },
  GtkColumnView: { 'model.selected-item.string': 'One' },
  AdwViewSwitcher: { 'stack.(labels)': ITEMS },
  AdwClamp: { '(labels)': ['child'] },
  GtkScale: { 'adjustment.upper': 100, 'adjustment.value': 40 },
  GtkSpinButton: { 'adjustment.upper': 100 },
  GtkMenuButton: { 'menu-model.(items)': MENU },
  GtkPopoverMenuBar: {
    'menu-model.(items)': ['File', 'Edit'].flatMap((label) => [
      `label='${label}'`,
      'submenu[',
      ...MENU,
      ']',
    ]),
  },
};
/** Values that GtkBuilder or a constructor can't take as they are. They are set last, in this order. */
const HARD_VALUES = {
  GtkMenu: { active: 1 },
  GtkMenuButton: { active: true },
  GtkNotebook: { page: 1 },
  GtkStack: { homogeneous: false, hhomogeneous: true, 'visible-child-name': 'page3' },
  GtkToolPalette: { 'icon-size': 'dialog', 'icon-size-set': false },
  AdwToggleGroup: { active: 12 },
};
const TEXTS = ['Plain', `It's "5" \\n ??/ é😀`, ' two\nlines '];
/** Text that is parsed, or that names a file, a font or an action, can't be just any. */
const FREE_TEXT =
  /^(label|text|title|subtitle|heading|body|comments|description|placeholder-text)$/;

let server, display, library;
beforeAll(async () => {
  const ids = Object.keys(SOME_WIDGETS);
  const { loadLibrary } = await import('../../../dist/index.js');
  [server, display, { library }] = await Promise.all([
    serve([...ids, '--native']),
    startDisplay(),
    loadLibrary(ids, { cache: false }),
  ]);
});
afterAll(() => Promise.all([server?.stop(), display?.stop()]));

function arbitraryValue({ property, type }, { ranges }) {
  const nicks = type.choices?.map(({ nick }) => nick);
  const [least, most] = ranges[property] ?? [];
  const within = (number) => Math.min(Math.max(number, least), most);
  if (type.isCharacter) return fc.constantFrom(0x23, 0x2605);
  return {
    boolean: () => fc.boolean(),
    string: () => FREE_TEXT.test(property) && fc.constantFrom(...TEXTS),
    strings: () => fc.constant(['one', 'two']),
    number: () => fc.constantFrom(...(type.isInteger ? [1, 2, 12] : [0.25, 1, 12.5]).map(within)),
    enum: () => fc.constantFrom(...nicks),
    flags: () => fc.subarray(nicks, { maxLength: 1 }),
  }[type.kind]();
}

/** Values for a few of a widget's own controls. */
function randomValues({ groups: [own] }, state, seed) {
  const entries = own.controls
    .filter(({ property }) => own.owner !== 'Gtk.Widget' && property in state.values)
    .map((control) => [control.property, arbitraryValue(control, state)])
    .filter(([, arbitrary]) => arbitrary);
  const some = fc
    .shuffledSubarray(entries, {
      minLength: Math.min(entries.length, 4),
      maxLength: Math.min(entries.length, 4),
    })
    .chain((chosen) => fc.record(Object.fromEntries(chosen)));
  const character = own.controls.some(({ type }) => type.isCharacter) && {
    'invisible-char': 0x2605,
  };
  return {
    ...fc.sample(some, { seed, numRuns: 1, unbiased: true })[0],
    ...character,
    'margin-top': 7,
  };
}

/** As the readers of a copy print it. */
function numbered({ choices }, value) {
  const named = choices?.filter(({ nick }) => [value].flat().includes(nick));
  return named ? named.reduce((sum, choice) => sum + choice.value, 0) : value;
}

describe.each(Object.keys(SOME_WIDGETS))('the widgets of %s', (id) => {
  const [shown, failed] = [[], []];
  beforeAll(async () => {
    const scope = scopeOf(library, id);
    const all = scope.namespace.entries.flatMap((entry) => liveWidgetOf(scope, entry) ?? []);
    const isTried = ({ recipe }) => SOME_WIDGETS[id].split(/\s+/).includes(recipe.class.name);
    for (const [index, live] of all.entries()) {
      if (!ALL_WIDGETS && !isTried(live)) continue;
      const widget = await startWidget(server, `${id}/${live.recipe.class.name}`);
      if (widget.end || !widget.state.wasShown)
        failed.push(`${live.recipe.class.name}: ${widget.end ?? 'hidden'}`);
      else {
        const values = randomValues(live, widget.state, Number(PROPERTY_SEED) * 1000 + index);
        const hard = Object.fromEntries(
          Object.entries(HARD_VALUES[live.recipe.class.gtypeName] ?? {}).filter(
            ([name]) => name in widget.state.values,
          ),
        );
        await widget.set(values);
        shown.push({ live, values: { ...values, ...hard }, ...(await widget.set(hard)) });
      }
      await widget.stop();
    }
  }, 3_600_000);

  it('show, at least nine in ten', () => {
    const total = shown.length + failed.length;
    const lost = shown
      .filter(({ end }) => end)
      .map(({ end, values }) => `after ${JSON.stringify(values)}: ${end}`);
    if (ALL_WIDGETS)
      console.log([`${id}: ${shown.length} of ${total} show`, ...failed, ...lost].join('\n'));
    else expect(lost).toEqual([]);
    expect(shown.length / total, failed.join('\n')).toBeGreaterThanOrEqual(ALL_WIDGETS ? 0.9 : 1);
  });

  it.each(Object.keys(FORMS))('are built again from %s', async (form) => {
    const widgets = shown.filter(({ end }) => !end);
    const recipes = widgets.map(({ state }, index) => ({ ...state.recipe, name: `w${index}x` }));
    const expected = widgets.map(({ live, values, state }) => {
      // A font chooser picks a font by itself once it shows, and a pane its position until it is set.
      const isAutomatic = (name) =>
        name === 'font' || (name === 'position' && state.values['position-set'] === false);
      // A menu can't be open before its button is in a window.
      const controls = live.groups.flatMap(({ owner, controls }) =>
        controls.filter(
          ({ property }) =>
            !isAutomatic(property) &&
            !(property === 'active' && live.gtk === 4 && owner === 'Gtk.MenuButton') &&
            property in (RESTLESS.includes(owner) ? values : state.values),
        ),
      );
      const entryOf = ({ property, type }) => [property, numbered(type, state.values[property])];
      return {
        type: live.recipe.class.gtypeName,
        values: {
          ...Object.fromEntries(controls.map(entryOf)),
          ...CONTENTS[live.recipe.class.gtypeName],
        },
      };
    });
    const objects = expected.map(({ values }, index) => ({
      id: `w${index}x`,
      names: Object.keys(values),
    }));
    const target = { display, gtk: widgets[0].live.gtk, usesAdw: id === 'Adw-1' };
    expect(await buildCopy(form, printRecipes(form, recipes), objects, target)).toEqual(expected);
  });
});
