import { imageNode, type CssNode } from './css-node.js';
import { Widget } from './widget.js';

export class Image extends Widget {
  readonly iconName = this.property<string | null>('icon-name', null);

  protected describe(): CssNode {
    return imageNode(this.iconName.value ?? 'blank');
  }
}
