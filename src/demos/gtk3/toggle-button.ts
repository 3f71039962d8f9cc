import type { CssNode } from '../gtk/css-node.js';
import { Button } from './button.js';

export class ToggleButton extends Button {
  /** In GTK 3, setting `active` clicks the button. */
  readonly active = this.property('active', false, {
    set: (active): void => {
      if (active === this.active.value) return;
      this.clicked.emit();
      this.active.notify();
    },
  });
  readonly inconsistent = this.property('inconsistent', false);
  readonly drawIndicator = this.property('draw-indicator', false);
  readonly toggled = this.signal('toggled', () => this.onToggled?.());

  /** The class's handler for `toggled`. */
  onToggled?(): void;

  override onClicked(): void {
    this.active.value = !this.active.value;
    this.announceToggle();
  }

  protected announceToggle(): void {
    this.toggled.emit();
    this.active.notify();
  }

  override onMnemonic(): () => void {
    this.grabFocus();
    return super.onMnemonic();
  }

  protected override describe(): CssNode {
    const node = super.describe();
    const [active, mixed] = [this.active.value, this.inconsistent.value];
    return {
      ...node,
      classes: [...(node.classes ?? []), 'toggle'],
      states: [active && 'checked', mixed && 'indeterminate'],
      aria: { pressed: mixed ? 'mixed' : active },
    };
  }
}
