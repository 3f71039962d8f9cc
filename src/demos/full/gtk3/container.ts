/** GTK 3's Container and Bin. */
import { lacking } from '../../gobject/strict.js';
import type { Widget } from '../../gtk/widget.js';
import { defineType, insist } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import { attach, remove } from '../gtk/tree.js';

function completeContainer(container: Widget): void {
  const border = container.property('border-width', 0);
  refine(container, 'node', (inherited) => {
    const node = inherited();
    const rule = `${node.name.endsWith('button') ? 'margin' : 'padding'}:${border.value}px`;
    return border.value ? { ...node, style: `${node.style};${rule}` } : node;
  });
}

export function addOnlyChild(bin: Widget, child: Widget): void {
  insist(bin.children.length === 0, 'this holds one widget, and has one already');
  attach(bin, child);
}

export const CONTAINER = defineType<Widget>({
  name: 'Gtk.Container',
  parent: 'Gtk.Widget',
  complete: completeContainer,
  properties: { 'border-width': 'int' },
  methods: {
    'add(Gtk.Widget)': (container, child: Widget) => attach(container, child),
    'remove(Gtk.Widget)': remove,
    'get_children()': ({ children }) => [...children],
    'foreach(function)': ({ children }, visit: (child: Widget) => void) =>
      [...children].forEach((child) => visit(child)),
    'child_set_property(Gtk.Widget, string, any)': (_container, _child, name: string) => {
      throw lacking(`Setting the child property ${name}`);
    },
  },
});

export const BIN = defineType<Widget>({
  name: 'Gtk.Bin',
  parent: 'Gtk.Container',
  methods: {
    'add(Gtk.Widget)': addOnlyChild,
    'get_child()': ({ children }) => children[0] ?? null,
  },
});
