/** Puts a widget on the screen, in the surroundings that its kind needs. */
import type { GtkVersion } from '../../catalogue.js';
import type { Placement } from '../../widgets/habits.js';
import { call, gi, later, type Instance, type Properties } from './gi.js';
import { classOf } from './properties.js';

const [FILL, CENTER] = [0, 3];
const [HORIZONTAL, VERTICAL] = [0, 1];
const MARGINS = { margin_top: 24, margin_bottom: 24, margin_start: 24, margin_end: 24 };

/** After this delay the window has its size, and a popup's button is in place. */
export const POPUP_DELAY_MS = 700;

export interface Stage {
  /** Call it when the widget's properties have changed. */
  arrange(): void;
  isEmpty(): boolean;
  remove(): void;
}

function make(gtk: GtkVersion, name: string, properties: Properties, child?: Instance): Instance {
  const type = classOf({ namespace: 'Gtk', version: `${gtk}.0`, name });
  if (!type) throw new Error(`GTK has no ${name}`);
  const made = new type({ ...properties, ...(name !== 'Window' && { visible: true }) });
  if (child) call(made, gtk === 3 ? 'add' : 'set_child' in made ? 'set_child' : 'append', child);
  return made;
}

/**
 * Keeps the window as large as the display, which gets its size only once the page's frame
 * connects.
 */
function fillScreen(gtk: GtkVersion, window: Instance): void {
  const display = call<object>(gi.Gdk?.Display as object, 'get_default');
  const screen =
    gtk === 3
      ? call<Instance>(display, 'get_default_screen')
      : call<Instance>(call<object>(display, 'get_monitors'), 'get_item', 0);
  const fill = (): void => {
    const surface = call<object | null>(window, gtk === 3 ? 'get_window' : 'get_surface');
    if (!surface) return;
    call(window, 'unmaximize');
    call(window, 'maximize');
  };
  screen.connect(gtk === 3 ? 'size-changed' : 'notify::geometry', () => later(0, fill));
  call(window, 'present');
  call(window, 'maximize');
}

function holderOf(gtk: GtkVersion, placement: Placement, widget: Instance): Instance {
  switch (placement) {
    case 'popover':
      return make(gtk, 'MenuButton', { label: 'Open', popover: widget });
    case 'menu':
      return make(gtk, 'MenuButton', { label: 'Open', popup: widget });
    case 'menu-item':
      return make(gtk, 'MenuBar', {}, widget);
    case 'cell': {
      const box = make(gtk, 'FlowBox', {});
      call(box, 'insert', widget, -1);
      return box;
    }
    case 'button-content':
      return make(gtk, 'Button', {}, widget);
    case 'dialog':
      return make(gtk, 'Button', { label: 'Open' });
    case 'row': {
      const classes = gtk === 4 && { css_classes: ['boxed-list'] };
      return make(gtk, 'ListBox', { selection_mode: 0, ...classes }, widget);
    }
    default:
      return widget;
  }
}

/** libadwaita's dialogs open inside a window of its own kind, and in a new window otherwise. */
function backdropOf(gtk: GtkVersion, placement: Placement, content: Instance): Instance {
  const own = placement === 'dialog' && classOf({ namespace: 'Adw', version: '1', name: 'Window' });
  if (own) return new own({ decorated: false, content });
  return make(gtk, 'Window', { decorated: false }, content);
}

function isEmpty(gtk: GtkVersion, widget: Instance): boolean {
  const natural = (axis: number): number | undefined =>
    gtk === 3
      ? call<number[]>(
          widget,
          axis === VERTICAL ? 'get_preferred_height' : 'get_preferred_width',
        )[1]
      : call<number[]>(widget, 'measure', axis, -1)[1];
  return call<boolean>(widget, 'get_mapped') && !natural(HORIZONTAL) && !natural(VERTICAL);
}

export function stage(gtk: GtkVersion, placement: Placement, widget: Instance): Stage {
  if (placement === 'window') {
    fillScreen(gtk, widget);
    return { arrange() {}, isEmpty: () => false, remove: () => call(widget, 'destroy') };
  }
  const holder = holderOf(gtk, placement, widget);
  const cell = make(gtk, 'Box', { homogeneous: true, ...MARGINS }, holder);
  const window = backdropOf(gtk, placement, make(gtk, 'ScrolledWindow', {}, cell));

  function arrange(): void {
    const isLong = placement === 'wide' || placement === 'row';
    const isUpright = placement === 'wide' && Reflect.get(widget, 'orientation') === VERTICAL;
    const align = (axis: number, isStretched: boolean): number =>
      placement === 'fill' || isStretched || call(holder, 'compute_expand', axis) ? FILL : CENTER;
    call(cell, 'set_halign', align(HORIZONTAL, isLong && !isUpright));
    call(cell, 'set_valign', align(VERTICAL, isUpright));
  }

  arrange();
  fillScreen(gtk, window);
  if (placement === 'dialog') {
    holder.connect('clicked', () => call(widget, 'present', window));
    call(widget, 'present', window);
  } else if (placement === 'popover' || placement === 'menu') {
    later(POPUP_DELAY_MS, () =>
      gtk === 3 ? call(holder, 'set_active', true) : call(holder, 'popup'),
    );
  }
  return {
    arrange,
    isEmpty: () => isEmpty(gtk, widget),
    remove: () => call(window, 'destroy'),
  };
}
