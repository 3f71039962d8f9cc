import { lacking } from '../gobject/strict.js';
import type { CssNode } from '../gtk/css-node.js';
import { Stack } from '../gtk/stack.js';
import type { Widget } from '../gtk/widget.js';
import { Popover } from './popover.js';

/** A popover with pages. Menu buttons make these from models, and GTK 3 calls them GtkPopover. */
export class PagedPopover extends Popover {
  readonly stack = new Stack(3);

  constructor() {
    super();
    this.stack.visible.set(true);
    this.adopt(this.stack);
  }

  openSubmenu(name: string): void {
    this.stack.showPage(name);
  }

  override onMapChanged(): void {
    this.openSubmenu('main');
  }

  protected override describe(): CssNode {
    return { ...super.describe(), classes: ['menu'], role: 'menu' };
  }
}

export class PopoverMenu extends PagedPopover {
  readonly visibleSubmenu = this.property('visible-submenu', 'main', {
    set: (name) => this.openSubmenu(name),
  });

  constructor() {
    super();
    this.expose({
      add: (page: Widget) =>
        this.stack.addPage(page, this.stack.children.length === 0 ? 'main' : 'submenu'),
      open_submenu: (name: string) => this.openSubmenu(name),
      child_set_property: (page: Widget, property: string, name: string) => {
        if (property !== 'submenu') throw lacking(`The child property ${property}`);
        this.stack.namePage(page, name);
      },
    });
  }

  override openSubmenu(name: string): void {
    if (this.stack.showPage(name)) this.visibleSubmenu.store(name);
  }
}
