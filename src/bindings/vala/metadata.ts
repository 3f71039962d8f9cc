/** What the maintainers of Vala's bindings decided by hand, and no GIR file says. */
import { words } from '../common/written.js';

/** Libraries whose Vala namespace is not their GIR name. */
export const NAMESPACES = new Map([
  ['GObject', 'GLib'],
  ['Gio', 'GLib'],
  ['GModule', 'GLib'],
  ['cairo', 'Cairo'],
  ['GdkPixbuf', 'Gdk'],
  ['GdkX11', 'Gdk.X11'],
  ['GdkWayland', 'Gdk.Wayland'],
  ['GioUnix', 'GLib'],
  ['GLibUnix', 'GLib'],
  ['DBusGLib', 'DBus'],
  ['GIRepository', 'GI'],
  ['GdkPixdata', 'Gdk'],
  ['Geoclue', 'GClue'],
  ['GeocodeGlib', 'Geocode'],
  ['Handy', 'Hdy'],
  ['XdpGtk4', 'Xdp'],
  ['libxml2', 'Xml'],
  ['GstAllocators', 'Gst.Allocators'],
  ['GstApp', 'Gst.App'],
  ['GstAudio', 'Gst.Audio'],
  ['GstBase', 'Gst.Base'],
  ['GstCheck', 'Gst.Check'],
  ['GstController', 'Gst.Controller'],
  ['GstNet', 'Gst.Net'],
  ['GstPbutils', 'Gst.PbUtils'],
  ['GstRtp', 'Gst.RTP'],
  ['GstRtsp', 'Gst.RTSP'],
  ['GstSdp', 'Gst.SDP'],
  ['GstTag', 'Gst.Tag'],
  ['GstVideo', 'Gst.Video'],
  ['PangoCairo', 'Pango'],
  ['xlib', 'X'],
]);

export const TYPE_NAMES = new Map([
  ['Atk.ImplementorIface', 'Implementor'],
  ['Gio.IOErrorEnum', 'IOError'],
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

/** `vapigen` drops what is not introspectable, but the bindings of these libraries restore it. */
export const COMPLETE_LIBRARIES = new Set(['Adw', 'Gtk', 'Gdk', 'Gio', 'Pango']);

/** Constants that move into a namespace of their own, by the start of their C names. */
export const CONSTANT_GROUPS: readonly { prefix: string; group: string; type?: string }[] = [
  { prefix: 'GDK_KEY_', group: 'Key', type: 'uint' },
  { prefix: 'GTK_STOCK_', group: 'Stock' },
  { prefix: 'G_FILE_ATTRIBUTE_', group: 'FileAttribute' },
];

/** Functions of GTK 4 whose struct stays an `out` parameter. */
export const KEEPS_OUT = /^gtk_(?:widget_get_allocation|(?:tree|text)_view_get_\w+)$/;

/** Functions that move a `Gtk.TreeIter`, which is then a `ref` parameter. */
export const MOVES_ITER =
  /^(?:gtk_tree_model_|GtkTreeModelIface\.)iter_(?:next|previous)$|^gtk_(?:list|tree)_store_(?:remove|move_\w+)$/;

/** Functions that only read a `GLib.Value`, although C does not declare it `const`. */
export const READS_VALUE = /_(?:store_set|init)_value$/;

/** Gio's functions that declare `GLib.IOError` in place of any error. */
export const THROWS_IO_ERROR =
  /^(?:g_bus_get|g_cancellable_set_error|g_data_(?:in|out)put_stream_|g_file_monitor_(?:dir|file)|(?:g_(?:io|input|output)_stream_|G(?:IO|Input|Output)StreamClass\.)(?:close|skip|splice|(?:read|write)(?:_all$|_async|_fn|$)))/;

/** Default values, by library or C name, and parameter name. */
export const DEFAULTS = new Map([
  ['Gio cancellable', 'null'],
  ['Gio io_priority', 'GLib.Priority.DEFAULT'],
  ['Gio progress_callback', 'null'],
  ['gtk_editable_get_chars end_pos', '-1'],
  ['gtk_editable_get_chars start_pos', '0'],
  ['gtk_grid_attach height', '1'],
  ['gtk_grid_attach width', '1'],
  ['gtk_grid_attach_next_to height', '1'],
  ['gtk_grid_attach_next_to width', '1'],
  ['gtk_notebook_append_page tab_label', 'null'],
  ['gtk_notebook_prepend_page tab_label', 'null'],
]);

/** Members that are renamed, mostly because the GIR name would clash. */
export const RENAMES = new Map([
  ['Gio-2.0 GDBusConnection::closed', 'on_closed'],
  ['Gio-2.0 g_content_types_get_registered', 'list_registered'],
  ['Gtk-4.0 GtkDropTarget::drop', 'on_drop'],
  ['Gtk-4.0 GtkEntryBufferClass.get_text', 'get_text_internal'],
  ['Gtk-4.0 GtkWidgetClass.compute_expand', 'compute_expand_internal'],
  ['Gtk-4.0 gtk_cell_area_box_pack_end', 'pack_end_full'],
  ['Gtk-4.0 gtk_cell_area_box_pack_start', 'pack_start_full'],
  ['Gtk-4.0 gtk_drag_source_drag_cancel', 'cancel'],
  ['Gtk-4.0 gtk_editable_delete_text', 'do_delete_text'],
  ['Gtk-4.0 gtk_editable_insert_text', 'do_insert_text'],
  ['Gtk-4.0 gtk_entry_completion_insert_prefix', 'request_prefix_insertion'],
  ['Gtk-4.0 gtk_file_filter_get_name', 'get_filter_name'],
  ['Gtk-4.0 gtk_file_filter_set_name', 'set_filter_name'],
  ['Gtk-4.0 gtk_layout_manager_get_request_mode', 'get_size_request_mode'],
  ['Gtk-4.0 gtk_media_stream_play', 'play_now'],
  ['Gtk-4.0 gtk_tree_view_row_expanded', 'is_row_expanded'],
  ['Gtk-4.0 gtk_widget_size_allocate', 'allocate_size'],
]);

/** Free functions that move into a namespace or class, by the start of their C names. */
export const FUNCTION_GROUPS: readonly { prefix: string; group: string; isMethod?: true }[] = [
  { prefix: 'g_bus_', group: 'Bus' },
  { prefix: 'g_content_type_', group: 'ContentType' },
  { prefix: 'g_content_types_', group: 'ContentType' },
  { prefix: 'gtk_render_', group: 'StyleContext', isMethod: true },
];

/** The `--pkg` of libraries whose `.vapi` is not named after their first pkg-config package. */
export const PACKAGES = new Map([
  ['CloudProviders', 'cloudproviders'],
  ['GLibUnix', 'glib-2.0'],
  ['HarfBuzz', 'harfbuzz-gobject'],
  ['cairo', 'cairo'],
  ['xlib', 'x11'],
]);

/** Libraries for which neither Vala nor the library ships a `.vapi`. */
export const UNBOUND = words(`DBus GL GstGL GstGLEGL GstGLWayland GstGLX11 PangoFT2 PangoFc PangoOT
  PangoXft Vulkan fontconfig freetype2 xfixes xft xrandr`);
