/** What the maintainers of Vala's bindings decided by hand, and no GIR file says. */

/** Libraries whose Vala namespace is not their GIR name. */
export const NAMESPACES = new Map([
  ['GObject', 'GLib'],
  ['Gio', 'GLib'],
  ['GModule', 'GLib'],
  ['cairo', 'Cairo'],
  ['GdkPixbuf', 'Gdk'],
  ['GdkX11', 'Gdk.X11'],
  ['GdkWayland', 'Gdk.Wayland'],
  ['PangoCairo', 'Pango'],
  ['xlib', 'X'],
]);

export const TYPE_NAMES = new Map([
  ['Atk.ImplementorIface', 'Implementor'],
  ['GLib.PtrArray', 'GenericArray'],
  ['GLib.String', 'StringBuilder'],
]);

/** Records that the hand-written bindings of GLib and cairo declare against the usual rule. */
export const IS_STRUCT = new Map([
  ['GLib.Array', false],
  ['GLib.ByteArray', false],
  ['GLib.Error', false],
  ['GLib.PtrArray', false],
  ['GLib.Scanner', false],
  ['GLib.Source', false],
  ['GLib.String', false],
  ['GLib.VariantBuilder', false],
  ['GObject.Closure', false],
  ['GObject.Value', true],
  ['cairo.Matrix', true],
]);

/** Structs that stay `out` parameters, where others become the result. */
export const NEVER_RETURNED = new Set(['GObject.Value', 'Gtk.TextIter', 'Gtk.TreeIter']);

/** Structs that are passed as `ref` wherever C does not declare them `const`. */
export const MUTATED = new Set(['GObject.Value', 'Gtk.TextIter']);

/** `vapigen` drops what is not introspectable. The bindings of these libraries take it back. */
export const COMPLETE_LIBRARIES = new Set(['Gtk', 'Gdk', 'Gio', 'Pango']);

/** Constants that move into a namespace of their own, by the start of their C names. */
export const CONSTANT_GROUPS: readonly { prefix: string; group: string; type?: string }[] = [
  { prefix: 'GDK_KEY_', group: 'Key', type: 'uint' },
  { prefix: 'GTK_STOCK_', group: 'Stock' },
  { prefix: 'G_FILE_ATTRIBUTE_', group: 'FileAttribute' },
];

/** Default values, by library and parameter name. */
export const DEFAULTS = new Map([
  ['Gio cancellable', 'null'],
  ['Gio io_priority', 'GLib.Priority.DEFAULT'],
]);

/** Members that are renamed, mostly because the GIR name would clash. */
export const RENAMES = new Map([
  ['Gtk-4.0 gtk_widget_size_allocate', 'allocate_size'],
  ['Gtk-4.0 gtk_drag_source_drag_cancel', 'cancel'],
  ['Gtk-4.0 GtkDropTarget::drop', 'on_drop'],
]);
