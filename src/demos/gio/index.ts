import { publicClass, publicClasses } from '../gobject/facade.js';
import { lacking, strict } from '../gobject/strict.js';
import { SimpleAction } from './action.js';
import { actionItem, Menu, menuItem, MenuItem } from './menu.js';
import { ThemedIcon } from './themed-icon.js';
import { Variant } from './variant.js';

export const Gio = strict('Gio', {
  ...publicClasses('Gio', {
    Menu: () => new Menu(),
    SimpleAction: () => new SimpleAction(),
    ThemedIcon: () => new ThemedIcon(),
  }),
  MenuItem: publicClass('Gio.MenuItem', () => new MenuItem(), {
    new: actionItem,
    new_section: (label: string | null, section: Menu) => menuItem(label, { section }),
    new_submenu: (label: string, submenu: Menu) => menuItem(label, { submenu }),
  }),
});

export const GLib = strict('GLib', {
  Variant: publicClass(
    'GLib.Variant',
    () => {
      throw lacking('new GLib.Variant');
    },
    {
      new_boolean: (value: boolean) => new Variant(value),
      new_string: (value: string) => new Variant(value),
    },
  ),
  VariantType: strict('GLib.VariantType', function VariantType() {
    return strict('GLib.VariantType', {});
  }),
});
