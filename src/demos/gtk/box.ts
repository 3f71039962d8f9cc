import type { GtkVersion } from '../catalogue.js';
import type { CssNode } from './css-node.js';
import { ORIENTATIONS, type Orientation } from './enums.js';
import { layoutStyle } from './layout.js';
import { Widget } from './widget.js';

export class Box extends Widget {
  readonly orientation = this.property<Orientation>('orientation', 'horizontal', {
    nicks: ORIENTATIONS,
  });
  readonly spacing = this.property('spacing', 0);
  readonly homogeneous = this.property('homogeneous', false);

  constructor(gtk: GtkVersion) {
    super(gtk);
    this.expose({ [gtk === 3 ? 'add' : 'append']: (child: Widget) => this.adopt(child) });
  }

  protected describe(): CssNode {
    return {
      name: 'box',
      classes: [this.orientation.value],
      style: `gap:${this.spacing.value}px;${layoutStyle(this)}`,
      children: this.children.map((child) => child.node()),
    };
  }
}

/** A visible column, for widgets that build their own insides. */
export function column(gtk: GtkVersion, children: readonly Widget[]): Box {
  const box = new Box(gtk);
  box.orientation.set('vertical');
  box.visible.set(true);
  for (const child of children) box.adopt(child);
  return box;
}
