/** GtkMenu. It floats and takes all input as a popover does, so it is implemented as a popover. */
import type { Menu as MenuModel } from '../../gio/menu.js';
import type { CssNode } from '../../gtk/css-node.js';
import type { Align, Direction, Position } from '../../gtk/enums.js';
import { Popover } from '../../gtk/popover.js';
import type { Widget } from '../../gtk/widget.js';
import { defineType, insist } from '../gjs/definition.js';
import type { Runtime } from '../gjs/runtime.js';
import { wrap } from '../gjs/values.js';
import { followMenu } from '../gtk/live-menu.js';
import { attach, detach } from '../gtk/tree.js';
import { itemsFor, MenuItem } from './menu-items.js';

export const GRAVITIES = {
  north_west: 1,
  north: 2,
  north_east: 3,
  west: 4,
  center: 5,
  east: 6,
  south_west: 7,
  south: 8,
  south_east: 9,
};

/** A gravity's place across and down: 0, 1 or 2. */
const placeOf = (gravity: number): [number, number] => [
  (gravity - 1) % 3,
  Math.floor((gravity - 1) / 3),
];

export class Menu extends Popover {
  readonly deactivated = this.signal('deactivate', () => this.popdown());
  readonly selectionDone = this.signal('selection-done');
  readonly isModal = true;
  readonly showsArrow = false;
  /**
   * Whether the menu is open. This is apart from `visible`, so that `show_all` doesn't open a menu.
   */
  #isUp = false;
  #previousFocus?: Widget | null;
  #alignment: 'start' | 'center' | 'end' = 'start';

  constructor() {
    super(3);
  }

  override get isInWindow(): boolean {
    return false;
  }

  override get isMapped(): boolean {
    return this.#isUp && super.isMapped;
  }

  override alignmentOn(): string {
    return this.#alignment;
  }

  /** The menu whose item this one belongs to. */
  get outer(): Menu | undefined {
    return this.parent instanceof MenuItem ? this.parent.menu : undefined;
  }

  popup(side: Position, alignment: Align): void {
    if (this.#isUp) return;
    this.position.value = side;
    this.#alignment = alignment === 'center' || alignment === 'end' ? alignment : 'start';
    this.#previousFocus = this.window?.focus;
    this.#isUp = true;
    this.visible.store(true);
    this.focusFirst();
    this.queueDraw();
  }

  popdown(): void {
    for (const item of this.children) if (item instanceof MenuItem) item.submenu.value?.popdown();
    const wasUp = this.#isUp;
    this.#isUp = false;
    this.visible.store(false);
    if (wasUp) this.#previousFocus?.grabFocus();
    this.dropUnusableFocus();
  }

  deactivate(): void {
    if (this.#isUp) this.deactivated.emit();
  }

  /** Escape, or a click outside, closes the menus around it too. */
  protected override setVisible(visible: boolean): void {
    if (visible || !this.#isUp) return this.visible.store(visible);
    this.deactivate();
    this.outer?.visible.set(false);
  }

  override wrapAround(direction: Direction): Widget | undefined {
    if (direction === 'up' || direction === 'down') return super.wrapAround(direction);
    if (direction === 'left' && this.outer) this.popdown();
    return undefined;
  }

  override node(): CssNode {
    return { ...super.node(), role: 'menu', hidden: !this.isMapped };
  }

  protected describe(): CssNode {
    const tail = { name: 'arrow', unlisted: true, offstage: true };
    return { name: 'menu', children: [...this.children.map((child) => child.node()), tail] };
  }
}

function bindModel(menu: Menu, model: MenuModel | null, namespace: string | null): void {
  followMenu(menu, model, namespace, (current) => fill(menu, current));
}

function fill(menu: Menu, model: MenuModel | null): Menu {
  const hadFocus = menu.contains(menu.window?.focus);
  for (const item of [...menu.children]) detach(item);
  for (const item of model ? itemsFor(model, (submenu) => fill(new Menu(), submenu)) : [])
    attach(menu, item);
  if (hadFocus) menu.focusFirst();
  return menu;
}

export function menuFromModel(runtime: Runtime, model: MenuModel): Menu {
  const menu = new Menu();
  wrap(runtime, menu);
  bindModel(menu, model, null);
  return menu;
}

/** The menu goes on the side where the two anchors leave the widget free. */
function popupAtWidget(menu: Menu, widget: Widget, widgetAnchor: number, menuAnchor: number): void {
  const [[x, y], [, menuY]] = [placeOf(widgetAnchor), placeOf(menuAnchor)];
  const isBeside = y === menuY || y === 1;
  const side = isBeside ? (x === 0 ? 'left' : 'right') : y === 0 ? 'top' : 'bottom';
  menu.attachTo(widget);
  menu.popup(side, (['start', 'center', 'end'] as const)[isBeside ? y : x] ?? 'start');
}

export const MENU_SHELL = defineType<Menu>({
  name: 'Gtk.MenuShell',
  parent: 'Gtk.Container',
  signals: { deactivate: '()', 'selection-done': '()' },
  methods: {
    'append(Gtk.MenuItem)': (menu, item: Widget) => attach(menu, item),
    'prepend(Gtk.MenuItem)': (menu, item: Widget) => attach(menu, item, 0),
    'insert(Gtk.MenuItem, int)': (menu, item: Widget, index: number) => attach(menu, item, index),
    'deactivate()': (menu) => menu.deactivate(),
    'bind_model(Gio.MenuModel?, string?, boolean)': bindModel,
  },
});

export const MENU = defineType({
  name: 'Gtk.Menu',
  parent: 'Gtk.MenuShell',
  class: Menu,
  create: () => new Menu(),
  functions: { 'new()': () => ({}), 'new_from_model(Gio.MenuModel)': menuFromModel },
  methods: {
    'attach_to_widget(Gtk.Widget, any)': (menu, widget: Widget) => {
      insist(!menu.parent, 'the menu is attached already');
      menu.attachTo(widget);
    },
    'detach()': detach,
    'get_attach_widget()': ({ parent }) => parent,
    'popup_at_widget(Gtk.Widget, int, int, any)': popupAtWidget,
    'popdown()': (menu) => menu.popdown(),
  },
});
