import type { CssNode } from '../gtk/css-node.js';
import { Button } from './button.js';

export class ToggleButton extends Button {
  readonly active = this.property('active', false, {
    set: (active): void => {
      if (active === this.active.value) return;
      this.active.value = active;
      this.toggled.emit();
      this.active.notify();
    },
  });
  readonly toggled = this.signal('toggled');

  /** With an action, the button waits for the action's state to change. */
  override onClicked(): void {
    if (!this.hasNamedAction) this.active.set(!this.active.value);
  }

  override onMnemonic(): () => void {
    this.grabFocus();
    return super.onMnemonic();
  }

  protected override describe(): CssNode {
    const node = super.describe();
    return {
      ...node,
      classes: [...(node.classes ?? []), 'toggle'],
      states: [this.active.value && 'checked'],
      aria: { pressed: this.active.value },
    };
  }
}
