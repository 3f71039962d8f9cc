import { expect, it } from 'vitest';
import { scopeOf } from '../../../src/model/library.js';
import { builtin, descriptionsOf, guides } from '../../content/builtin-set.js';
import { useRealGtk } from './gjs.js';

const runOnGtk = useRealGtk();

function codeBlocks(text, info = 'js') {
  return [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)]
    .filter((match) => match[1] === info)
    .map((match) => match[2]);
}

it.each([3, 4])('runs every example of the built-in GTK %i without a warning', async (major) => {
  const examples = [...scopeOf(builtin, `Gtk-${major}.0`).visible.values()]
    .flatMap(descriptionsOf)
    .flatMap(({ doc }) => codeBlocks(doc.text));
  expect(examples.length).toBeGreaterThan(15);
  const { complaints } = await runOnGtk(major, examples.map((code) => `{\n${code}}`).join('\n'));
  expect(complaints).toEqual([]);
});

/** What a reader might do once a guide's window is up, and what the program then prints. */
const WALKS = [
  {
    file: 'buttons.md',
    major: 4,
    steps: `print(total.label);
      large.activate(); oat.activate(); print(total.label);
      order.emit('clicked'); print(total.label);
      clear.emit('clicked'); print(total.label);`,
    output: ['Total: €2.50', 'Total: €3.90', 'Ordered: €3.90', 'Total: €2.50'],
  },
  {
    file: 'menus.md',
    major: 4,
    steps: `mainMenu.popup(); print(mainMenu.popover.visible); mainMenu.popdown();
      mainMenu.activate_action('app.size', GLib.Variant.new_string('large')); print(status.label);
      print(wrapCheck.active); wrap.activate(null); print(wrapCheck.active);
      help.emit('clicked'); print(hint.visible); hint.popdown();`,
    output: ['true', 'Text is large', 'true', 'false', 'true'],
  },
  {
    file: 'keyboard.md',
    major: 4,
    steps: `save.emit('clicked'); print(status.label);
      shortcuts.get_item(0).action.activate(0, tools, null); print(status.label);
      app.activate_action('bold', null); print(bold.active);
      lock.activate(); print(save.sensitive);`,
    output: ['Saved version 1', 'Saved version 2', 'true', 'false'],
  },
  ...[3, 4].map((major) => ({
    file: 'porting.md',
    major,
    steps: `print(small.active); large.active = true; small.active = true;
      ${major === 3 ? 'item.activate()' : "more.activate_action('app.reload', null)"};
      remove.emit('clicked'); print(hint.visible, hint.position === Gtk.PositionType.TOP);
      hint.hide();`,
    output: ['true', 'large', 'small', 'reload', 'true true'],
  })),
];

it('has a walk for every guide', () => {
  expect(new Set(WALKS.map(({ file }) => file))).toEqual(new Set(guides.map(({ file }) => file)));
});

it.each(WALKS)(
  'runs $file as one program on GTK $major',
  async ({ file, major, steps, output }) => {
    const { text } = guides.find((guide) => guide.file === file);
    const walk = `imports.gi.GLib.idle_add(imports.gi.GLib.PRIORITY_LOW, () => {
    if (!app.active_window?.get_mapped()) return true;
    try { ${steps} } finally { app.active_window.destroy(); }
    return false;
  });`;
    const program = [walk, ...codeBlocks(text, major === 3 ? 'js gtk3' : 'js')].join('\n');
    expect(await runOnGtk(major, program)).toEqual({ lines: output, complaints: [] });
  },
);
