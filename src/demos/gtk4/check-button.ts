import { Control } from '../gtk/control.js';
import { indicatorNode, labelNode, type CssNode } from '../gtk/css-node.js';
import type { Direction } from '../gtk/enums.js';
import { RadioGroup } from '../gtk/radio-group.js';

/** GTK 4's CheckButton is not a Button, and in a group it acts as a radio button. */
export class CheckButton extends Control {
  readonly label = this.property<string | null>('label', null);
  readonly useUnderline = this.property('use-underline', false);
  readonly inconsistent = this.property('inconsistent', false);
  readonly active = this.property('active', false, {
    set: (active): void => {
      if (active === this.active.value) return;
      if (active) for (const other of [...this.#group.members]) other.active.set(false);
      this.active.store(active);
      this.#toggled.emit();
    },
  });
  readonly #toggled = this.signal('toggled');
  readonly #activated = this.signal('activate', () => this.onClick());
  #group = new RadioGroup<CheckButton>(this);

  constructor() {
    super(4);
    this.property<CheckButton | null>('group', null, {
      set: (other) => {
        this.#group = this.#group.move(
          this,
          other ? other.#group : new RadioGroup<CheckButton>(this),
          other,
        );
        this.queueDraw();
      },
    });
  }

  get #isGrouped(): boolean {
    return this.#group.members.length > 1;
  }

  override get isTabStop(): boolean {
    return this.#group.isTabStop(this);
  }

  override onClick(): void {
    if (this.active.value && this.#isGrouped) return;
    if (!this.hasNamedAction) this.active.set(!this.active.value);
    else this.activateAction();
  }

  override onActivateKey(): void {
    this.#activated.emit();
  }

  override onMnemonic(): void {
    this.#activated.emit();
  }

  override onArrowKey(direction: Direction): boolean {
    const next = this.#group.next(this, direction);
    next?.grabFocus();
    next?.onActivateKey();
    return next !== undefined;
  }

  protected describe(): CssNode {
    const [label, active, mixed] = [this.label.value, this.active.value, this.inconsistent.value];
    const indicator = indicatorNode(this.#isGrouped ? 'radio' : 'check', active, mixed);
    return {
      name: 'checkbutton',
      classes: [label !== null && 'text-button', this.#isGrouped && 'grouped'],
      states: indicator.states,
      children: [indicator, label !== null && labelNode(label, this.useUnderline.value)],
      role: this.#isGrouped ? 'radio' : 'checkbox',
      aria: this.#isGrouped ? this.#group.aria(this) : { checked: mixed ? 'mixed' : active },
    };
  }
}
