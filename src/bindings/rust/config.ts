/** What the maintainers of gtk-rs decided by hand, and no GIR file says. */
import type { Coverage } from '../common/coverage.js';

/** Crates that are not called as their namespace is, in lower case. */
export const CRATES = new Map([
  ['GObject', 'glib'],
  ['GdkPixbuf', 'gdk_pixbuf'],
  ['GdkX11', 'gdk_x11'],
  ['GdkWayland', 'gdk_wayland'],
]);

/** The packages that programs rename to those crates, by namespace id. */
export const PACKAGES = new Map([
  ['Adw-1', 'libadwaita'],
  ['Gdk-4.0', 'gdk4'],
  ['GdkWayland-4.0', 'gdk4-wayland'],
  ['GdkX11-4.0', 'gdk4-x11'],
  ['GdkPixbuf-2.0', 'gdk-pixbuf'],
  ['Graphene-1.0', 'graphene-rs'],
  ['Gsk-4.0', 'gsk4'],
  ['Gtk-4.0', 'gtk4'],
  ['cairo-1.0', 'cairo-rs'],
]);

export const COVERAGE: Coverage = { project: 'gtk-rs', gtk: ['3', '4'] };

/** The oldest version that a crate supports. It lacks what was deprecated by then. */
export const OLDEST_VERSIONS = new Map([
  ['Gdk-3.0', '3.18'],
  ['Gio-2.0', '2.48'],
  ['Gtk-3.0', '3.18'],
  ['Pango-1.0', '1.38'],
]);

/** Functions whose usual name would clash with another trait's, or read badly. */
export const RENAMES = new Map([
  ['gtk_buildable_get_name', 'buildable_name'],
  ['gtk_buildable_set_name', 'set_buildable_name'],
  ['gtk_button_get_focus_on_click', 'gets_focus_on_click'],
  ['gtk_entry_get_visibility', 'is_visible'],
  ['gtk_gesture_group', 'group_with'],
  ['gtk_widget_class_set_template', 'set_template_bytes'],
  ['gtk_widget_get_focus_on_click', 'gets_focus_on_click'],
  ['gtk_widget_get_name', 'widget_name'],
  ['gtk_widget_set_name', 'set_widget_name'],
]);

/** Libraries so thinly annotated that their crates make an `Option` of any returned pointer. */
export const UNTRUSTED = new Set(['Gdk-3.0', 'Gtk-3.0', 'Pango-1.0']);

/** Hand-written functions that leave out their first parameter. */
export const WITHOUT_FIRST = new Set([
  'gtk_radio_button_new',
  'gtk_radio_button_new_with_label',
  'gtk_radio_button_new_with_mnemonic',
]);

/** Integers that have a type of their own, by parameter name. */
export const PARAMETER_TYPES = new Map([
  ['response_id', { namespace: 'Gtk', name: 'ResponseType' }],
  ['io_priority', { namespace: 'GLib', name: 'Priority' }],
]);

/** Libraries whose signal handlers return `Inhibit` where C has a boolean. */
export const INHIBITING = new Set(['Gtk']);

/** Structs that are lent with `&` even where C does not declare them `const`. */
export const IMMUTABLE = new Set(['GtkPaperSize', 'GtkTreeIter', 'GtkTreePath', 'GValue']);

/** The traits that hold the methods of class structs. */
export const CLASS_TRAITS = new Map([
  ['Gtk-3.0 WidgetClass', 'WidgetClassSubclassExt'],
  ['Gtk-4.0 WidgetClass', 'WidgetClassSubclassExt'],
]);

/** Numbers that are declared by hand as `u32`, by the start of their C names. */
export const NUMBER_PREFIXES = [
  'GDK_BUTTON_',
  'GDK_CURRENT_TIME',
  'GTK_INVALID_LIST_POSITION',
  'GTK_STYLE_PROVIDER_PRIORITY_',
];

/** Key symbols have a type and a module of their own. */
export const KEY_PREFIX = 'GDK_KEY_';

/** Traits for subclasses that cover only a part of their virtual functions. */
export const PARTIAL_TRAITS = new Set(['Gtk-3.0 WidgetImpl']);

/** The types that have a trait for subclasses, such as `WidgetImpl`, by namespace id. */
export const SUBCLASSABLE = new Map(
  Object.entries({
    'Gtk-3.0': `Application ApplicationWindow Bin Box Button CellRenderer CellRendererAccel
      CellRendererCombo CellRendererPixbuf CellRendererProgress CellRendererSpin
      CellRendererSpinner CellRendererText CellRendererToggle Container Dialog DrawingArea EventBox
      Fixed HeaderBar IconView ListBox ListBoxRow Plug Socket Stack Widget Window`,
    'Gtk-4.0': `Actionable Adjustment Application ApplicationWindow Box Buildable BuilderScope
      Button CellArea CellAreaContext CellEditable CellLayout CellRenderer CellRendererText
      CheckButton ColorChooser ComboBox ConstraintTarget Dialog DrawingArea Editable Entry
      EntryBuffer Filter Fixed FlowBoxChild FontChooser Frame GLArea Grid IMContext LayoutChild
      LayoutManager ListBoxRow MediaFile MediaStream Native NativeDialog Orientable Popover
      PrintOperation PrintOperationPreview Range RecentManager Root Scale ScaleButton Scrollable
      SelectionModel ShortcutManager Sorter StyleContext TextBuffer TextView ToggleButton
      TreeDragDest TreeDragSource TreeModelFilter TreeView Widget Window`,
    'Gdk-4.0': 'ContentProvider Paintable',
    'Gio-2.0':
      'ActionGroup ActionMap Application Initable IOStream InputStream ListModel OutputStream Seekable',
  }).map(([id, names]) => [id, new Set(names.split(/\s+/))]),
);
