/** What GIR files don't say about particular libraries. An absent library's rows never match. */
import type { ChangeName } from './releases.js';

/** Types that take the type of a list's items as a parameter. */
export const ITEM_GENERICS: ReadonlySet<string> = new Set([
  'Gio.ListModel',
  'Gio.ListStore',
  'Gtk.ColumnViewCell',
  'Gtk.CustomFilter',
  'Gtk.CustomFilterFunc',
  'Gtk.CustomSorter',
  'Gtk.FilterListModel',
  'Gtk.FlowBoxCreateWidgetFunc',
  'Gtk.ListBoxCreateWidgetFunc',
  'Gtk.ListItem',
  'Gtk.MultiSelection',
  'Gtk.NoSelection',
  'Gtk.SectionModel',
  'Gtk.SelectionFilterModel',
  'Gtk.SelectionModel',
  'Gtk.SignalListItemFactory',
  'Gtk.SingleSelection',
  'Gtk.SliceListModel',
  'Gtk.SortListModel',
]);

/** List models whose items have one type, which is the default of their parameter. */
export const FIXED_ITEMS: ReadonlyMap<string, string> = new Map([
  ['Adw.EnumListModel', 'Adw.EnumListItem'],
  ['Adw.ViewStackPages', 'Adw.ViewStackPage'],
  ['Gtk.BookmarkList', 'Gio.FileInfo'],
  ['Gtk.DirectoryList', 'Gio.FileInfo'],
  ['Gtk.StringList', 'Gtk.StringObject'],
  ['Pango.FontFamily', 'Pango.FontFace'],
  ['Pango.FontMap', 'Pango.FontFamily'],
]);

interface Part {
  readonly parameter: string;
  readonly property: string;
  readonly bound: string;
}

const LAYOUT_AND_CONTENT: readonly Part[] = [
  { parameter: 'Layout', property: 'layout-manager', bound: 'Clutter.LayoutManager' },
  { parameter: 'Painted', property: 'content', bound: 'Clutter.Content' },
];
const CHILD: readonly Part[] = [{ parameter: 'Child', property: 'child', bound: 'Clutter.Actor' }];
const SOURCE: readonly Part[] = [
  { parameter: 'Source', property: 'source', bound: 'Clutter.Actor' },
];

/** Actors that take the types of some properties as parameters, as `@girs/gnome-shell` expects. */
export const PART_GENERICS: ReadonlyMap<string, readonly Part[]> = new Map([
  ['Clutter.Actor', LAYOUT_AND_CONTENT],
  ['Clutter.Clone', SOURCE],
  ['Shell.SquareBin', CHILD],
  ['Shell.TrayIcon', SOURCE],
  ['St.Bin', CHILD],
  ['St.Button', CHILD],
  ['St.ScrollView', CHILD],
  ['St.Viewport', LAYOUT_AND_CONTENT],
  ['St.Widget', LAYOUT_AND_CONTENT],
]);

/** Other generic types, with the parameter that their additions use. */
export const TYPE_PARAMETERS: ReadonlyMap<string, string> = new Map([
  ['GLib.Variant', 'Signature extends string = GLib.UnknownSignature'],
  ['GLib.VariantType', 'Signature extends string = GLib.UnknownSignature'],
  ['GObject.ParamSpec', 'Held = unknown'],
]);

/** Types that GJS constructs in its own way. Each parameter list needs the addition in `file`. */
export const CONSTRUCTORS: ReadonlyMap<string, { file: string; parameters: string }> = new Map([
  [
    'GLib.Variant',
    {
      file: 'GLib/variant.d.ts',
      parameters: 'signature: Signature, value: GLib.VariantInput<Signature>',
    },
  ],
  ['GLib.VariantType', { file: 'GLib/variant.d.ts', parameters: 'type_string: Signature' }],
  [
    'GLib.Error',
    {
      file: 'GLib/error.d.ts',
      parameters: 'domain: GLib.ErrorDomain | number, code: number, message: string',
    },
  ],
  ['GObject.Value', { file: 'GObject/types.d.ts', parameters: '' }],
]);

/** Second constructors, which came with a change in GJS. Each needs the addition that it names. */
export const LATER_CONSTRUCTORS: ReadonlyMap<
  string,
  { change: ChangeName; file: string; parameters: string }
> = new Map([
  [
    'GObject.Value',
    {
      change: 'value-constructor',
      file: 'GObject/types.d.ts',
      parameters: 'type: GObject.GTypeInput, value: unknown',
    },
  ],
  [
    'Gtk.Builder',
    {
      change: 'builder-sources',
      file: 'changes/builder-sources.d.ts',
      parameters: 'options: Gtk.BuilderOptions',
    },
  ],
]);

/** The signature of the `GLib.Variant` that a function returns. */
export const VARIANT_RESULTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    boolean: 'b',
    byte: 'y',
    bytestring: 'ay',
    double: 'd',
    handle: 'h',
    int16: 'n',
    int32: 'i',
    int64: 'x',
    object_path: 'o',
    objv: 'ao',
    signature: 'g',
    string: 's',
    strv: 'as',
    uint16: 'q',
    uint32: 'u',
    uint64: 't',
    variant: 'v',
  }).map(([name, signature]) => [`g_variant_new_${name}`, signature]),
);

