/** Turns a menu model into the pages of a popover menu, with GTK's nesting of boxes. */
import type { Menu, MenuItem } from '../gio/menu.js';
import { lacking } from '../gobject/strict.js';
import { column } from '../gtk/box.js';
import { Separator } from '../gtk/separator.js';
import type { Widget } from '../gtk/widget.js';
import { ModelButton } from './model-button.js';

type Pages = [name: string, page: Widget][];

function buttonFor(text: string, menuName?: string): ModelButton {
  const button = new ModelButton();
  button.text.set(text);
  button.menuName = menuName;
  return button;
}

function itemFor({ parts, attributes }: MenuItem): ModelButton {
  const button = buttonFor(parts.label ?? '');
  button.icon = attributes.get('verb-icon');
  if (parts.action) button.setDetailedAction(parts.action);
  return button;
}

function iconRow(section: Menu, hint: string): Widget {
  if (hint !== 'horizontal-buttons') throw lacking(`The display hint ${hint}`);
  const buttons = section.items.map(itemFor);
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

function itemsOf(menu: Menu, pageName: string, pages: Pages): Widget {
  const widgets = menu.items.map((item, index) => {
    const { label, section, submenu } = item.parts;
    if (section) {
      const hint = item.attributes.get('display-hint');
      if (hint) return column(4, [iconRow(section, hint)]);
      const isParted = menu.items[index - 1]?.attributes.has('display-hint') === false;
      return column(4, [
        ...(isParted ? [new Separator(4)] : []),
        itemsOf(section, pageName, pages),
      ]);
    }
    if (!submenu) return itemFor(item);
    const name = label ?? '';
    const title = buttonFor(name, pageName);
    title.role.set('title');
    pages.push([name, column(4, [title, itemsOf(submenu, name, pages)])]);
    return buttonFor(name, name);
  });
  return column(4, widgets);
}

export function menuPages(model: Menu): Pages {
  const submenus: Pages = [];
  const main = column(4, [itemsOf(model, 'main', submenus)]);
  return [['main', main], ...submenus];
}
