import { publicClass, publicClasses } from '../gobject/facade.js';
import { strict } from '../gobject/strict.js';
import { commonGtk } from '../gtk/namespace.js';
import type { ShowWindow } from '../gtk/window.js';
import { Button } from './button.js';
import { CheckButton } from './check-button.js';
import { MenuButton } from './menu-button.js';
import { menuFromModel, PopoverMenu } from './popover-menu.js';
import { Popover } from './popover.js';
import { ToggleButton } from './toggle-button.js';

/** `gi://Gtk?version=4.0`, for one run of a program. */
export function createGtk4(show: ShowWindow): object {
  return strict('Gtk', {
    ...commonGtk(4, show),
    ...publicClasses('Gtk', {
      Button: () => new Button(),
      CheckButton: () => new CheckButton(),
      MenuButton: () => new MenuButton(),
      Popover: () => new Popover(),
      ToggleButton: () => new ToggleButton(),
    }),
    PopoverMenu: publicClass('Gtk.PopoverMenu', () => new PopoverMenu(), {
      new_from_model: menuFromModel,
    }),
  });
}
