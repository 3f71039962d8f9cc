import type { GtkVersion } from '../catalogue.js';
import { Control } from './control.js';
import type { CssNode } from './css-node.js';

/** What GtkButton does in both versions. They differ in what it can hold. */
export abstract class BaseButton extends Control {
  readonly useUnderline = this.property('use-underline', false);
  readonly clicked = this.signal('clicked', () => this.onClicked?.());
  readonly activated = this.signal('activate');
  #isHeldByKey = false;

  constructor(gtk: GtkVersion) {
    super(gtk);
    this.clicked.connect(() => this.activateAction(), true);
  }

  /** The class's handler for `clicked`. */
  onClicked?(): void;

  override node(): CssNode {
    const node = super.node();
    return {
      role: 'button',
      ...node,
      states: [...(node.states ?? []), this.#isHeldByKey && 'active'],
    };
  }

  override onClick(): void {
    this.clicked.emit();
  }

  /** The button goes down with the key, and clicks when it comes up. */
  override onActivateKey(): () => void {
    this.#isHeldByKey = true;
    this.queueDraw();
    this.activated.emit();
    return () => {
      this.#isHeldByKey = false;
      this.queueDraw();
      this.clicked.emit();
    };
  }

  override onMnemonic(): () => void {
    return this.onActivateKey();
  }
}
