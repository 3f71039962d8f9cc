import { publicClasses } from '../gobject/facade.js';
import { enumeration, strict } from '../gobject/strict.js';
import { BUTTON_ROLES, RELIEFS } from '../gtk/enums.js';
import { commonGtk } from '../gtk/namespace.js';
import type { ShowWindow } from '../gtk/window.js';
import { Button } from './button.js';
import { CheckButton } from './check-button.js';
import { MenuButton } from './menu-button.js';
import { ModelButton } from './model-button.js';
import { PopoverMenu } from './popover-menu.js';
import { Popover } from './popover.js';
import { RadioButton } from './radio-button.js';
import { ToggleButton } from './toggle-button.js';

/** `gi://Gtk?version=3.0`, for one run of a program. */
export function createGtk3(show: ShowWindow): object {
  return strict('Gtk', {
    ...commonGtk(3, show),
    ...publicClasses('Gtk', {
      Button: () => new Button(),
      CheckButton: () => new CheckButton(),
      MenuButton: () => new MenuButton(),
      ModelButton: () => new ModelButton(),
      Popover: () => new Popover(),
      PopoverMenu: () => new PopoverMenu(),
      RadioButton: () => new RadioButton(),
      ToggleButton: () => new ToggleButton(),
    }),
    ButtonRole: enumeration(
      'Gtk.ButtonRole',
      BUTTON_ROLES.filter((role) => role !== 'title'),
    ),
    ReliefStyle: enumeration('Gtk.ReliefStyle', RELIEFS),
  });
}
