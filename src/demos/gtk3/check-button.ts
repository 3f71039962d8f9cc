import { indicatorNode, type CssNode } from '../gtk/css-node.js';
import { ToggleButton } from './toggle-button.js';

export class CheckButton extends ToggleButton {
  protected readonly indicator: 'check' | 'radio' = 'check';

  constructor() {
    super();
    this.drawIndicator.value = true;
  }

  protected override describe(): CssNode {
    const node = super.describe();
    const [active, mixed] = [this.active.value, this.inconsistent.value];
    const classes = node.classes?.filter((name) => name !== 'toggle') ?? [];
    const common = { ...node, role: 'checkbox', aria: { checked: mixed ? 'mixed' : active } };
    if (!this.drawIndicator.value) return { ...common, classes: [...classes, this.indicator] };
    return {
      ...common,
      name: `${this.indicator}button`,
      classes,
      children: [indicatorNode(this.indicator, active, mixed), this.content()],
    };
  }
}
