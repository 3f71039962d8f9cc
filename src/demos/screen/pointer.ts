import { Popover } from '../gtk/popover.js';
import type { Widget } from '../gtk/widget.js';
import type { Window } from '../gtk/window.js';
import type { Tooltip } from './tooltip.js';

/** The innermost widget that an event reached. */
export function widgetAt(window: Window, event: Event): Widget | undefined {
  const path = event.composedPath();
  return [...window.walk()].findLast((widget) => path.includes(widget.element));
}

/** Sends the pointer's events on a desktop to the widgets of its window. */
export function listenToPointer(desktop: HTMLElement, window: Window, tooltip: Tooltip): void {
  /** While a modal popover is open, nothing outside it gets events. */
  function reachable(event: Event): Widget | undefined {
    const widget = widgetAt(window, event);
    return (window.grab ?? window).contains(widget) ? widget : undefined;
  }

  /** The control that an event is for. An event on a button's image goes to the button. */
  function controlAt(event: Event): Widget | undefined {
    let widget: Widget | null | undefined = reachable(event);
    while (widget && !widget.onClick && !(widget instanceof Popover)) widget = widget.parent;
    return widget?.canFocus ? widget : undefined;
  }

  desktop.addEventListener('mousedown', (event) => {
    // GTK decides where the focus goes, not the browser.
    event.preventDefault();
    tooltip.hide();
    desktop.classList.add('uses-pointer');
    if (event.button === 0) controlAt(event)?.onPress?.();
    (window.focus ?? window).element.focus({ preventScroll: true });
  });
  desktop.addEventListener('click', (event) => {
    if (reachable(event)) controlAt(event)?.onClick?.();
    else window.grab?.visible.set(false);
  });
  desktop.addEventListener('mousemove', (event) => {
    const control = controlAt(event);
    if (control !== window.focus) control?.onHover?.();
    tooltip.hover(control ?? reachable(event));
  });
  desktop.addEventListener('mouseleave', () => tooltip.hover());
}
