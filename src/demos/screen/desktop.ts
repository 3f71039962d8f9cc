import { tabStops } from '../gtk/focus.js';
import type { Window } from '../gtk/window.js';
import { listenToKeyboard } from './keyboard.js';
import { paint, setChildren } from './paint.js';
import { placePopover } from './placement.js';
import { listenToPointer, widgetAt } from './pointer.js';
import { createTooltip } from './tooltip.js';

function div(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** The browser enters the window at its first or last stop, and from then on GTK's rules apply. */
function markTabStops(window: Window): void {
  const scopes = window.grab ? [window.grab] : [window, ...window.allPopovers];
  const stops = new Set(scopes.flatMap((scope) => tabStops(scope)));
  for (const widget of window.walk()) {
    if (widget.onClick || widget === window) widget.element.tabIndex = stops.has(widget) ? 0 : -1;
  }
}

/**
 * Shows a window in a shadow root, on a desktop that stands for the screen, and keeps it drawn.
 * `onDrawn` is called after each change.
 */
export function showOnDesktop(root: ShadowRoot, window: Window, onDrawn: () => void): void {
  const desktop = div(`desktop gtk${window.gtk}`);
  const frame = desktop.appendChild(div('window-frame'));
  const titleBar = div('title-bar');
  const tooltip = createTooltip(desktop);
  let isQueued = false;

  function draw(): void {
    isQueued = false;
    const hasFocus = desktop.contains(root.activeElement);
    const floating: HTMLElement[] = [];
    titleBar.textContent = window.title.value;
    setChildren(frame, [titleBar, paint(window.node(), floating), ...floating, tooltip.element]);
    desktop.classList.toggle('has-grab', window.grab !== undefined);
    markTabStops(window);
    if (hasFocus) (window.focus ?? window).element.focus({ preventScroll: true });
    for (const popover of window.allPopovers) {
      if (popover.isMapped)
        void placePopover(popover, popover.isInWindow ? window.element : desktop);
    }
    onDrawn();
  }

  window.invalidated.connect(() => {
    if (!isQueued) queueMicrotask(draw);
    isQueued = true;
  });
  desktop.addEventListener('focusin', (event) => {
    const widget = widgetAt(window, event);
    if (widget !== window.focus) widget?.grabFocus();
  });
  listenToPointer(desktop, window, tooltip);
  listenToKeyboard(desktop, window, tooltip);
  new ResizeObserver(() => window.queueDraw()).observe(desktop);
  root.replaceChildren(desktop);
  draw();
}
