import { BaseButton } from '../gtk/button.js';
import { boxNode, labelNode, type CssNode, type Maybe } from '../gtk/css-node.js';
import { RELIEFS, type Relief } from '../gtk/enums.js';
import type { Widget } from '../gtk/widget.js';

export class Button extends BaseButton {
  readonly label = this.property<string | null>('label', null);
  readonly relief = this.property<Relief>('relief', 'normal', { nicks: RELIEFS });
  readonly alwaysShowImage = this.property('always-show-image', false);
  readonly image = this.property<Widget | null>('image', null, {
    set: (image): void => {
      image?.visible.set(true);
      this.replaceChild(image);
      this.image.store(image);
    },
  });

  constructor() {
    super(3);
    this.expose({ clicked: () => this.clicked.emit() });
  }

  content(): Maybe<CssNode> {
    const text = this.label.value;
    const label = text !== null && labelNode(text, this.useUnderline.value);
    const image = this.image.value;
    if (!image || (label && !this.alwaysShowImage.value)) return label;
    return { name: 'widget', children: [boxNode(image.node(), label)] };
  }

  protected describe(): CssNode {
    const hasLabel = this.label.value !== null;
    return {
      name: 'button',
      classes: [
        hasLabel ? 'text-button' : this.image.value && 'image-button',
        this.relief.value === 'none' && 'flat',
      ],
      children: [this.content()],
    };
  }
}
