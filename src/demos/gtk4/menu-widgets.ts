import type { MenuItem } from '../gio/menu.js';
import { lacking } from '../gobject/strict.js';
import { column } from '../gtk/box.js';
import type { MenuWidgets } from '../gtk/menu-pages.js';
import type { Widget } from '../gtk/widget.js';
import { ModelButton } from './model-button.js';

export function buttonFor(item: MenuItem): ModelButton {
  const button = new ModelButton();
  button.text.set(item.label);
  button.icon = item.text('verb-icon');
  if (item.action) button.setAction(item.action);
  return button;
}

export function iconRow({ section }: MenuItem, hint: string): Widget {
  const buttons = section?.items.map(buttonFor) ?? [];
  for (const button of buttons) {
    button.iconic.set(true);
    button.tooltipText.set(button.text.value);
  }
  const row = column(4, buttons);
  row.orientation.set('horizontal');
  row.homogeneous.set(true);
  row.styleClasses.add(hint).add('linked');
  return row;
}

export const MENU_WIDGETS: MenuWidgets = {
  gtk: 4,
  item: buttonFor,
  link(label, page, isBack) {
    const button = new ModelButton();
    button.text.set(label);
    button.menuName = page;
    if (isBack) button.role.set('title');
    return button;
  },
  row: iconRow,
  heading() {
    throw lacking('The label of a menu section');
  },
};
