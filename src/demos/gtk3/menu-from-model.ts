import type { Menu, MenuItem } from '../gio/menu.js';
import { lacking } from '../gobject/strict.js';
import { column } from '../gtk/box.js';
import type { Widget } from '../gtk/widget.js';
import { ModelButton } from './model-button.js';
import { PagedPopover } from './popover-menu.js';

/** GTK connects a generated item's action as a first handler, not as a last one. */
class GeneratedItem extends ModelButton {
  constructor() {
    super();
    this.clicked.connect(() => super.activateAction());
  }

  protected override activateAction(): void {}
}

function itemFor({ parts }: MenuItem): Widget {
  if (parts.section ?? parts.submenu) throw lacking("A section or submenu in GTK 3's menu models");
  const item = new GeneratedItem();
  item.text.set(parts.label ?? '');
  if (parts.action) item.setDetailedAction(parts.action);
  item.visible.set(true);
  return item;
}

export function menuFromModel(model: Menu): PagedPopover {
  const page = column(3, [column(3, model.items.map(itemFor))]);
  for (const margin of page.margins) margin.set(10);
  const popover = new PagedPopover();
  popover.stack.addPage(page, 'main');
  return popover;
}
