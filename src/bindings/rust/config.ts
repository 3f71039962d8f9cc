/** What the maintainers of gtk-rs decided by hand, and no GIR file says. */
import type { Coverage } from '../common/coverage.js';
import { words } from '../common/written.js';

export const COVERAGE: Coverage = { project: 'gtk-rs', gtk: ['3', '4'] };

/** Functions whose usual name would clash with another trait's, or read badly. */
export const RENAMES = new Map([
  ['adw_get_enable_animations', 'is_animations_enabled'],
  ['adw_layout_slot_get_slot_id', 'slot_id'],
  ['adw_style_manager_get_system_supports_color_schemes', 'system_supports_color_schemes'],
  ['g_file_info_get_attribute_boolean', 'boolean'],
  ['g_file_parse_name', 'for_parse_name'],
  ['g_icon_to_string', 'to_string'],
  ['g_notification_add_button_with_target_value', 'add_button_with_target_value'],
  ['g_notification_set_default_action_and_target_value', 'set_default_action_and_target_value'],
  ['g_settings_get_boolean', 'boolean'],
  ['g_socket_connectable_to_string', 'to_string'],
  ['g_subprocess_get_if_exited', 'has_exited'],
  ['g_subprocess_get_if_signaled', 'has_signaled'],
  ['g_subprocess_launcher_spawnv', 'spawn'],
  ['g_subprocess_newv', 'newv'],
  ['g_volume_get_mount', 'get_mount'],
  ['gtk_assistant_get_page_complete', 'page_is_complete'],
  ['gtk_calendar_get_day_is_marked', 'day_is_marked'],
  ['gtk_entry_get_icon_activatable', 'icon_is_activatable'],
  ['gtk_entry_get_icon_sensitive', 'icon_is_sensitive'],
  ['gtk_notebook_get_tab_detachable', 'tab_is_detachable'],
  ['gtk_notebook_get_tab_reorderable', 'tab_is_reorderable'],
  ['gtk_print_settings_get_bool', 'bool'],
  ['gtk_text_buffer_get_insert', 'get_insert'],
  ['gtk_text_get_visibility', 'is_visible'],
  ['gtk_tree_view_get_hover_expand', 'hover_expands'],
  ['gtk_window_get_focus_visible', 'gets_focus_visible'],
  ['Gtk-4.0 gtk_image_set_from_icon_name', 'set_icon_name'],
  ['Gtk-4.0 gtk_image_set_from_paintable', 'set_paintable'],
  ['Gtk-4.0 gtk_image_set_from_resource', 'set_resource'],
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

/** Exceptions to the rule for which classes have their methods in a trait. `!` means no trait. */
export const HAS_TRAIT = new Map(
  Object.entries({
    'Gdk-4.0': 'AppLaunchContext Device Display Drag Monitor Seat Snapshot Surface',
    'Gtk-4.0': 'Snapshot !IMContextSimple !ListStore !TreeStore',
  }).flatMap(([id, names]) =>
    [...words(names)].map((name) => [`${id} ${name.replace('!', '')}`, !name.startsWith('!')]),
  ),
);

/**
 * Traits prefixed with their library's name, although no ancestor of their type has the same name.
 */
export const PREFIXED_TRAITS = words(
  'Gtk.WindowExt Adw.DialogExt Adw.DialogImpl Adw.AlertDialogImpl',
);

/** Classes that any thread may use, so that their handlers are `Send + Sync`. */
export const THREAD_SAFE = words(`GDBusConnection GDBusObjectManagerClient GDBusProxy GInetAddress
  GInetAddressMask GSocketAddress`);

/** The crates of these libraries have builders for the listed classes only. */
export const WITH_BUILDERS = new Map([
  ['Gdk', words('Cursor')],
  ['Pango', words('')],
  [
    'Gio',
    words(`Application BufferedInputStream BufferedOutputStream CharsetConverter ListStore
      ConverterInputStream ConverterOutputStream DataInputStream DataOutputStream`),
  ],
]);

/** Constructors whose argument is not an `Option`, since a plainer constructor covers `None`. */
export const NEVER_EMPTY =
  /^gtk_(?:\w+_new_with_(?:label|mnemonic)|picture_new_for_\w+|image_new_from_icon_name|uri_launcher_new)$/;

/** Functions whose `false` becomes an error. */
export const FALLIBLE = /^(?:g_settings_set_\w+|gtk_widget_activate_action_variant)$/;

/** Functions whose boolean stays beside their outputs. */
export const KEEPS_BOOLEAN = words('gtk_popover_get_pointing_to');

/** Functions where what GIR calls a file name is any string of the operating system, not a path. */
export const OS_TEXT =
  /_(?:(?:un|get|set|unset)env|environ(?:ment)?|arguments|for_arg|commandline(?:_arg)?|newv|spawnv)$/;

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

/** Handlers that return `Propagation` where C has a boolean. In GTK 3, nearly all do. */
export const PROPAGATING = words(`AdwTabView::close-page GSettings::change-event
  GSettings::writable-change-event GtkAboutDialog::activate-link GtkEntryCompletion::cursor-on-match
  GtkEntryCompletion::insert-prefix GtkEntryCompletion::match-selected
  GtkEventControllerKey::key-pressed GtkEventControllerKey::modifiers
  GtkEventControllerLegacy::event GtkEventControllerScroll::scroll GtkGLArea::render
  GtkGLAreaClass.render GtkLabel::activate-link GtkLinkButton::activate-link GtkRange::change-value
  GtkRangeClass.change_value GtkSpinButton::output GtkSwitch::state-set
  GtkTextView::extend-selection GtkTreeView::test-collapse-row GtkTreeView::test-expand-row
  GtkWidget::keynav-failed GtkWidget::mnemonic-activate GtkWindow::close-request
  GtkWindowClass.close_request GtkShortcutFunc`);

/** Structs that are lent with `&` even where C does not declare them `const`. */
export const IMMUTABLE = words(`AdwBreakpointCondition GtkPaperSize GtkTreeIter GtkTreePath GValue
  PangoFontDescription PangoTabArray`);

/** The traits that hold the methods of class structs. */
export const CLASS_TRAITS = new Map([
  ['Gtk-3.0 WidgetClass', 'WidgetClassSubclassExt'],
  ['Gtk-4.0 WidgetClass', 'WidgetClassExt'],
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

/** Virtual functions that their type's trait leaves out. */
export const UNCOVERED = words(`GApplicationClass.add_platform_data GFileIface.prefix_matches
  GOutputStreamClass.writev_fn GVfsClass.add_writable_namespaces GVfsClass.local_file_moved
  GVfsClass.local_file_removed GVfsClass.local_file_set_attributes
  GtkAccessibleInterface.get_accessible_id GtkEditableInterface.get_complete_text
  GtkWidgetClass.css_changed GtkWindowClass.force_close`);

/** Types whose traits for subclasses are generic over the objects that they are given. */
export const TAKES_SUBTYPES = words('GtkCellArea GtkCellLayout GtkCellRenderer GtkTreeModelFilter');

/** The types that have a trait for subclasses, such as `WidgetImpl`, by namespace id. */
export const SUBCLASSABLE = new Map(
  Object.entries({
    'Gtk-3.0': `Application ApplicationWindow Bin Box Button CellRenderer CellRendererAccel
      CellRendererCombo CellRendererPixbuf CellRendererProgress CellRendererSpin
      CellRendererSpinner CellRendererText CellRendererToggle Container Dialog DrawingArea EventBox
      Fixed HeaderBar IconView ListBox ListBoxRow Plug Socket Stack Widget Window`,
    'Gtk-4.0': `Accessible AccessibleRange AccessibleText SectionModel SymbolicPaintable
      Actionable Adjustment Application ApplicationWindow Box Buildable BuilderScope
      Button CellArea CellAreaContext CellEditable CellLayout CellRenderer CellRendererText
      CheckButton ColorChooser ComboBox Dialog DrawingArea Editable Entry
      EntryBuffer Filter Fixed FlowBoxChild FontChooser Frame GLArea Grid IMContext LayoutChild
      LayoutManager ListBoxRow MediaFile MediaStream NativeDialog Orientable Popover
      PrintOperation PrintOperationPreview Range RecentManager Scale ScaleButton Scrollable
      SelectionModel ShortcutManager Sorter StyleContext TextBuffer TextView ToggleButton
      TreeDragDest TreeDragSource TreeModelFilter TreeView Widget Window`,
    'Gdk-4.0': 'ContentProvider Paintable',
    'Adw-1': `ActionRow AlertDialog Application ApplicationWindow Bin BreakpointBin ComboRow Dialog
      EntryRow ExpanderRow MessageDialog NavigationPage PreferencesDialog PreferencesGroup
      PreferencesPage PreferencesRow PreferencesWindow SidebarItem SpinRow Swipeable Window`,
    'Gio-2.0': `ActionGroup ActionMap Application DBusProxy File FileEnumerator FileMonitor Initable
      IOStream InputStream ListModel OutputStream Seekable SocketControlMessage Vfs`,
  }).map(([id, names]) => [id, words(names)]),
);
