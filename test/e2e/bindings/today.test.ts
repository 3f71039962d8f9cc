/** One symbol for each rule that today's bindings have, as their own sources declare it. */
import { beforeAll, expect, it } from 'vitest';
import { findBinding } from '../../../src/bindings/index.js';
import { importLibrary } from '../../../src/gir/load.js';
import { scopeOf } from '../../../src/model/library.js';
import { readerOf } from '../../bindings/depot.js';

let library;

beforeAll(async () => {
  ({ library } = await importLibrary(['Adw-1', 'Gtk-3.0']));
});

const reader = (binding, id = 'Gtk-4.0') => readerOf(findBinding(binding), scopeOf(library, id));

// prettier-ignore
it.each([
  ['rust', 'GtkWidgetClass.measure', 'fn measure(&self, orientation: Orientation, for_size: i32)'],
  ['rust', 'GApplicationClass.command_line', '-> glib::ExitCode  // in ApplicationImpl'],
  ['rust', 'gtk_drop_down_set_model', 'pub fn set_model(&self'],
  ['rust', 'gtk_window_present', '// in GtkWindowExt'],
  ['rust', 'g_file_load_contents_async', 'fn load_contents_future('],
  ['rust', 'GtkWindow::close-request', 'Fn(&Self) -> glib::Propagation'],
  ['rust', 'gtk_widget_add_controller', 'controller: impl IsA<EventController>'],
  ['rust', 'gtk_menu_button_set_child', '// needs the Cargo feature "v4_6"'],
  ['haskell', 'gtk_entry_buffer_get_bytes', '-> m CSize'],
  ['vala', 'g_bus_get', 'DBusConnection @get (GLib.BusType bus_type, GLib.Cancellable? cancellable = null) throws GLib.IOError;'],
  ['vala', 'gtk_media_stream_play', 'public void play_now ();'],
  ['vala', 'GtkStringFilter', 'public sealed class StringFilter'],
  ['vala', 'gtk_tree_model_iter_next', '(ref Gtk.TreeIter iter)'],
  ['vala', 'gtk_widget_get_allocation', 'void get_allocation (out Gtk.Allocation allocation);'],
  ['vala', 'gtk_grid_attach', 'int width = 1, int height = 1);'],
  ['vala', 'GtkWidgetClass.size_allocate', 'virtual void size_allocate (int width, int height, int baseline);'],
  ['swift', 'gtk_css_provider_load_from_path', 'func loadFrom(file path: '],
  ['swift', 'GTK_PRIORITY_RESIZE', 'let priorityResize = '],
  ['java', 'GtkNotebook::switch-page', 'emitSwitchPage(@Nullable Widget page, int pageNum)'],
  ['java', 'gtk_list_store_set', 'set(TreeIter iter, Object... varargs)'],
  ['java', 'gtk_list_store_set_valuesv', ' setValuesv('],
  ['java', 'gtk_builder_new_from_file', 'fromFile(Filename filename)'],
  ['java', 'gtk_builder_new_from_file', 'fromFile(String filename)'],
  ['java', 'gtk_button_new_with_label', 'public static Button withLabel('],
  ['java', 'g_list_store_append', 'append(T item)'],
])('%s declares %s', (binding, symbol, expected) => {
  expect(reader(binding).declarations(symbol)).toContainEqual(expect.stringContaining(expected));
});

it.each([
  ['raku', 'GtkEventControllerKey', /no module for EventControllerKey/],
  ['raku', 'gtk_size_group_new', /no module for SizeGroup/],
  ['raku', 'gtk_render_activity', /does not bind/],
  ['java', 'GtkWidgetClassPrivate', /private/],
  ['java-gtk', 'GtkBoolFilterClass.parent_class', /parent class/],
  ['vala', 'gtk_widget_has_focus', /property/],
])('%s says why it lacks %s', (binding, symbol, why) => {
  expect(reader(binding).reason(symbol)).toMatch(why);
});

it('gives Swift no overload for nil where another argument has the type', () => {
  expect(reader('swift').declarations('gtk_widget_insert_after')).toHaveLength(1);
});

it('names functions in Vala by the namespace that they move to', () => {
  expect(reader('vala').mention('g_bus_get')).toBe('GLib.Bus.@get ()');
  expect(reader('vala').mention('gtk_render_frame')).toBe('Gtk.StyleContext.render_frame ()');
});

it.each([
  ['haskell', 'Gtk-4.0', /gi-gtk4$/],
  ['haskell', 'Gtk-3.0', /gi-gtk3$/],
  ['rust', 'Gtk-4.0', /cargo add gtk4 --rename gtk --features v4_\d+$/],
  ['vala', 'HarfBuzz-0.0', /--pkg harfbuzz-gobject$/],
  ['raku', 'Adw-1', /No Raku package/],
])('tells where %s gets %s', (binding, id, line) => {
  expect(reader(binding, id).imports()).toContainEqual(expect.stringMatching(line));
});
