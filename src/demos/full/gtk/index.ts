/** `gi://Gtk` and `gi://Gdk`. A type's parent comes before it. */
import type { GtkVersion } from '../../catalogue.js';
import { ALIGNS, ARROW_TYPES, ORIENTATIONS, POSITIONS, RELIEFS } from '../../gtk/enums.js';
import { builderType } from '../builder/index.js';
import type { Library } from '../gjs/definition.js';
import * as button3 from '../gtk3/button.js';
import { BIN, CONTAINER } from '../gtk3/container.js';
import * as menuButton3 from '../gtk3/menu-button.js';
import { MENU_ITEM_TYPES } from '../gtk3/menu-items.js';
import { GRAVITIES, MENU, MENU_SHELL } from '../gtk3/menu.js';
import * as modelButton3 from '../gtk3/model-button.js';
import * as popovers3 from '../gtk3/popovers.js';
import * as toggles3 from '../gtk3/toggles.js';
import * as buttons4 from '../gtk4/buttons.js';
import * as menuButton4 from '../gtk4/menu-button.js';
import * as popoverMenu4 from '../gtk4/popover-menu.js';
import * as popovers4 from '../gtk4/popovers.js';
import { boxType } from './box.js';
import { displayTypes } from './display.js';
import { entryType } from './entry.js';
import { gridType } from './grid.js';
import { headerBarType } from './header-bar.js';
import { RECTANGLE } from './rectangle.js';
import { widgetTypes } from './widget.js';
import { windowTypes } from './window.js';

const nothing = (): void => {};

const GTK_3: Library = {
  types: [
    CONTAINER,
    BIN,
    button3.BUTTON,
    toggles3.TOGGLE_BUTTON,
    toggles3.CHECK_BUTTON,
    toggles3.RADIO_BUTTON,
    menuButton3.MENU_BUTTON,
    modelButton3.MODEL_BUTTON,
    popovers3.POPOVER,
    popovers3.POPOVER_MENU,
    popovers3.STACK,
    MENU_SHELL,
    MENU,
    ...MENU_ITEM_TYPES,
  ],
  enumerations: {
    'Gdk.Gravity': GRAVITIES,
    'Gtk.Align': ALIGNS,
    'Gtk.ButtonRole': ['normal', 'check', 'radio'],
    'Gtk.IconSize': [
      'invalid',
      'menu',
      'small_toolbar',
      'large_toolbar',
      'button',
      'dnd',
      'dialog',
    ],
    'Gtk.PopoverConstraint': ['none', 'window'],
    'Gtk.ReliefStyle': RELIEFS,
  },
  functions: { 'Gtk.init(any)': nothing, 'Gtk.main()': nothing, 'Gtk.main_quit()': nothing },
};

const GTK_4: Library = {
  types: [
    buttons4.BUTTON,
    buttons4.TOGGLE_BUTTON,
    buttons4.CHECK_BUTTON,
    menuButton4.MENU_BUTTON,
    popovers4.POPOVER,
    popoverMenu4.POPOVER_MENU,
    popoverMenu4.MODEL_BUTTON,
    popoverMenu4.SCROLLED_WINDOW,
  ],
  enumerations: {
    'Gtk.Align': ['fill', 'start', 'end', 'center', 'baseline_fill', 'baseline', 'baseline_center'],
    'Gtk.PopoverMenuFlags': popoverMenu4.POPOVER_MENU_FLAGS,
  },
  functions: { 'Gtk.init()': nothing },
};

export function gtkLibraries(gtk: GtkVersion): Library[] {
  const widget: Library = {
    types: [RECTANGLE, ...widgetTypes(gtk), builderType(gtk)],
    enumerations: {
      'Gtk.ArrowType': ARROW_TYPES,
      'Gtk.Orientation': ORIENTATIONS,
      'Gtk.PositionType': POSITIONS,
    },
    functions: { 'Gtk.get_major_version()': () => gtk, 'Gtk.get_minor_version()': () => 24 },
  };
  const others = [boxType, gridType, headerBarType, entryType, displayTypes, windowTypes].flatMap(
    (typesOf) => typesOf(gtk),
  );
  return [widget, gtk === 3 ? GTK_3 : GTK_4, { types: others }];
}
