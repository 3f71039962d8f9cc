import {
  arrow,
  computePosition,
  flip,
  offset,
  shift,
  type Placement,
  type VirtualElement,
} from '@floating-ui/dom';
import type { Position } from '../gtk/enums.js';
import type { Popover } from '../gtk/popover.js';

const ARROW_LENGTH = 12;
const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

function targetOf({ pointingTo }: Popover, anchor: HTMLElement): VirtualElement {
  return {
    contextElement: anchor,
    getBoundingClientRect() {
      const whole = anchor.getBoundingClientRect();
      const part = pointingTo.value;
      return part
        ? new DOMRect(whole.x + part.x, whole.y + part.y, part.width, part.height)
        : whole;
    },
  };
}

function placementOn(side: Position, popover: Popover): Placement {
  const align = popover.alignmentOn(side);
  return align === 'start' || align === 'end' ? `${side}-${align}` : side;
}

/**
 * Puts an open popover beside its anchor, inside `boundary`. Both versions flip it to the other
 * side when it doesn't fit, and GTK 3 then tries the remaining sides.
 */
export async function placePopover(popover: Popover, boundary: HTMLElement): Promise<void> {
  const { element, parent } = popover;
  if (!parent) return;
  const side = popover.position.value;
  const tail = element.lastElementChild as HTMLElement;
  const others: Position[] =
    side === 'top' || side === 'bottom' ? ['right', 'left'] : ['bottom', 'top'];
  const fallbacks = [OPPOSITE[side], ...(popover.isInWindow ? others : [])];
  // The page's scroll position is no part of the demo, so the viewport doesn't count.
  const within = { boundary, rootBoundary: 'document' } as const;

  const { x, y, placement, middlewareData } = await computePosition(
    targetOf(popover, parent.element),
    element,
    {
      placement: placementOn(side, popover),
      middleware: [
        offset(popover.showsArrow ? ARROW_LENGTH : 0),
        flip({
          ...within,
          crossAxis: false,
          fallbackPlacements: fallbacks.map((each) => placementOn(each, popover)),
        }),
        shift({ ...within, crossAxis: true }),
        arrow({ element: tail, padding: 12 }),
      ],
    },
  );
  const pixels = (value?: number): string => (value === undefined ? '' : `${Math.round(value)}px`);
  element.dataset.side = placement.split('-')[0];
  Object.assign(element.style, {
    left: pixels(x + popover.offset.x),
    top: pixels(y + popover.offset.y),
  });
  Object.assign(tail.style, {
    left: pixels(middlewareData.arrow?.x),
    top: pixels(middlewareData.arrow?.y),
  });
}

export async function placeTooltip(
  tooltip: HTMLElement,
  anchor: HTMLElement,
  boundary: HTMLElement,
): Promise<void> {
  const within = { boundary, rootBoundary: 'document', padding: 4 } as const;
  const { x, y } = await computePosition(anchor, tooltip, {
    middleware: [offset(6), flip(within), shift(within)],
  });
  Object.assign(tooltip.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
}
