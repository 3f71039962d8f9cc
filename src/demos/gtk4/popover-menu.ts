import type { Menu } from '../gio/menu.js';
import type { CssNode } from '../gtk/css-node.js';
import type { Direction } from '../gtk/enums.js';
import { menuPages } from '../gtk/menu-pages.js';
import { Stack } from '../gtk/stack.js';
import type { Widget } from '../gtk/widget.js';
import { MENU_WIDGETS } from './menu-widgets.js';
import { Popover } from './popover.js';

export class PopoverMenu extends Popover {
  stack = new Stack(4);
  readonly visibleSubmenu = this.property('visible-submenu', 'main', {
    set: (name): void => {
      if (this.stack.showPage(name)) this.visibleSubmenu.store(name);
    },
  });
  readonly menuModel = this.property<Menu | null>('menu-model', null, {
    set: (model): void => {
      this.stack = new Stack(4);
      for (const [name, page] of model ? menuPages(model, MENU_WIDGETS) : [])
        this.stack.addPage(page, name);
      this.replaceChild(this.stack);
      this.menuModel.store(model);
    },
  });

  override wrapAround(direction: Direction): Widget | undefined {
    if (direction === 'left' || direction === 'right') return undefined;
    return super.wrapAround(direction);
  }

  override onMapChanged(): void {
    this.visibleSubmenu.set('main');
  }

  protected override contents(): CssNode[] {
    return [
      { name: 'scrolledwindow', children: [{ name: 'viewport', children: super.contents() }] },
    ];
  }

  protected override describe(): CssNode {
    return { ...super.describe(), classes: ['menu'], role: 'menu' };
  }
}

export function menuFromModel(model: Menu | null): PopoverMenu {
  const menu = new PopoverMenu();
  menu.menuModel.set(model);
  return menu;
}
