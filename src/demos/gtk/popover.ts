import type { GtkVersion } from '../catalogue.js';
import type { CssNode } from './css-node.js';
import { POSITIONS, type Direction, type Position } from './enums.js';
import { entryOf, tabStops } from './focus.js';
import { Widget } from './widget.js';

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What GtkPopover does in both versions. */
export abstract class Popover extends Widget {
  readonly position = this.property<Position>('position', 'bottom', { nicks: POSITIONS });
  readonly pointingTo = this.property<Rectangle | null>('pointing-to', null);
  readonly closed = this.signal('closed');
  /** How far the popover is moved from its usual position. */
  offset = { x: 0, y: 0 };

  constructor(gtk: GtkVersion) {
    super(gtk);
    this.visible.value = false;
    this.expose({ popup: () => this.visible.set(true), popdown: () => this.visible.set(false) });
  }

  /** Whether it takes all input, and closes on Escape or a click outside. */
  abstract get isModal(): boolean;

  abstract get showsArrow(): boolean;

  /** GTK 3 draws a popover inside its window. Anything else has a surface of its own. */
  get isInWindow(): boolean {
    return this.gtk === 3;
  }

  /**
   * How the popover lines up with its anchor. One that is drawn inside the window is always
   * centred.
   */
  alignmentOn(side: Position): string {
    if (this.isInWindow) return 'center';
    return (side === 'top' || side === 'bottom' ? this.halign : this.valign).value;
  }

  /** The widget that an arrow key wraps around to when nothing lies ahead. */
  wrapAround(direction: Direction): Widget | undefined {
    return this.isModal ? entryOf(this, direction) : undefined;
  }

  override get tooltip(): undefined {
    return undefined;
  }

  attachTo(anchor: Widget | null): void {
    this.queueDraw();
    if (this.parent) this.parent.popovers = this.parent.popovers.filter((each) => each !== this);
    this.parent = anchor;
    anchor?.popovers.push(this);
    this.syncActions();
    this.queueDraw();
  }

  override node(): CssNode {
    const node = super.node();
    const label = this.parent?.labelText || this.parent?.tooltip || 'Popover';
    const classes = ['background', ...(node.classes ?? [])];
    return { role: 'dialog', ...node, classes, aria: { label }, style: undefined, floating: true };
  }

  /** Called when the popover appears or disappears. */
  onMapChanged?(): void;

  focusFirst(): void {
    if (this.isModal) tabStops(this)[0]?.grabFocus();
  }
}

/** The popover that a widget is in. */
export function popoverAround(widget: Widget | null): Popover | undefined {
  if (!widget) return undefined;
  return widget instanceof Popover ? widget : popoverAround(widget.parent);
}
