/** Where Tab and the arrow keys take the focus. */
import type { Direction } from './enums.js';
import type { Widget } from './widget.js';

/** The widgets that Tab visits, in order. Popovers have a focus chain of their own. */
export function tabStops(widget: Widget, keep?: Widget | null): Widget[] {
  if (widget.isTabStop || widget === keep) return [widget];
  return widget.children.flatMap((child) => tabStops(child, keep));
}

interface Extent {
  /** The position of the centre, on an axis that grows in the direction of travel. */
  readonly along: number;
  readonly from: number;
  readonly to: number;
}

function extentOf({ element }: Widget, direction: Direction): Extent {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const sign = direction === 'up' || direction === 'left' ? -1 : 1;
  return direction === 'up' || direction === 'down'
    ? { along: (sign * (top + bottom)) / 2, from: left, to: right }
    : { along: (sign * (left + right)) / 2, from: top, to: bottom };
}

function sortTowards(widgets: readonly Widget[], direction: Direction, origin: Widget): Widget[] {
  const start = extentOf(origin, direction);
  const aside = ({ from, to }: Extent): number => Math.abs(from + to - start.from - start.to);
  return widgets.toSorted((a, b) => {
    const [first, second] = [extentOf(a, direction), extentOf(b, direction)];
    return Math.round(first.along - second.along) || aside(first) - aside(second);
  });
}

/** The widgets that lie straight ahead of `origin`, nearest first. */
export function ahead(widgets: readonly Widget[], direction: Direction, origin: Widget): Widget[] {
  const start = extentOf(origin, direction);
  const inLine = widgets.filter((widget) => {
    const { along, from, to } = extentOf(widget, direction);
    return widget.isMapped && along > start.along + 1 && from < start.to && to > start.from;
  });
  return sortTowards(inLine, direction, origin);
}

/** The first stop for a focus that comes into a widget, travelling in a direction. */
export function entryOf(widget: Widget, direction: Direction, origin = widget): Widget | undefined {
  if (widget.isTabStop) return widget;
  const children = widget.children.filter((child) => child.isMapped);
  return sortTowards(children, direction, origin)
    .map((child) => entryOf(child, direction, origin))
    .find(Boolean);
}

/** GTK looks among the widget's siblings first, then among its parent's, up to `scope`. */
export function neighbourOf(
  widget: Widget,
  direction: Direction,
  scope: Widget,
  origin = widget,
): Widget | undefined {
  if (widget === scope || !widget.parent) return undefined;
  const found = ahead(widget.parent.children, direction, widget)
    .map((sibling) => entryOf(sibling, direction, origin))
    .find(Boolean);
  return found ?? neighbourOf(widget.parent, direction, scope, origin);
}
