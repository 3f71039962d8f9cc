import { boxNode, present, type CssNode } from '../../gtk/css-node.js';
import type { Widget } from '../../gtk/widget.js';
import { MenuButton } from '../../gtk4/menu-button.js';
import { PopoverMenu } from '../../gtk4/popover-menu.js';
import { memo } from '../../../model/memo.js';
import { defineType } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import { wrap } from '../gjs/values.js';
import { clickAfterActivation } from '../gtk/actionable.js';
import { insistOnOrphan, swap } from '../gtk/tree.js';
import { popdown } from './popovers.js';

/** A menu button shows a label, an icon or a child, and setting one clears the others. */
function completeContent(menuButton: MenuButton): void {
  const { label, iconName, button, direction, alwaysShowArrow } = menuButton;
  const child = menuButton.property<Widget | null>('child', null);

  function show(shown: typeof label | typeof child, value: string | Widget | null): void {
    swap(button, child.value, shown === child ? (value as Widget | null) : null);
    menuButton.frozen(() => {
      for (const other of [label, iconName, child]) if (other !== shown) other.store(null);
      shown.value = value;
      shown.notify();
    });
  }

  label.set = (text) => show(label, text ?? '');
  iconName.set = (name) => show(iconName, name);
  child.set = (widget) => void (widget !== child.value && show(child, widget));
  refine(button, 'node', (inherited): CssNode => {
    const node = inherited();
    if (!child.value) return node;
    const hasArrow = alwaysShowArrow.value && direction.value !== 'none';
    const classes = [
      'toggle',
      hasArrow && 'arrow-button',
      ...present(node.classes).filter((name) => name === 'flat'),
    ];
    return {
      ...node,
      classes,
      children: [boxNode(child.value.node(), hasArrow && node.children?.[0])],
    };
  });
}

const popupParts = memo((menuButton: MenuButton) => {
  const { button, popover, menuModel, active } = menuButton;
  const parts = {
    create: null as ((menuButton: MenuButton) => void) | null,
    updateSensitivity: (): void => button.sensitive.set(Boolean(popover.value ?? parts.create)),
  };
  parts.updateSensitivity();
  refine(popover, 'set', (inherited, next) => {
    if (next && next !== popover.value) insistOnOrphan(next, menuButton);
    menuButton.frozen(() => {
      menuModel.value = null;
      popover.value?.visible.set(false);
      inherited(next);
      parts.updateSensitivity();
      popover.notify();
      menuModel.notify();
    });
  });
  menuButton.onToggled = () => {
    active.value = button.active.value;
    const isOpening = active.value;
    if (isOpening) parts.create?.(menuButton);
    if (isOpening) popover.value?.visible.set(true);
    else if (popover.value) popdown(popover.value);
    active.notify();
  };
  refine(active, 'set', (inherited, isOn) => {
    if (isOn === active.value) return;
    inherited(isOn);
    active.notify();
  });
  refine(menuButton.sensitive, 'store', (inherited, isOn) => {
    if (!isOn && menuButton.sensitive.value) popover.value?.visible.set(false);
    inherited(isOn);
  });
  return parts;
});

function completeMenuButton(menuButton: MenuButton, runtime: Runtime): void {
  const { button, popover, menuModel } = menuButton;
  completeContent(menuButton);
  popupParts(menuButton);
  menuModel.set = (model) =>
    menuButton.frozen(() => {
      const menu = model && new PopoverMenu();
      if (menu) wrap(runtime, menu);
      menu?.menuModel.set(model);
      popover.set(menu);
      menuModel.value = model;
    });
  clickAfterActivation(button, runtime);
  menuButton.signal('activate', () => button.activated.emit());
}

export const MENU_BUTTON = defineType({
  name: 'Gtk.MenuButton',
  parent: 'Gtk.Widget',
  create: () => new MenuButton(),
  complete: completeMenuButton,
  properties: {
    active: 'boolean',
    'always-show-arrow': 'boolean',
    'can-shrink': 'boolean',
    child: 'Gtk.Widget?',
    direction: 'Gtk.ArrowType',
    'has-frame': 'boolean',
    'icon-name': 'string?',
    label: 'string?',
    'menu-model': 'Gio.MenuModel? insistent',
    popover: 'Gtk.Popover? insistent',
    primary: 'boolean',
    'use-underline': 'boolean',
  },
  signals: { activate: '()' },
  functions: { 'new()': () => ({}) },
  methods: {
    'popup()': ({ button }) => button.active.set(true),
    'popdown()': ({ button }) => button.active.set(false),
    'set_create_popup_func(function?)': (menuButton, create: (menuButton: MenuButton) => void) => {
      popupParts(menuButton).create = create;
      popupParts(menuButton).updateSensitivity();
    },
  },
});
