/**
 * What GIR doesn't say about showing a widget. A class stands for its subclasses too, and one that
 * is absent is ignored.
 */

/** How a widget gets on the screen. `natural`, `wide` and `fill` are sizes within a window. */
export type Placement =
  | 'window'
  | 'dialog'
  | 'popover'
  | 'menu'
  | 'menu-item'
  | 'row'
  | 'cell'
  | 'button-content'
  | 'natural'
  | 'wide'
  | 'fill';

export const words = (text: string): string[] => text.split(/\s+/);

/** The first match counts. A widget with none is `wide`. */
export const PLACEMENTS: readonly (readonly [Placement, readonly string[]])[] = [
  ['window', ['Gtk.Window']],
  ['dialog', ['Adw.Dialog']],
  ['popover', ['Gtk.Popover']],
  ['menu', ['Gtk.Menu']],
  ['menu-item', ['Gtk.MenuItem']],
  ['row', ['Gtk.ListBoxRow']],
  ['button-content', ['Adw.ButtonContent']],
  ['cell', ['Gtk.FlowBoxChild']],
  [
    'natural',
    words(`Gtk.Button Gtk.CheckButton Gtk.MenuButton Gtk.ScaleButton Gtk.ColorButton Gtk.FontButton
      Gtk.ColorDialogButton Gtk.FontDialogButton Gtk.DropDown Gtk.ComboBox Gtk.Switch Gtk.Spinner
      Gtk.SpinButton Gtk.Image Gtk.Label Gtk.Calendar Gtk.ToolItem Gtk.WindowControls Adw.Avatar
      Adw.SplitButton Adw.TabButton Adw.ToggleGroup`),
  ],
  [
    'fill',
    words(`Gtk.Scrollable Gtk.ScrolledWindow Gtk.Paned Gtk.Notebook Gtk.DrawingArea Gtk.Video
      Gtk.StackSidebar Gtk.Picture Gtk.FileChooserWidget Gtk.FontChooser Adw.StatusPage Adw.PreferencesPage
      Adw.ToolbarView Adw.NavigationPage Adw.TabOverview Adw.BottomSheet Adw.OverlaySplitView
      Adw.NavigationView Adw.NavigationSplitView`),
  ],
];

/** Widgets whose `child` is a part of themselves, so that no sample child may replace it. */
export const KEEP_THEIR_CHILD = words(
  'Gtk.Button Gtk.CheckButton Gtk.MenuButton Gtk.ComboBox Adw.SplitButton Adw.Toggle',
);

/** These buttons build their own content. In GTK 3 a `label` destroys it, and they crash later. */
const TAKE_NO_LABEL = words(
  'Gtk.ColorButton Gtk.FontButton Gtk.LockButton Gtk.ModelButton Gtk.ScaleButton Gtk.VolumeButton',
);

/** Whether setting a property leaves a widget of that class in working order. */
export const isSafeToSet = (className: string, property: string): boolean =>
  property !== 'label' || !TAKE_NO_LABEL.includes(className);

/** By GType name, the property with which a widget opens its own popover. */
export const OPENS_POPOVER = new Map([['GtkMenuButton', 'active']]);

/** GTK 3 has `add` on every container, but only exactly these take any widget through it. */
export const TAKE_ANY_CHILD = words(`Gtk.Box Gtk.HBox Gtk.VBox Gtk.ButtonBox Gtk.HButtonBox
  Gtk.VButtonBox Gtk.Grid Gtk.ListBox Gtk.FlowBox Gtk.Notebook`);
export const TAKE_MENU_ITEMS = words('Gtk.Menu Gtk.MenuBar');
export const TAKE_ONE_CHILD = words(`Gtk.Window Gtk.ApplicationWindow Gtk.Frame Gtk.AspectFrame
  Gtk.Expander Gtk.Popover Gtk.Revealer Gtk.Overlay Gtk.Viewport Gtk.ScrolledWindow Gtk.EventBox
  Gtk.Alignment Gtk.ListBoxRow Gtk.FlowBoxChild Gtk.ToolItem`);

/** A widget that takes one of these gets a sample of it. Any other class might need arguments. */
export const PARTS = words(`Gtk.Stack Gtk.TextBuffer Gtk.ColumnViewColumn Adw.ViewStack Adw.Carousel
  Adw.TabView Adw.NavigationPage Adw.PreferencesPage Adw.PreferencesGroup Adw.Toggle
  Gtk.ShortcutsGroup Gtk.ShortcutsShortcut Adw.SidebarSection Adw.SidebarItem`);

/** Signals that come with every frame or move of the pointer, and would drown the log. */
export const CONSTANT_SIGNALS = words(`draw render event event-after motion-notify-event
  size-allocate check-resize style-updated style-set state-changed state-flags-changed
  query-tooltip configure-event damage-event`);

/**
 * Classes whose properties change by themselves as a widget is shown, focused and sized. Such
 * changes are not the reader's.
 */
export const RESTLESS = [
  'Gtk.Widget',
  'Gtk.Window',
  'Gtk.Container',
  'Gtk.Accessible',
  'Gtk.Menu',
  'Adw.Dialog',
];

/** Properties that others limit or reset, and which are therefore set last, in this order. */
export const SET_LAST = words(`day text value active selected position use-markup monitor
  secondary-icon-name secondary-icon-activatable secondary-icon-sensitive`);

/** Properties that name one of a widget's children, and so are set after the children are added. */
export const CHOOSE_A_CHILD = words('page visible-child-name active active-name selected');

/**
 * Properties that GIR gives as numbers, but for which GtkBuilder and PyGObject take a character.
 */
export const CHARACTER_PROPERTIES = ['invisible-char'];
