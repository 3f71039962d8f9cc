/** Putting widgets into their parents, and taking them out. */
import { Popover } from '../../gtk/popover.js';
import type { Widget } from '../../gtk/widget.js';
import { Window } from '../../gtk/window.js';
import { insist } from '../gjs/definition.js';

/** A GTK 3 popover's anchor is not its parent. */
export function parentOf(widget: Widget): Widget | null {
  if (widget.gtk === 4 || !(widget instanceof Popover)) return widget.parent;
  return widget.window ?? null;
}

export function insistOnOrphan(child: Widget, parent: Widget): void {
  insist(!(child instanceof Window), "a window can't be put into a widget");
  insist(!child.parent, 'the widget already has a parent');
  insist(!child.contains(parent), "a widget can't be put into itself");
}

export function attach(parent: Widget, child: Widget, index = parent.children.length): void {
  insistOnOrphan(child, parent);
  if (child instanceof Popover) return child.attachTo(parent);
  parent.adopt(child);
  moveTo(child, index);
}

export function moveTo(child: Widget, index: number): void {
  const siblings = child.parent?.children ?? [];
  siblings.splice(siblings.indexOf(child), 1);
  siblings.splice(index < 0 ? siblings.length : index, 0, child);
  child.queueDraw();
}

export function detach(child?: Widget | null): void {
  const { parent, window } = child ?? {};
  if (!child || !parent) return;
  if (child.contains(window?.focus)) window?.setFocus(null);
  if (child instanceof Popover) return child.attachTo(null);
  parent.children = parent.children.filter((each) => each !== child);
  child.parent = null;
  child.syncActions();
  parent.queueDraw();
}

export function remove(parent: Widget, child: Widget): void {
  insist(child.parent === parent, 'the widget is not in this container');
  detach(child);
}

/** Replaces the child in a place that holds at most one widget. */
export function swap(parent: Widget, old: Widget | null | undefined, child: Widget | null): void {
  if (child && child !== old) insistOnOrphan(child, parent);
  detach(old);
  if (child) attach(parent, child);
}

export function ancestorsOf(widget: Widget): Widget[] {
  const parent = parentOf(widget);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
