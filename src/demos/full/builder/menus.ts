import { Menu, MenuItem } from '../../gio/menu.js';
import { insertItem } from '../gio/menus.js';
import { parseVariant } from '../glib/variant.js';
import { allowOnly, attribute, childrenNamed } from './xml.js';

type OnMenu = (id: string, menu: Menu) => void;

function readItem(element: Element, onMenu: OnMenu): MenuItem {
  const item = new MenuItem();
  for (const each of childrenNamed(element, 'attribute')) {
    const [text, type] = [each.textContent ?? '', each.getAttribute('type')];
    item.set(attribute(each, 'name'), type ? parseVariant(text, type) : text);
  }
  const isItem = element.tagName === 'item';
  if (isItem) allowOnly(element, ['attribute', 'link']);
  for (const link of isItem ? childrenNamed(element, 'link') : [element]) {
    const name = isItem ? attribute(link, 'name') : element.tagName;
    if (name === 'section' || name === 'submenu') item[name] = readMenu(link, onMenu);
  }
  return item;
}

/** Reads a `<menu>`. `onMenu` is told of it, and of each menu within, that has an id. */
export function readMenu(element: Element, onMenu: OnMenu): Menu {
  allowOnly(element, ['attribute', 'item', 'section', 'submenu']);
  const menu = new Menu();
  if (element.id) onMenu(element.id, menu);
  for (const child of element.children)
    if (child.tagName !== 'attribute') insertItem(menu, -1, readItem(child, onMenu));
  return menu;
}
