import type { CssNode } from '../gtk/css-node.js';
import { Popover as BasePopover } from '../gtk/popover.js';
import type { Widget } from '../gtk/widget.js';

export class Popover extends BasePopover {
  readonly modal = this.property('modal', true);
  readonly relativeTo = this.property<Widget | null>('relative-to', null, {
    set: (anchor): void => {
      this.attachTo(anchor);
      this.relativeTo.store(anchor);
    },
  });
  #previousFocus?: Widget | null;
  /** GTK 3 announces twice that a modal popover is hidden: once more as it gives up its grab. */
  #owesNotification = false;

  constructor() {
    super(3);
    this.position.value = 'top';
    this.expose({ add: (child: Widget) => this.replaceChild(child) });
  }

  get isModal(): boolean {
    return this.modal.value;
  }

  get showsArrow(): boolean {
    return true;
  }

  protected override setSensitive(sensitive: boolean): void {
    super.setSensitive(sensitive);
    if (!sensitive) this.visible.set(false);
  }

  protected override setVisible(visible: boolean): void {
    if (visible === this.visible.value) this.#settleNotification();
    else if (visible) this.#open();
    else this.close();
  }

  #open(): void {
    this.#previousFocus = this.window?.focus;
    this.visible.value = true;
    this.focusFirst();
    this.visible.notify();
  }

  protected close(): void {
    this.visible.value = false;
    this.#owesNotification = this.isModal;
    if (this.isModal) this.#previousFocus?.grabFocus();
    this.dropUnusableFocus();
    this.closed.emit();
    this.#settleNotification();
    this.visible.notify();
  }

  #settleNotification(): void {
    if (!this.#owesNotification) return;
    this.#owesNotification = false;
    this.visible.notify();
  }

  protected describe(): CssNode {
    const tail = { name: 'arrow', unlisted: true };
    return { name: 'popover', children: [...this.children.map((child) => child.node()), tail] };
  }
}