/**
 * Parameters whose type is known better than their GIR file says, by symbol and position among
 * the parameters that GJS shows. `comparer` is a function of two items, `transform` a binding's,
 * and `value` a pointer for which GJS takes a real value.
 */
export const PARAMETER_TYPES: ReadonlyMap<string, Readonly<Record<number, string>>> = new Map(
  Object.entries<Record<number, string>>({
    g_list_store_sort: { 0: 'comparer' },
    g_list_store_insert_sorted: { 1: 'comparer' },
    gtk_custom_sorter_new: { 0: 'comparer' },
    gtk_custom_sorter_set_sort_func: { 0: 'comparer' },
    g_binding_group_bind_with_closures: { 4: 'transform', 5: 'transform' },
    g_file_set_attribute: { 2: 'value' },
    g_file_info_set_attribute: { 2: 'value' },
    g_file_replace_contents_async: { 0: 'GLib.Bytes' },
    g_bus_own_name_with_closures: {
      3: 'Gio.BusAcquiredCallback',
      4: 'Gio.BusNameAcquiredCallback',
      5: 'Gio.BusNameLostCallback',
    },
    g_bus_own_name_on_connection_with_closures: {
      3: 'Gio.BusNameAcquiredCallback',
      4: 'Gio.BusNameLostCallback',
    },
    g_bus_watch_name_with_closures: {
      3: 'Gio.BusNameAppearedCallback',
      4: 'Gio.BusNameVanishedCallback',
    },
    g_bus_watch_name_on_connection_with_closures: {
      3: 'Gio.BusNameAppearedCallback',
      4: 'Gio.BusNameVanishedCallback',
    },
    'GtkSignalListItemFactory::setup': { 0: 'Gtk.ListItem' },
    'GtkSignalListItemFactory::bind': { 0: 'Gtk.ListItem' },
    'GtkSignalListItemFactory::unbind': { 0: 'Gtk.ListItem' },
    'GtkSignalListItemFactory::teardown': { 0: 'Gtk.ListItem' },
  }),
);

/** Functions that GJS replaces with one that throws. */
export const REFUSED: ReadonlySet<string> = new Set([
  'g_ascii_formatd',
  'g_stpcpy',
  'g_thread_exit',
  'g_thread_new',
  'g_thread_ref',
  'g_thread_try_new',
  'g_thread_unref',
]);

/**
 * Methods of `GObject.Object` that later releases of GJS refuse too, to guard an object's data and
 * reference count.
 */
export const REFUSED_ON_OBJECTS: ReadonlySet<string> = new Set(
  'get_data get_qdata set_data steal_data steal_qdata ref unref ref_sink force_floating'
    .split(' ')
    .map((name) => `g_object_${name}`),
);

/** Functions that their GIR file lists and their library lacks. */
export const UNEXPORTED: ReadonlySet<string> = new Set([
  'g_io_module_query',
  'g_main_context_pusher_new',
  'gtk_ordering_from_cmpfunc',
]);

/**
 * Enums that GJS fails to define because their library lacks a function, each with the last minor
 * version of the library that is known to be broken.
 */
export const BROKEN_UNTIL: ReadonlyMap<string, number> = new Map([['GtkOrdering', 8]]);

/** Getters that return null on a new widget, though their GIR file (mostly GTK 3's) doesn't say so. */
export const NULLABLE_RESULTS: ReadonlySet<string> = new Set(
  Object.entries({
    about_dialog: `artists authors comments copyright documenters license logo translator_credits
      version website website_label`,
    button: 'event_window label',
    combo_box: 'model',
    combo_box_text: 'active_text',
    entry: 'completion placeholder_text',
    gl_area: 'context',
    header_bar: 'decoration_layout',
    image_menu_item: 'image',
    label: 'current_uri',
    link_button: 'uri',
    list_box: 'adjustment selected_row',
    lock_button: 'permission',
    menu: 'accel_group accel_path active attach_widget',
    menu_tool_button: 'menu',
    message_dialog: 'image',
    popover: 'relative_to',
    text_view: 'extra_menu',
    tool_button: 'stock_id',
    tree_view: 'expander_column search_entry',
    widget: 'tooltip_window',
  })
    .flatMap(([type, names]) => names.split(/\s+/).map((name) => `gtk_${type}_get_${name}`))
    .concat('adw_about_window_get_translator_credits', 'adw_about_dialog_get_translator_credits'),
);

/** Functions that their GIR file marks as nullable, and that cannot fail with well-typed arguments. */
export const NEVER_NULL_RESULTS: ReadonlySet<string> = new Set([
  'g_checksum_new',
  'g_date_time_new_now',
  'g_date_time_new_now_local',
  'g_date_time_new_now_utc',
]);

/** Properties that a constructed object always has, though their default value is null. */
export const NEVER_NULL: ReadonlySet<string> = new Set([
  'GSettings:backend',
  'GSettings:path',
  'GSettings:schema',
  'GSettings:schema-id',
  'GSettings:settings-schema',
  'GtkWidget:name',
]);
