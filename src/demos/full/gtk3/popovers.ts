/** GTK 3's Popover and PopoverMenu. */
import type { Menu } from '../../gio/menu.js';
import { lacking } from '../../gobject/strict.js';
import { menuPages } from '../../gtk/menu-pages.js';
import { Stack } from '../../gtk/stack.js';
import type { Widget } from '../../gtk/widget.js';
import { PopoverMenu } from '../../gtk3/popover-menu.js';
import { Popover } from '../../gtk3/popover.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import { wrap } from '../gjs/values.js';
import { followMenu, setPages, shownPage } from '../gtk/live-menu.js';
import { completePointingTo, getPointingTo, type BoxedRectangle } from '../gtk/rectangle.js';
import { detach, insistOnOrphan, remove } from '../gtk/tree.js';
import { MENU_WIDGETS } from './menu-widgets.js';

const popoverParts = memo((popover: Popover) => {
  const defaultWidget = popover.property<Widget | null>('default-widget', null);
  popover.property('transitions-enabled', true);
  // Only Wayland lets a popover leave its window.
  popover.property('constrain-to', 'window');
  completePointingTo(popover);
  refine(popover.relativeTo, 'set', (inherited, anchor) => {
    insist(!popover.contains(anchor), "a popover can't point at itself");
    const old = popover.relativeTo.value;
    if (anchor === old) return;
    // The popover leaves its old anchor before it joins the new one, and notifies each time.
    if (old && popover.visible.value) popover.onMapChanged?.();
    if (old) inherited(null);
    if (anchor) inherited(anchor);
    else popover.relativeTo.notify();
    if (anchor && anchor.isSensitive !== (old?.isSensitive ?? true))
      popover.sensitive.set(anchor.isSensitive);
  });
  refine(popover, 'node', (inherited) => {
    const node = inherited();
    const hasPages = popover.children[0] instanceof Stack;
    return hasPages ? { ...node, role: 'menu', classes: [...(node.classes ?? []), 'menu'] } : node;
  });
  return { defaultWidget };
});

function bindModel(popover: Popover, model: Menu | null, namespace: string | null): void {
  const stack = new Stack(3);
  stack.visible.set(true);
  detach(popover.children[0]);
  if (model) popover.adopt(stack);
  popover.onMapChanged = () => void stack.showPage('main');
  followMenu(popover, model, namespace, (menu, isChange) =>
    setPages(popover, stack, menu ? menuPages(menu, MENU_WIDGETS) : [], isChange),
  );
}

export function popoverFromModel(runtime: Runtime, anchor: Widget | null, model: Menu): Popover {
  const popover = new Popover();
  wrap(runtime, popover);
  popover.relativeTo.set(anchor);
  bindModel(popover, model, null);
  return popover;
}

export const POPOVER = defineType({
  name: 'Gtk.Popover',
  parent: 'Gtk.Bin',
  class: Popover,
  create: () => new Popover(),
  complete: popoverParts,
  properties: {
    'constrain-to': 'Gtk.PopoverConstraint',
    modal: 'boolean',
    'pointing-to': 'Gdk.Rectangle bare insistent',
    position: 'Gtk.PositionType',
    'relative-to': 'Gtk.Widget? insistent',
    'transitions-enabled': 'boolean',
  },
  signals: { closed: 'late ()' },
  functions: {
    'new(Gtk.Widget?)': (_, relative_to) => ({ relative_to }),
    'new_from_model(Gtk.Widget?, Gio.MenuModel)': popoverFromModel,
  },
  methods: {
    'popup()': ({ visible }) => visible.set(true),
    'popdown()': ({ visible }) => visible.set(false),
    'bind_model(Gio.MenuModel?, string?)': bindModel,
    'get_pointing_to()': getPointingTo,
    'set_pointing_to(Gdk.Rectangle)': ({ properties }, rectangle: BoxedRectangle) =>
      properties.get('pointing-to')?.set(rectangle),
    'get_default_widget()': (popover) => popoverParts(popover).defaultWidget.value,
    'set_default_widget(Gtk.Widget?)': (popover, widget: Widget | null) => {
      insist(widget?.properties.get('can-default')?.value ?? true, 'the widget needs can-default');
      popoverParts(popover).defaultWidget.value = widget;
    },
  },
});

function completePopoverMenu(popover: PopoverMenu): void {
  const { stack, visibleSubmenu } = popover;
  Object.defineProperty(visibleSubmenu, 'value', { get: () => shownPage(stack), set() {} });
  popover.openSubmenu = (name) => {
    const before = shownPage(stack);
    stack.showPage(name);
    if (shownPage(stack) !== before) visibleSubmenu.notify();
  };
}

function openSubmenu(popover: PopoverMenu, name: string): void {
  const { stack } = popover;
  insist(
    stack.children.some((page) => stack.nameOf(page) === name),
    `there is no submenu named ${name}`,
  );
  popover.openSubmenu(name);
}

export const STACK = defineType({
  name: 'Gtk.Stack',
  parent: 'Gtk.Container',
  isPrivate: true,
  class: Stack,
});

export const POPOVER_MENU = defineType({
  name: 'Gtk.PopoverMenu',
  parent: 'Gtk.Popover',
  create: () => new PopoverMenu(),
  complete: completePopoverMenu,
  properties: { 'visible-submenu': 'string? bare insistent' },
  functions: { 'new()': () => ({}) },
  methods: {
    'open_submenu(string)': openSubmenu,
    'add(Gtk.Widget)': ({ stack, visibleSubmenu }, page: Widget) => {
      insistOnOrphan(page, stack);
      stack.addPage(
        page,
        stack.children.some((each) => stack.nameOf(each) === 'main') ? 'submenu' : 'main',
      );
      if (!page.onstage) return;
      // GTK notifies twice: when the page is added, and when it is named.
      visibleSubmenu.notify();
      visibleSubmenu.notify();
    },
    'remove(Gtk.Widget)': ({ stack }, page: Widget) => remove(stack, page),
    'get_children()': ({ stack }) => [...stack.children],
    'child_set_property(Gtk.Widget, string, any)': (
      { stack, visibleSubmenu },
      page: Widget,
      property: string,
      name: unknown,
    ) => {
      if (property !== 'submenu') throw lacking(`Setting the child property ${property}`);
      stack.namePage(page, String(name));
      if (page.onstage) visibleSubmenu.notify();
    },
  },
});
