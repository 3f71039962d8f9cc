/** What java-gi decides by hand for the libraries that it publishes. */

// prettier-ignore
export const PACKAGES: ReadonlyMap<string, string> = new Map(Object.entries({
  GLib: 'org.gnome.glib', GObject: 'org.gnome.gobject', GModule: 'org.gnome.gmodule',
  Gio: 'org.gnome.gio', Pango: 'org.gnome.pango', PangoCairo: 'org.gnome.pango.cairo',
  GdkPixbuf: 'org.gnome.gdkpixbuf', Gdk: 'org.gnome.gdk', Graphene: 'org.gnome.graphene',
  Gsk: 'org.gnome.gsk', Gtk: 'org.gnome.gtk', GtkSource: 'org.gnome.gtksourceview',
  Adw: 'org.gnome.adw', Soup: 'org.gnome.soup', HarfBuzz: 'org.freedesktop.harfbuzz',
  cairo: 'org.freedesktop.cairo', WebKit: 'org.webkitgtk', JavaScriptCore: 'org.webkitgtk.jsc',
  Gst: 'org.freedesktop.gstreamer.gst', GstBase: 'org.freedesktop.gstreamer.base',
  GstAudio: 'org.freedesktop.gstreamer.audio', GstVideo: 'org.freedesktop.gstreamer.video',
  GstApp: 'org.freedesktop.gstreamer.app', Secret: 'org.gnome.secret',
  GstPbutils: 'org.freedesktop.gstreamer.pbutils',
}));

/** Methods that would override an inherited one in a way that Java forbids. */
export const RENAMES: ReadonlyMap<string, string> = new Map([
  ['Adw.SplitButton.get_direction', 'get_arrow_direction'],
  ['GObject.TypeModule.use', 'use_type_module'],
  ['Gio.BufferedInputStream.read_byte', 'read_int'],
  ['Gio.IOModule.load', 'load_module'],
  ['Gio.Icon.to_string', 'serialize_to_string'],
  ['Gio.ListStore.remove', 'remove_at'],
  ['Gio.SocketConnectable.to_string', 'format_as_string'],
  ['Gtk.ApplicationWindow.get_id', 'get_window_id'],
  ['Gtk.MenuButton.get_direction', 'get_arrow_direction'],
  ['Gtk.MultiFilter.remove', 'remove_at'],
  ['Gtk.MultiSorter.remove', 'remove_at'],
  ['Gtk.PrintSettings.get', 'get_string'],
  ['Gtk.PrintUnixDialog.get_settings', 'get_print_settings'],
  ['Gtk.StringList.remove', 'remove_at'],
  ['Gtk.Widget.activate', 'activate_widget'],
  ['Gtk.Widget.activate_action_variant', 'activate_action_if_exists'],
  ['Gtk.Widget.activate_action', 'activate_action_if_exists'],
]);

/** Types with a type parameter, which stands for `GObject` in their methods. */
export const GENERIC: ReadonlySet<string> = new Set(['Gio.ListModel', 'Gio.ListStore']);

/** Structs that cross into Java as one of its own types. */
export const CONVERTED: ReadonlyMap<string, string> = new Map([
  ['GLib.Bytes', 'byte[]'],
  ['GLib.String', 'String'],
]);

/** Types whose callbacks have no user data, so that nothing could keep a Java lambda alive. */
export const SKIPPED: ReadonlySet<string> = new Set([
  'Gtk.CustomAllocateFunc',
  'Gtk.CustomLayout',
  'Gtk.CustomLayoutClass',
  'Gtk.CustomMeasureFunc',
  'Gtk.CustomRequestModeFunc',
]);
