import type { GtkVersion } from '../../catalogue.js';
import { labelNode, type CssNode } from '../../gtk/css-node.js';
import { Widget } from '../../gtk/widget.js';
import { defineType, type TypeDefinition } from '../gjs/definition.js';
import { attach, remove, swap } from './tree.js';

/** A demo's window has no buttons of its own, so the properties that ask for them only keep a value. */
class HeaderBar extends Widget {
  readonly title = this.property<string | null>('title', null);
  readonly subtitle = this.property<string | null>('subtitle', null);
  readonly titleWidget = this.property<Widget | null>(
    this.gtk === 3 ? 'custom-title' : 'title-widget',
    null,
    {
      set: (widget): void => {
        swap(this, this.titleWidget.value, widget);
        this.titleWidget.store(widget);
        this.#sort();
      },
    },
  );
  readonly #atEnd = new WeakSet<Widget>();

  constructor(gtk: GtkVersion) {
    super(gtk);
    this.property(gtk === 3 ? 'show-close-button' : 'show-title-buttons', gtk === 4);
  }

  /** Each widget is packed closer to the centre than those before it. */
  pack(child: Widget, isAtEnd: boolean): void {
    attach(this, child, isAtEnd ? 0 : -1);
    if (isAtEnd) this.#atEnd.add(child);
    else this.#atEnd.delete(child);
    this.#sort();
  }

  #placeOf(child: Widget): number {
    return child === this.titleWidget.value ? 1 : this.#atEnd.has(child) ? 2 : 0;
  }

  /** Sorts the children by position, since Tab visits them in this order. */
  #sort(): void {
    this.children.sort((a, b) => this.#placeOf(a) - this.#placeOf(b));
  }

  protected describe(): CssNode {
    const nodesAt = (place: number): CssNode[] =>
      this.children.filter((child) => this.#placeOf(child) === place).map((child) => child.node());
    const line = (text: string | null | undefined, name: string): CssNode | undefined =>
      text ? { ...labelNode(text, false), classes: [name] } : undefined;
    const title = this.gtk === 3 ? this.title.value : this.window?.title.value;
    const middle = this.titleWidget.value
      ? nodesAt(1)
      : [line(title, 'title'), line(this.subtitle.value, 'subtitle')];
    return {
      name: 'headerbar',
      children: [
        { name: 'box', classes: ['horizontal', 'start'], children: nodesAt(0) },
        { name: 'box', classes: ['vertical'], children: middle },
        { name: 'box', classes: ['horizontal', 'end'], children: nodesAt(2) },
      ],
    };
  }

  override get labelText(): undefined {
    return undefined;
  }
}

export function headerBarType(gtk: GtkVersion): TypeDefinition {
  const packStart = (bar: HeaderBar, child: Widget): void => bar.pack(child, false);
  return defineType({
    name: 'Gtk.HeaderBar',
    parent: gtk === 3 ? 'Gtk.Container' : 'Gtk.Widget',
    create: () => new HeaderBar(gtk),
    properties:
      gtk === 3
        ? {
            title: 'string?',
            subtitle: 'string?',
            'custom-title': 'Gtk.Widget?',
            'show-close-button': 'boolean',
          }
        : { 'title-widget': 'Gtk.Widget?', 'show-title-buttons': 'boolean' },
    functions: { 'new()': () => ({}) },
    methods: {
      'pack_start(Gtk.Widget)': packStart,
      'pack_end(Gtk.Widget)': (bar, child: Widget) => bar.pack(child, true),
      ...(gtk === 3 ? { 'add(Gtk.Widget)': packStart } : { 'remove(Gtk.Widget)': remove }),
    },
  });
}
