/** What the maintainers of gtk-rs decided by hand, and no GIR file says. */

/** Crates that are not called as their namespace is, in lower case. */
export const CRATES = new Map([
  ['Adw', 'adw'],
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

/** Namespaces for which there has never been a crate. */
export const UNBOUND = new Set(['Gtk-2.0', 'Gdk-2.0', 'GdkX11-2.0']);

export const RENAMES = new Map<string, string>([]);

/** The types that have a trait for subclasses, such as `WidgetImpl`, by namespace id. */
export const SUBCLASSABLE = new Map(
  Object.entries({
    'Gtk-3.0': `Application ApplicationWindow Bin Box Button CellRenderer CellRendererAccel
      CellRendererCombo CellRendererPixbuf CellRendererProgress CellRendererSpin
      CellRendererSpinner CellRendererText CellRendererToggle Container Dialog DrawingArea EventBox
      Fixed HeaderBar IconView ListBox ListBoxRow Plug Socket Stack TreeView Widget Window`,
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
      'ActionGroup ActionMap Application IOStream InputStream ListModel OutputStream Seekable',
  }).map(([id, names]) => [id, new Set(names.split(/\s+/))]),
);
