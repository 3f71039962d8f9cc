/** `gi://Gio`. */
import { ThemedIcon } from '../../gio/themed-icon.js';
import { defineType, type Library } from '../gjs/definition.js';
import { SIMPLE_ACTION, SIMPLE_ACTION_GROUP } from './actions.js';
import { MENU, MENU_ITEM, MENU_MODEL } from './menus.js';

const THEMED_ICON = defineType({
  name: 'Gio.ThemedIcon',
  parent: 'GObject.Object',
  class: ThemedIcon,
  create: () => new ThemedIcon(),
  properties: { name: 'string bare write-only' },
  functions: { 'new(string)': (_, name) => ({ name }) },
  methods: { 'to_string()': ({ name }) => name.value },
});

export const GIO: Library = {
  types: [SIMPLE_ACTION, SIMPLE_ACTION_GROUP, MENU_MODEL, MENU, MENU_ITEM, THEMED_ICON],
  enumerations: { 'Gio.ApplicationFlags': { default_flags: 0, flags_none: 0, non_unique: 32 } },
};
