/** Keeps what is made from a menu model up to date. */
import type { Menu, MenuItem } from '../../gio/menu.js';
import type { Pages } from '../../gtk/menu-pages.js';
import type { Popover } from '../../gtk/popover.js';
import type { Stack } from '../../gtk/stack.js';
import type { Widget } from '../../gtk/widget.js';
import { watchMenu, withNamespace } from '../gio/menus.js';
import { refine } from '../gjs/refine.js';

const followers = new WeakMap<Widget, () => void>();

/** Calls `build` now and after each change to the model, until the widget follows another. */
export function followMenu(
  widget: Widget,
  model: Menu | null,
  namespace: string | null,
  build: (model: Menu | null, isChange: boolean) => void,
  isChange = false,
): void {
  followers.get(widget)?.();
  if (model)
    followers.set(
      widget,
      watchMenu(model, () => followMenu(widget, model, namespace, build, true)),
    );
  build(model && withNamespace(model, namespace), isChange);
}

export function shownPage(stack: Stack): string | null {
  return stack.nameOf(stack.children.find(({ onstage }) => onstage));
}

/** Replaces a stack's pages, and stays on the one that was showing if `keepsPlace` is set. */
export function setPages(popover: Popover, stack: Stack, pages: Pages, keepsPlace: boolean): void {
  const [shown, hadFocus] = [shownPage(stack), stack.contains(stack.window?.focus)];
  stack.replaceChild(null);
  for (const [name, page] of pages) stack.addPage(page, name);
  if (keepsPlace && shown) stack.showPage(shown);
  if (hadFocus) popover.focusFirst();
  popover.dropUnusableFocus();
  popover.queueDraw();
}

/** An item's `hidden-when` attribute hides it while its action is missing, or also while disabled. */
export function applyHiddenWhen<T extends Widget>(item: MenuItem, widget: T): T {
  const condition = item.text('hidden-when');
  if (!condition || condition === 'macos-menubar') return widget;
  refine(widget as Widget, 'onActionsChanged', (inherited) => {
    inherited();
    const action = widget.findAction(item.action?.name ?? '');
    widget.visible.set(
      condition === 'action-disabled' ? Boolean(action?.enabled.value) : Boolean(action),
    );
  });
  return widget;
}
