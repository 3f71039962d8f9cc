import type { CssNode } from './css-node.js';
import { Widget } from './widget.js';

export class Separator extends Widget {
  protected describe(): CssNode {
    return { name: 'separator', classes: ['horizontal'], role: 'separator' };
  }
}
