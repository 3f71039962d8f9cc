import type { GtkVersion } from '../catalogue.js';
import type { SimpleAction } from '../gio/action.js';
import { Signal } from '../gobject/signal.js';
import type { Application } from './application.js';
import type { CssNode } from './css-node.js';
import { tabStops } from './focus.js';
import { Popover } from './popover.js';
import { Widget } from './widget.js';

/** Puts a program's window on the page. */
export type ShowWindow = (window: Window) => void;

export class Window extends Widget {
  readonly application = this.property<Application | null>('application', null, {
    set: (application): void => {
      if (application) application.window = this;
      this.application.store(application);
      this.syncActions();
    },
  });
  readonly title = this.property('title', '');
  readonly defaultWidth = this.property('default-width', 0);
  readonly defaultHeight = this.property('default-height', 0);
  /** Emitted when something in the window needs to be drawn again. */
  readonly invalidated = new Signal();
  focus: Widget | null = null;

  constructor(
    gtk: GtkVersion,
    private readonly show: ShowWindow,
  ) {
    super(gtk);
    this.visible.value = false;
    this.expose({ present: () => this.visible.set(true) });
    if (gtk === 3) this.expose({ add: (child: Widget) => this.replaceChild(child) });
    else this.property<Widget | null>('child', null, { set: (child) => this.replaceChild(child) });
  }

  override get window(): Window {
    return this;
  }

  override get isMapped(): boolean {
    return this.visible.value;
  }

  get allPopovers(): Popover[] {
    return [...this.walk()].filter((widget) => widget instanceof Popover);
  }

  /** The open popover that takes all input. */
  get grab(): Popover | undefined {
    return this.allPopovers.findLast((popover) => popover.isMapped && popover.isModal);
  }

  override findAction(name: string): SimpleAction | undefined {
    return this.application.value?.actions.get(name);
  }

  setFocus(widget: Widget | null): void {
    this.focus = widget;
    this.queueDraw();
  }

  protected override setVisible(visible: boolean): void {
    if (visible === this.visible.value) return;
    this.visible.store(visible);
    if (!visible) return;
    this.show(this);
    this.setFocus(this.focus ?? tabStops(this)[0] ?? null);
  }

  protected describe(): CssNode {
    const children = [...this.children, ...(this.gtk === 3 ? this.allPopovers : [])];
    return {
      name: 'window',
      classes: ['background'],
      style: `width:${this.defaultWidth.value || 200}px;min-height:${this.defaultHeight.value}px`,
      children: children.map((child) => child.node()),
    };
  }
}
