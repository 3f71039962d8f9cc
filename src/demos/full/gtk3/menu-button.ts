import { positionFor } from '../../gtk/enums.js';
import { Image } from '../../gtk/image.js';
import type { Widget } from '../../gtk/widget.js';
import { MenuButton } from '../../gtk3/menu-button.js';
import { Stack } from '../../gtk/stack.js';
import { defineType, insist } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import { detach } from '../gtk/tree.js';
import { widgetParts } from '../gtk/widget.js';
import { addOnlyChild } from './container.js';
import { menuFromModel, type Menu } from './menu.js';
import { popoverFromModel } from './popovers.js';

/** The child that a menu button starts with. */
class Arrow extends Image {}

function completeArrow(button: MenuButton): void {
  const { direction, popover } = button;
  const arrow = new Arrow(3);
  const point = (): void =>
    arrow.iconName.set(
      direction.value === 'none' ? 'open-menu-symbolic' : `pan-${direction.value}`,
    );
  point();
  arrow.visible.set(true);
  button.adopt(arrow);
  direction.set = (value) => {
    if (value === direction.value) return;
    direction.store(value);
    // GTK 3 moves an existing popover only while the button shows its arrow.
    if (!arrow.parent) return;
    point();
    popover.value?.position.set(positionFor(value));
  };
}

/** A menu button opens either a popover or a menu, and setting one clears the other. */
function completePopups(button: MenuButton, runtime: Runtime): void {
  const { popover, menuModel, active, direction } = button;
  let disconnect: (() => void) | undefined;

  function updateSensitivity(): void {
    if (!button.hasNamedAction) button.sensitive.set(Boolean(popover.value ?? popup.value));
  }

  function replaceMenu(menu: Menu | null): void {
    if (menu === popup.value) return;
    popup.value?.deactivate();
    disconnect?.();
    detach(popup.value);
    popup.value = menu;
    menu?.attachTo(button);
    menu?.visible.set(false);
    disconnect = menu?.deactivated.connect(() => active.set(false));
    updateSensitivity();
    popup.notify();
    menuModel.notify();
  }

  const popup = button.property<Menu | null>('popup', null, {
    set: (menu): void =>
      button.frozen(() => {
        menuModel.value = null;
        replaceMenu(menu);
        if (menu && popover.value) popover.set(null);
        updateSensitivity();
      }),
  });
  popover.set = (next) =>
    button.frozen(() => {
      menuModel.value = null;
      popover.value?.visible.set(false);
      button.attachPopover(next);
      if (next && popup.value) popup.set(null);
      updateSensitivity();
      popover.notify();
      menuModel.notify();
    });
  menuModel.set = (model) =>
    button.frozen(() => {
      if (!model) popup.set(null);
      if (model && !usePopover.value) popup.set(menuFromModel(runtime, model));
      else popover.set(model && popoverFromModel(runtime, button, model));
      menuModel.value = model;
      menuModel.notify();
    });
  const usePopover = button.property('use-popover', true, {
    set(isOn): void {
      if (isOn === usePopover.value) return;
      usePopover.value = isOn;
      button.frozen(() => {
        if (menuModel.value) menuModel.set(menuModel.value);
        usePopover.notify();
      });
    },
  });
  refine(button.sensitive, 'set', (inherited, isOn) => {
    if (!isOn && button.sensitive.value) popover.value?.visible.set(false);
    inherited(isOn);
  });
  refine(button, 'onToggled', (inherited) => {
    const [menu, side] = [popup.value, positionFor(direction.value)];
    if (!menu) inherited();
    else if (active.value) {
      const { value } = side === 'top' || side === 'bottom' ? menu.halign : menu.valign;
      // With no direction, GTK pays no heed to the menu's alignment.
      menu.popup(side, direction.value === 'none' ? 'start' : value);
    }
  });
  refine(button, 'node', (inherited) => {
    const node = inherited();
    const hasMenu = popup.value || popover.value?.children[0] instanceof Stack;
    return { ...node, aria: { ...node.aria, haspopup: hasMenu ? 'menu' : 'dialog' } };
  });
  updateSensitivity();
}

function completeMenuButton(button: MenuButton, runtime: Runtime): void {
  completeArrow(button);
  completePopups(button, runtime);
  widgetParts(button).focusOnClick.value = false;
  // GTK 3.24 stores `align-widget`, but still lines the menu up with the button.
  const alignWidget = button.property<Widget | null>('align-widget', null, {
    set(widget): void {
      insist(
        !widget || (widget !== button && widget.contains(button)),
        'the widget must hold the button',
      );
      alignWidget.store(widget);
    },
  });
}

export const MENU_BUTTON = defineType({
  name: 'Gtk.MenuButton',
  parent: 'Gtk.ToggleButton',
  create: () => new MenuButton(),
  complete: completeMenuButton,
  properties: {
    'align-widget': 'Gtk.Container? bare insistent',
    direction: 'Gtk.ArrowType',
    'menu-model': 'Gio.MenuModel? insistent',
    popover: 'Gtk.Popover? insistent',
    popup: 'Gtk.Menu? insistent',
    'use-popover': 'boolean',
  },
  functions: { 'new()': () => ({}) },
  methods: {
    'get_align_widget()': ({ properties }) => properties.get('align-widget')?.value,
    'set_align_widget(Gtk.Widget?)': ({ properties }, widget: Widget | null) =>
      properties.get('align-widget')?.set(widget),
    'add(Gtk.Widget)': (button, child: Widget) => {
      if (button.children[0] instanceof Arrow) detach(button.children[0]);
      addOnlyChild(button, child);
    },
  },
});
