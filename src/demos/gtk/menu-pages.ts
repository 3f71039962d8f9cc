/** Turns a menu model into the pages of a popover menu, with GTK's nesting of boxes. */
import type { GtkVersion } from '../catalogue.js';
import type { Menu, MenuItem } from '../gio/menu.js';
import { column } from './box.js';
import { Separator } from './separator.js';
import type { Widget } from './widget.js';

export type Pages = [name: string, page: Widget][];

/** The widgets that a version of GTK makes for the parts of a model. */
export interface MenuWidgets {
  readonly gtk: GtkVersion;
  item(item: MenuItem): Widget;
  /** Leads to a submenu's page, or back from it. Without this, `item` gets the submenus too. */
  link?(label: string, page: string, isBack: boolean): Widget;
  /** A section with a display hint, if the hint means something. */
  row(item: MenuItem, hint: string): Widget | undefined;
  heading(label: string, isFirst: boolean): Widget;
}

export function menuPages(model: Menu, widgets: MenuWidgets): Pages {
  const { gtk } = widgets;
  const pages: Pages = [];

  function pageOf(menu: Menu, name: string, top: Widget[]): void {
    let previous: 'item' | 'row' | undefined;

    function widgetFor(item: MenuItem, depth: number): Widget {
      const { label, section, submenu } = item;
      if (!section) {
        previous = 'item';
        if (!submenu || !widgets.link) return widgets.item(item);
        pageOf(submenu, label, [widgets.link(label, name, true)]);
        return widgets.link(label, label, false);
      }
      const hint = item.text('display-hint');
      const row = hint && widgets.row(item, hint);
      const parting = label
        ? [widgets.heading(label, !previous)]
        : previous === 'item' && depth === 0 && !row
          ? [new Separator(gtk)]
          : [];
      if (row) previous = 'row';
      const items = row || itemsOf(section, depth + 1);
      return column(gtk, [...(items.children.length > 0 ? parting : []), items]);
    }

    const itemsOf = ({ items }: Menu, depth: number): Widget =>
      column(
        gtk,
        items.map((item) => widgetFor(item, depth)),
      );
    const page = column(gtk, top);
    pages.push([name, page]);
    page.adopt(itemsOf(menu, 0));
    page.showAll();
  }

  pageOf(model, 'main', []);
  return pages;
}
