/** What GTK 3 makes of a menu model in a popover. */
import type { MenuItem } from '../../gio/menu.js';
import { ThemedIcon } from '../../gio/themed-icon.js';
import { column } from '../../gtk/box.js';
import { Label } from '../../gtk/label.js';
import type { MenuWidgets } from '../../gtk/menu-pages.js';
import { Separator } from '../../gtk/separator.js';
import type { Widget } from '../../gtk/widget.js';
import { buttonFor } from '../../gtk3/menu-from-model.js';
import { ModelButton } from '../../gtk3/model-button.js';
import { applyHiddenWhen } from '../gtk/live-menu.js';

function iconicButton(item: MenuItem): Widget {
  const [button, icon] = [buttonFor(item), new ThemedIcon()];
  icon.name.set(item.text('verb-icon') ?? '');
  if (icon.name.value) button.icon.set(icon);
  button.iconic.set(true);
  button.centered.set(true);
  return button;
}

function rowOf(children: readonly Widget[], styleClass: string): Widget {
  const row = column(3, children);
  row.orientation.set('horizontal');
  row.styleClasses.add(styleClass);
  return row;
}

export const MENU_WIDGETS: MenuWidgets = {
  gtk: 3,
  item: (item) => applyHiddenWhen(item, buttonFor(item)),
  link(label, page, isBack) {
    const button = new ModelButton();
    button.text.set(label);
    button.menuName.set(page);
    button.inverted.set(isBack);
    button.centered.set(isBack);
    return button;
  },
  row: ({ section }, hint) =>
    hint === 'horizontal-buttons'
      ? rowOf(section?.items.map(iconicButton) ?? [], 'linked')
      : undefined,
  heading(text) {
    const title = new Label(3);
    title.label.set(text);
    title.styleClasses.add('separator');
    return rowOf([new Separator(3), title, new Separator(3)], 'heading');
  },
};
