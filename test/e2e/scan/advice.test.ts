/** What a scan says of single lines, from the installed GTK 3 to GTK 4. */
import { beforeAll, expect, it } from 'vitest';
import { girdoc } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';
import { portingFindings } from './gtk.js';

const ADVICE = [
  ['Gtk.Window().show_all()', 'gtk_window_present'],
  ['Gtk.Popover().show_all()', 'gtk_popover_popup'],
  ['Gtk.Box().show_all()', 'gtk_widget_set_visible'],
  ['Gtk.Menu().show_all()', undefined],
  ['Gtk.Menu().add(x)', 'g_menu_append_item'],
  ['Gtk.MenuBar().remove(x)', 'g_menu_remove'],
  ['Gtk.Menu().get_attach_widget()', 'gtk_widget_get_parent'],
  ['Gtk.Menu().attach_to_widget(x)', 'gtk_widget_set_parent'],
  ['Gtk.Menu().detach()', 'gtk_widget_unparent'],
  ['Gtk.EventBox().add(x)', 'gtk_widget_add_controller'],
];

const ATK = "import Atk from 'gi://Atk';\nAtk.Role.LABEL;\n";

let folder, findings;
beforeAll(async () => {
  const files = {
    'advice.py': ['from gi.repository import Gtk', ...ADVICE.map(([code]) => code)].join('\n'),
    'with-gtk.js': `${ATK}import Gtk from 'gi://Gtk';`,
    'with-st.js': `${ATK}import St from 'gi://St';`,
    'unpacked.js': "import Gtk from 'gi://Gtk';\nconst [key, mods] = Gtk.accelerator_parse('a');",
  };
  folder = scratchFolder(files);
  findings = await portingFindings(folder);
});

const certaintyIn = (name) =>
  findings.filter(({ file }) => file === name).map(({ certain }) => certain);

it.each(ADVICE)('leads from %s to %s', (line, successor) => {
  expect(findings.findLast(({ code }) => code === line).successorSymbols[0]).toBe(successor);
});

it('is sure of a use of ATK only in a file that uses GTK', () => {
  expect([certaintyIn('with-gtk.js'), certaintyIn('with-st.js')]).toEqual([[true], [false]]);
});

it('is sure of a pattern that now takes a flag for the key', () => {
  expect(certaintyIn('unpacked.js')).toEqual([true]);
});

it('finds the same with the command, whose threads parse the target meanwhile', async () => {
  const args = 'scan --from Gtk-3.0 --to Gtk-4.0 --no-cache --format json'.split(' ');
  const printed = JSON.parse((await girdoc(args, { cwd: folder })).stdout).findings;
  const gist = ({ file, line, symbol, successors }) => [file, line, symbol, successors];
  expect(printed.map(gist)).toEqual(findings.map(gist));
});
