/** Menu models that a program can change while they are in use. */
import { Menu, MenuItem, menuItem } from '../../gio/menu.js';
import type { ThemedIcon } from '../../gio/themed-icon.js';
import type { Variant } from '../../gio/variant.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist, type Implementation } from '../gjs/definition.js';
import { type VariantType } from '../glib/variant.js';
import { parseAction } from './actions.js';

const changesOf = memo((menu: Menu) =>
  menu.signal<[position: number, removed: number, added: number]>('items-changed'),
);

/** Calls back when a menu or one within it changes. Returns the function that ends this. */
export function watchMenu(menu: Menu, onChange: () => void): () => void {
  const inner = menu.items.flatMap(({ section, submenu }) => section ?? submenu ?? []);
  const stops = [
    changesOf(menu).connect(onChange),
    ...inner.map((each) => watchMenu(each, onChange)),
  ];
  return () => stops.forEach((stop) => stop());
}

function copyOf({ attributes, section, submenu }: MenuItem): MenuItem {
  const copy = menuItem(null, { section, submenu });
  for (const [name, value] of attributes) copy.set(name, value);
  return copy;
}

/** A copy whose actions have their full names, as each `action-namespace` on the way makes them. */
export function withNamespace(menu: Menu, namespace?: string | null): Menu {
  const prefixed = (name?: string): string | undefined =>
    [namespace, name].filter(Boolean).join('.');
  const copy = new Menu();
  for (const original of menu.items) {
    const item = copyOf(original);
    const inner = prefixed(item.text('action-namespace'));
    if (item.action) item.set('action', prefixed(item.action.name) ?? null);
    item.section &&= withNamespace(item.section, inner);
    item.submenu &&= withNamespace(item.submenu, inner);
    copy.items.push(item);
  }
  return copy;
}

function holds(menu: Menu | undefined, wanted: Menu): boolean {
  return (
    menu === wanted ||
    Boolean(menu?.items.some((item) => holds(item.section ?? item.submenu, wanted)))
  );
}

/** Inserts a copy of the item, so that a later change to the item doesn't affect the menu. */
export function insertItem(menu: Menu, wanted: number, item: MenuItem): void {
  insist(!holds(item.section ?? item.submenu, menu), "a menu can't hold itself");
  const position = wanted < 0 || wanted > menu.items.length ? menu.items.length : wanted;
  menu.items.splice(position, 0, copyOf(item));
  changesOf(menu).emit([position, 0, 1]);
}

function removeItems(menu: Menu, position: number, count: number): void {
  menu.items.splice(position, count);
  if (count > 0) changesOf(menu).emit([position, count, 0]);
}

function itemAt({ items }: Menu, position: number): MenuItem {
  const item = items[position];
  insist(item, `the menu has no item at ${position}`);
  return item;
}

function attributeOf(item: MenuItem, name: string, type: VariantType | null): Variant | null {
  const value = item.attributes.get(name);
  return value && (!type || type.text === value.typeString) ? value : null;
}

const linkOf = (item: MenuItem, name: string): Menu | null =>
  (name === 'section' || name === 'submenu' ? item[name] : null) ?? null;

/** The kinds of item, by the end of the names that make them: `append_section`. */
const KINDS: [suffix: string, parameters: string, make: (...args: never[]) => MenuItem][] = [
  [
    '',
    'string?, string?',
    (label: string | null, action: string | null) =>
      menuItem(label, action ? { action: parseAction(action) } : {}),
  ],
  [
    '_section',
    'string?, Gio.MenuModel',
    (label: string | null, section: Menu) => menuItem(label, { section }),
  ],
  [
    '_submenu',
    'string?, Gio.MenuModel',
    (label: string | null, submenu: Menu) => menuItem(label, { submenu }),
  ],
];

const INSERTIONS = [
  ...KINDS,
  ['_item', 'Gio.MenuItem', (item: MenuItem) => item] as (typeof KINDS)[number],
].flatMap(([suffix, parameters, make]): [string, Implementation<Menu>][] => [
  [`append${suffix}(${parameters})`, (menu, ...args) => insertItem(menu, -1, make(...args))],
  [`prepend${suffix}(${parameters})`, (menu, ...args) => insertItem(menu, 0, make(...args))],
  [
    `insert${suffix}(int, ${parameters})`,
    (menu, position: number, ...args) => insertItem(menu, position, make(...args)),
  ],
]);

export const MENU_MODEL = defineType<Menu>({
  name: 'Gio.MenuModel',
  parent: 'GObject.Object',
  complete: changesOf,
  signals: { 'items-changed': 'late (int, int, int)' },
  methods: {
    'get_n_items()': ({ items }) => items.length,
    'get_item_attribute_value(int, string, GLib.VariantType?)': (
      menu,
      position: number,
      name: string,
      type: VariantType | null,
    ) => attributeOf(itemAt(menu, position), name, type),
    'get_item_link(int, string)': (menu, position: number, name: string) =>
      linkOf(itemAt(menu, position), name),
  },
});

export const MENU = defineType({
  name: 'Gio.Menu',
  parent: 'Gio.MenuModel',
  class: Menu,
  create: () => new Menu(),
  functions: { 'new()': () => ({}) },
  methods: {
    ...Object.fromEntries(INSERTIONS),
    'remove(int)': (menu, position: number) => (
      itemAt(menu, position),
      removeItems(menu, position, 1)
    ),
    'remove_all()': (menu) => removeItems(menu, 0, menu.items.length),
  },
});

export const MENU_ITEM = defineType({
  name: 'Gio.MenuItem',
  parent: 'GObject.Object',
  class: MenuItem,
  create: () => new MenuItem(),
  functions: Object.fromEntries(
    KINDS.map(([suffix, parameters, make]) => [
      `new${suffix}(${parameters})`,
      (_: unknown, ...args: never[]) => make(...args),
    ]),
  ),
  methods: {
    'get_attribute_value(string, GLib.VariantType?)': attributeOf,
    'get_link(string)': linkOf,
    'set_attribute_value(string, GLib.Variant?)': (item, name: string, value: Variant | null) =>
      item.set(name, value),
    'set_label(string?)': (item, label: string | null) => item.set('label', label),
    'set_icon(Gio.ThemedIcon)': (item, icon: ThemedIcon) => item.set('icon', icon.name.value),
    'set_detailed_action(string)': (item, name: string) => void (item.action = parseAction(name)),
    'set_action_and_target_value(string?, GLib.Variant?)': (
      item,
      name: string | null,
      target: Variant | null,
    ) => void (item.action = name ? { name, target } : undefined),
    'set_section(Gio.MenuModel?)': (item, menu: Menu | null) =>
      void (item.section = menu ?? undefined),
    'set_submenu(Gio.MenuModel?)': (item, menu: Menu | null) =>
      void (item.submenu = menu ?? undefined),
  },
});
