import type { CssNode } from '../gtk/css-node.js';
import type { Direction } from '../gtk/enums.js';
import { RadioGroup } from '../gtk/radio-group.js';
import { CheckButton } from './check-button.js';

export class RadioButton extends CheckButton {
  protected override readonly indicator = 'radio';
  group = new RadioGroup<RadioButton>(this);
  readonly #groupChanged = this.signal('group-changed');

  constructor() {
    super();
    this.active.value = true;
    const join = (other: RadioButton | null): void => this.#join(other);
    this.property<RadioButton | null>('group', null, { set: join });
    this.expose({ join_group: join });
  }

  /**
   * Joins another button's group. A button that gains or loses its only companion is notified too.
   */
  #join(other: RadioButton | null): void {
    const [from, to] = [this.group, other?.group ?? new RadioGroup<RadioButton>(this)];
    if (from === to) return;
    this.group = from.move(this, to);
    const left = from.members.length === 1 ? from.members : [];
    for (const each of [this, ...left, ...(to.members.length === 2 && other ? [other] : [])])
      each.#groupChanged.emit();
    this.active.set(!other);
  }

  /** The newly chosen button clicks the previous one, whose signals therefore come first. */
  override onClicked(): void {
    const other = this.group.activeOther(this);
    if (this.active.value && !other) return;
    this.active.value = !this.active.value;
    if (this.active.value) other?.clicked.emit();
    this.announceToggle();
  }

  override get isTabStop(): boolean {
    return this.drawIndicator.value ? this.group.isTabStop(this) : this.canFocus;
  }

  override onArrowKey(direction: Direction): boolean {
    if (!this.drawIndicator.value) return false;
    const next = this.group.next(this, direction);
    next?.grabFocus();
    next?.active.set(true);
    return true;
  }

  protected override describe(): CssNode {
    return { ...super.describe(), role: 'radio', aria: this.group.aria(this) };
  }
}
