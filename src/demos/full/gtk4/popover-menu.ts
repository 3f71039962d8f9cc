import type { Menu, MenuItem } from '../../gio/menu.js';
import type { Property } from '../../gobject/property.js';
import { column } from '../../gtk/box.js';
import { Label } from '../../gtk/label.js';
import { menuPages, type MenuWidgets } from '../../gtk/menu-pages.js';
import { popoverAround } from '../../gtk/popover.js';
import { Separator } from '../../gtk/separator.js';
import { Stack } from '../../gtk/stack.js';
import type { Widget } from '../../gtk/widget.js';
import { buttonFor, iconRow, MENU_WIDGETS } from '../../gtk4/menu-widgets.js';
import { ModelButton } from '../../gtk4/model-button.js';
import { PopoverMenu } from '../../gtk4/popover-menu.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import { wrap } from '../gjs/values.js';
import { textOfMarkup } from '../gtk/display.js';
import { applyHiddenWhen, followMenu, setPages, shownPage } from '../gtk/live-menu.js';
import { attach, detach } from '../gtk/tree.js';
import { popoverParts } from './popovers.js';

export const POPOVER_MENU_FLAGS = { sliding: 0, nested: 1 };

function heading(text: string, isFirst: boolean): Widget {
  const title = new Label(4);
  title.label.set(text);
  title.styleClasses.add('separator').add('title');
  return column(4, isFirst ? [title] : [new Separator(4), title]);
}

function row(item: MenuItem, hint: string): Widget | undefined {
  if (!/^(horizontal|circular|inline)-buttons$/.test(hint)) return undefined;
  const buttons = iconRow(item, hint);
  if (hint === 'horizontal-buttons') return buttons;
  buttons.styleClasses.delete('linked');
  for (const button of buttons.children)
    button.styleClasses.add(hint === 'inline-buttons' ? 'flat' : 'circular');
  return buttons;
}

/** An item whose submenu opens beside it. */
function nestedItem(item: MenuItem, submenu: Menu): ModelButton {
  const [button, popover] = [buttonFor(item), new PopoverMenu()];
  menuParts(popover).flags.set(POPOVER_MENU_FLAGS.nested);
  popover.menuModel.set(submenu);
  popover.hasArrow.set(false);
  popover.position.set('right');
  popover.valign.set('start');
  popover.attachTo(button);
  button.menuName = item.label;
  button.onClick = button.onActivateKey = button.onMnemonic = () => popover.visible.set(true);
  button.onArrowKey = (direction) => direction === 'right' && (popover.visible.set(true), true);
  refine(popover, 'wrapAround', (inherited, direction) =>
    direction === 'left' ? (popover.visible.set(false), button) : inherited(direction),
  );
  return button;
}

function plainItem(item: MenuItem): ModelButton {
  const button = buttonFor(item);
  if (item.attributes.has('use-markup')) button.text.set(textOfMarkup(item.label));
  const own = popoverAround.bind(null, button);
  // An item that closes its own menu closes those around it too.
  button.signals.get('clicked')?.connect(() => {
    if (own()?.visible.value) return;
    for (
      let outer = popoverAround(own()?.parent ?? null);
      outer instanceof PopoverMenu;
      outer = popoverAround(outer.parent)
    )
      outer.visible.set(false);
  });
  return applyHiddenWhen(item, button);
}

interface MenuParts {
  readonly flags: Property<number>;
  /** The places that the model's `custom` attributes name. */
  readonly slots: Map<string, Widget>;
}

const menuParts = memo((popover: PopoverMenu): MenuParts => {
  const { stack, menuModel, visibleSubmenu, child } = popover;
  const slots = new Map<string, Widget>();
  popoverParts(popover).cascades.value = true;
  child.value = stack;
  popover.adopt(stack);
  Object.defineProperty(visibleSubmenu, 'value', { get: () => shownPage(stack), set() {} });

  function item(model: MenuItem): Widget {
    const id = model.text('custom');
    if (model.submenu) return nestedItem(model, model.submenu);
    if (!id) return plainItem(model);
    const slot = column(4, []);
    slots.set(id, slot);
    return slot;
  }

  function build(model: Menu | null, isChange: boolean): void {
    const isNested = flags.value & POPOVER_MENU_FLAGS.nested;
    const widgets: MenuWidgets = {
      ...MENU_WIDGETS,
      item,
      row,
      heading,
      ...(isNested ? { link: undefined } : {}),
    };
    const custom = [...slots].flatMap(([id, { children }]) =>
      children.map((each) => [id, each] as const),
    );
    slots.clear();
    setPages(popover, stack, model ? menuPages(model, widgets) : [], isChange);
    for (const [id, widget] of custom) {
      detach(widget);
      if (isChange) slots.get(id)?.adopt(widget);
    }
    if (model && !isChange) visibleSubmenu.notify();
  }

  const flags = popover.property('flags', 0, {
    set(value): void {
      if (value === flags.value) return;
      flags.value = value;
      followMenu(popover, menuModel.value, null, build);
      flags.notify();
    },
  });
  menuModel.set = (model) => {
    if (model === menuModel.value) return;
    followMenu(popover, model, null, build);
    menuModel.store(model);
  };
  visibleSubmenu.set = (name) => {
    const before = shownPage(stack);
    insist(name === null || stack.showPage(name), `there is no submenu named ${name}`);
    if (shownPage(stack) !== before) visibleSubmenu.notify();
  };
  popover.onMapChanged = () => void (stack.children.length > 0 && visibleSubmenu.set('main'));
  return { flags, slots };
});

function fromModel(runtime: Runtime, model: Menu | null, flags = 0): PopoverMenu {
  const popover = new PopoverMenu();
  wrap(runtime, popover);
  menuParts(popover).flags.set(flags);
  popover.menuModel.set(model);
  return popover;
}

export const POPOVER_MENU = defineType({
  name: 'Gtk.PopoverMenu',
  parent: 'Gtk.Popover',
  class: PopoverMenu,
  create: () => new PopoverMenu(),
  complete: menuParts,
  properties: {
    flags: 'Gtk.PopoverMenuFlags',
    'menu-model': 'Gio.MenuModel? insistent',
    'visible-submenu': 'string? bare insistent',
  },
  functions: {
    'new_from_model(Gio.MenuModel?)': fromModel,
    'new_from_model_full(Gio.MenuModel, int)': fromModel,
  },
  methods: {
    'add_child(Gtk.Widget, string)': (popover, child: Widget, id: string) => {
      const slot = menuParts(popover).slots.get(id);
      if (!slot || slot.children.length > 0) return false;
      attach(slot, child);
      return true;
    },
    'remove_child(Gtk.Widget)': (popover, child: Widget) => {
      const isCustom = [...menuParts(popover).slots.values()].some((slot) => slot === child.parent);
      if (isCustom) detach(child);
      return isCustom;
    },
  },
});

/** A menu's child is the scrolled window around its pages. */
export const SCROLLED_WINDOW = defineType({
  name: 'Gtk.ScrolledWindow',
  parent: 'Gtk.Widget',
  isPrivate: true,
  class: Stack,
});

export const MODEL_BUTTON = defineType({
  name: 'Gtk.ModelButton',
  parent: 'Gtk.Widget',
  isPrivate: true,
  class: ModelButton,
  properties: { text: 'string bare', active: 'boolean bare', iconic: 'boolean bare' },
  signals: { clicked: '()' },
});
