import type { Widget } from '../gtk/widget.js';
import { placeTooltip } from './placement.js';

const HOVER_DELAY = 500;

export interface Tooltip {
  readonly element: HTMLElement;
  show(widget: Widget): void;
  /** The pointer is now over this widget, or none. */
  hover(widget?: Widget): void;
  hide(): void;
}

export function createTooltip(boundary: HTMLElement): Tooltip {
  const element = Object.assign(document.createElement('div'), {
    className: 'tooltip',
    hidden: true,
  });
  element.setAttribute('role', 'tooltip');
  let hovered: Widget | undefined;
  let timer: number | undefined;

  function hide(): void {
    clearTimeout(timer);
    element.hidden = true;
  }

  function show(widget: Widget): void {
    if (!widget.tooltip || !widget.isMapped) return;
    element.textContent = widget.tooltip;
    element.hidden = false;
    void placeTooltip(element, widget.element, boundary);
  }

  function hover(widget?: Widget): void {
    if (widget === hovered) return;
    hovered = widget;
    // While one tooltip is up, the next comes without the wait.
    const delay = element.hidden ? HOVER_DELAY : 0;
    hide();
    if (widget) timer = window.setTimeout(() => show(widget), delay);
  }

  return { element, show, hover, hide };
}
