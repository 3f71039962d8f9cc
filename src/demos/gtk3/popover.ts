import type { CssNode } from '../gtk/css-node.js';
import { Popover as BasePopover } from '../gtk/popover.js';
import type { Widget } from '../gtk/widget.js';

export class Popover extends BasePopover {
  readonly modal = this.property('modal', true, {
    set: (isModal): void => {
      if (isModal === this.modal.value) return;
      this.#hasGrab = isModal && this.#isOpen && this.isSensitive;
      this.modal.store(isModal);
    },
  });
  readonly relativeTo = this.property<Widget | null>('relative-to', null, {
    set: (anchor): void => {
      this.attachTo(anchor);
      this.relativeTo.store(anchor);
    },
  });
  #previousFocus?: Widget | null;
  #isOpen = false;
  #hasGrab = false;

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
    // An insensitive popover loses its grab, and that closes it.
    if (!sensitive && this.#hasGrab) {
      this.#hasGrab = false;
      this.visible.set(false);
    }
    super.setSensitive(sensitive);
  }

  protected override setVisible(visible: boolean): void {
    if (visible === this.visible.value) return;
    if (visible) this.#open();
    else this.#close();
    this.visible.notify();
  }

  #open(): void {
    this.#previousFocus = this.window?.focus;
    this.visible.value = this.#isOpen = true;
    this.#hasGrab = this.isModal && this.isSensitive;
    this.onMapChanged?.();
    this.focusFirst();
  }

  /**
   * As in GTK 3, the popover is still visible during `closed`, and hides again when it releases its
   * grab.
   */
  #close(): void {
    if (this.#isOpen) {
      this.#isOpen = false;
      this.closed.emit();
      if (this.#hasGrab) {
        this.#hasGrab = false;
        this.setVisible(false);
        this.#previousFocus?.grabFocus();
      }
    }
    this.visible.value = false;
    this.onMapChanged?.();
    this.dropUnusableFocus();
  }

  protected describe(): CssNode {
    const tail = { name: 'arrow', unlisted: true };
    return { name: 'popover', children: [...this.children.map((child) => child.node()), tail] };
  }
}
