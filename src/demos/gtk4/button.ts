import { BaseButton } from '../gtk/button.js';
import { imageNode, labelNode, type CssNode } from '../gtk/css-node.js';

export class Button extends BaseButton {
  readonly label = this.property<string | null>('label', null, {
    set: (label) => this.#show(label, null),
  });
  readonly iconName = this.property<string | null>('icon-name', null, {
    set: (icon) => this.#show(null, icon),
  });
  readonly hasFrame = this.property('has-frame', true);
  readonly canShrink = this.property('can-shrink', false);

  constructor() {
    super(4);
  }

  /** A button holds a label or an icon, and setting one clears the other. */
  #show(label: string | null, icon: string | null): void {
    this.label.store(label);
    this.iconName.store(icon);
  }

  protected describe(): CssNode {
    const [label, icon] = [this.label.value, this.iconName.value];
    return {
      name: 'button',
      classes: [
        label !== null && 'text-button',
        icon !== null && 'image-button',
        !this.hasFrame.value && 'flat',
      ],
      children: [
        label !== null && labelNode(label, this.useUnderline.value),
        icon !== null && imageNode(icon),
      ],
    };
  }
}
