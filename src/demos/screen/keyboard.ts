import { acceleratorOf } from '../gtk/accelerator.js';
import type { Direction } from '../gtk/enums.js';
import { entryOf, neighbourOf, tabStops } from '../gtk/focus.js';
import { popoverAround } from '../gtk/popover.js';
import type { Widget } from '../gtk/widget.js';
import type { Window } from '../gtk/window.js';
import type { Tooltip } from './tooltip.js';

const ARROWS = new Map<string, Direction>([
  ['arrowup', 'up'],
  ['arrowdown', 'down'],
  ['arrowleft', 'left'],
  ['arrowright', 'right'],
]);

/** At either end of the window, Tab is left to the browser, so that the reader can go on. */
function tab(window: Window, step: 1 | -1): boolean {
  const { focus, grab } = window;
  const stops = grab
    ? tabStops(grab, focus)
    : [window, ...window.allPopovers].flatMap((each) => tabStops(each, focus));
  const index = focus ? stops.indexOf(focus) : -1;
  const wanted = index < 0 ? (step > 0 ? 0 : stops.length - 1) : index + step;
  const next = grab ? stops.at(wanted % stops.length) : stops[wanted];
  next?.grabFocus();
  return Boolean(next ?? grab);
}

function move(window: Window, direction: Direction): void {
  const { focus } = window;
  if (!focus) return entryOf(window.grab ?? window, direction)?.grabFocus();
  if (focus.onArrowKey?.(direction)) return;
  const popover = popoverAround(focus);
  (neighbourOf(focus, direction, popover ?? window) ?? popover?.wrapAround(direction))?.grabFocus();
}

function usableWidgets(window: Window): Widget[] {
  return [...(window.grab ?? window).walk()].filter(
    (widget) => widget.isMapped && widget.isSensitive,
  );
}

/** Sends the keys pressed on a desktop to its window. */
export function listenToKeyboard(desktop: HTMLElement, window: Window, tooltip: Tooltip): void {
  let onRelease: (() => void) | void;

  function release(): void {
    const finish = onRelease;
    onRelease = undefined;
    finish?.();
  }

  /** Returns whether the key meant something here. */
  function press(keys: string): boolean {
    const { focus } = window;
    const direction = ARROWS.get(keys);
    if (window.application.value?.accelerate(keys)) return true;
    if (keys === 'tab' || keys === 'shift+tab') return tab(window, keys === 'tab' ? 1 : -1);
    if (keys === 'f10') return usableWidgets(window).some((widget) => widget.onMenuKey?.());
    if (direction) move(window, direction);
    else if (keys === ' ' || keys === 'enter')
      onRelease = focus?.onActivateKey?.(keys === ' ' ? 'space' : 'enter');
    else if (keys === 'control+f1' && focus) tooltip.show(focus);
    else if (keys === 'escape') (window.grab ?? popoverAround(focus))?.visible.set(false);
    else {
      const target = usableWidgets(window).find(
        ({ mnemonic }) => mnemonic && keys === `alt+${mnemonic}`,
      );
      onRelease = target?.onMnemonic?.();
      return target !== undefined;
    }
    return true;
  }

  desktop.addEventListener('keydown', (event) => {
    const keys = acceleratorOf(event);
    desktop.classList.toggle('shows-mnemonics', event.altKey);
    if (event.metaKey) return;
    if (event.repeat && (onRelease || keys === ' ' || keys === 'enter'))
      return event.preventDefault();
    release();
    tooltip.hide();
    desktop.classList.remove('uses-pointer');
    if (!press(keys)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  desktop.addEventListener('keyup', (event) => {
    desktop.classList.toggle('shows-mnemonics', event.altKey);
    // This keeps some browsers from opening their menu bar when Alt is released.
    if (event.key === 'Alt') event.preventDefault();
    release();
  });
  desktop.addEventListener('focusout', ({ relatedTarget }) => {
    if (desktop.contains(relatedTarget as Node | null)) return;
    desktop.classList.remove('shows-mnemonics', 'uses-pointer');
    tooltip.hide();
    release();
  });
}
