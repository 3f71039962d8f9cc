import type { Menu, MenuItem } from '../gio/menu.js';
import { column } from '../gtk/box.js';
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

export function buttonFor(item: MenuItem): ModelButton {
  const button = new GeneratedItem();
  button.text.set(item.label);
  if (item.action) button.setAction(item.action);
  button.visible.set(true);
  return button;
}

/** The demos' models have neither sections nor submenus. */
export function menuFromModel(model: Menu): PagedPopover {
  const page = column(3, [column(3, model.items.map(buttonFor))]);
  for (const margin of page.margins) margin.set(10);
  const popover = new PagedPopover();
  popover.stack.addPage(page, 'main');
  return popover;
}
