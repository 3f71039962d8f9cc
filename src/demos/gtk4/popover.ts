import type { CssNode } from '../gtk/css-node.js';
import { Popover as BasePopover } from '../gtk/popover.js';
import type { Widget } from '../gtk/widget.js';

export class Popover extends BasePopover {
  readonly autohide = this.property('autohide', true);
  readonly hasArrow = this.property('has-arrow', true);
  readonly child = this.property<Widget | null>('child', null, {
    set: (child): void => {
      this.replaceChild(child);
      this.child.store(child);
    },
  });

  constructor() {
    super(4);
    this.expose({
      set_parent: (parent: Widget) => this.attachTo(parent),
      unparent: () => this.attachTo(null),
      get_offset: () => [this.offset.x, this.offset.y],
      set_offset: (x: number, y: number) => {
        this.offset = { x, y };
        this.queueDraw();
      },
    });
  }

  get isModal(): boolean {
    return this.autohide.value;
  }

  get showsArrow(): boolean {
    return this.hasArrow.value;
  }

  protected override setVisible(visible: boolean): void {
    if (visible === this.visible.value) return;
    this.visible.value = visible;
    this.onMapChanged?.();
    if (visible) this.focusFirst();
    else {
      // The focus goes to the parent, wherever it was before the popover opened.
      if (this.contains(this.window?.focus)) this.parent?.grabFocus();
      this.dropUnusableFocus();
      this.closed.emit();
    }
    this.visible.notify();
  }

  protected contents(): CssNode[] {
    return this.children.map((child) => child.node());
  }

  protected describe(): CssNode {
    const arrow = { name: 'arrow', offstage: !this.showsArrow };
    return { name: 'popover', children: [{ name: 'contents', children: this.contents() }, arrow] };
  }
}
