import type { GtkVersion } from '../../catalogue.js';
import { Box } from '../../gtk/box.js';
import type { Widget } from '../../gtk/widget.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist, type Implementation, type TypeDefinition } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import { attach, moveTo, remove } from './tree.js';

function indexAfter(box: Box, sibling: Widget | null): number {
  insist(!sibling || sibling.parent === box, 'the sibling is not in this box');
  return sibling ? box.children.indexOf(sibling) + 1 : 0;
}

const METHODS_OF_4: Record<string, Implementation<Box>> = {
  'append(Gtk.Widget)': (box, child: Widget) => attach(box, child),
  'prepend(Gtk.Widget)': (box, child: Widget) => attach(box, child, 0),
  'remove(Gtk.Widget)': remove,
  'insert_child_after(Gtk.Widget, Gtk.Widget?)': (box, child: Widget, sibling: Widget | null) =>
    attach(box, child, indexAfter(box, sibling)),
  'reorder_child_after(Gtk.Widget, Gtk.Widget?)': (box, child: Widget, sibling: Widget | null) => {
    const [from, to] = [indexAfter(box, child) - 1, indexAfter(box, sibling)];
    moveTo(child, to > from ? to - 1 : to);
  },
};

/** How a child of a GTK 3 box is packed. */
export const packingOf = memo((_: Widget) => ({
  isAtEnd: false,
  expand: false,
  fill: true,
  padding: 0,
}));

function pack(isAtEnd: boolean) {
  return (box: Box, child: Widget, expand: boolean, fill: boolean, padding: number): void => {
    const firstAtEnd = box.children.findIndex((each) => packingOf(each).isAtEnd);
    attach(box, child, firstAtEnd);
    Object.assign(packingOf(child), { isAtEnd, expand, fill, padding });
  };
}

function showPacking(box: Box): void {
  refine(box, 'node', (inherited) => {
    const node = inherited();
    const [before, after] =
      box.orientation.value === 'horizontal' ? ['left', 'right'] : ['top', 'bottom'];
    const packings = box.children.map(packingOf);
    const gap = packings.some(({ expand }) => expand)
      ? -1
      : packings.findIndex(({ isAtEnd }) => isAtEnd);
    const children = node.children?.map((child, index) => {
      if (!child || !child.widget) return child;
      const { expand, fill, padding } = packingOf(child.widget);
      const margin = expand && !fill ? 'auto' : padding && `${padding}px`;
      const rules = [
        child.style,
        expand && fill && 'flex-grow:1',
        margin && `margin-${before}:${margin};margin-${after}:${margin}`,
        index === gap && `margin-${before}:auto`,
      ];
      return { ...child, style: rules.filter(Boolean).join(';') };
    });
    return { ...node, children };
  });
}

const METHODS_OF_3: Record<string, Implementation<Box>> = {
  'add(Gtk.Widget)': (box, child: Widget) => pack(false)(box, child, false, true, 0),
  'pack_start(Gtk.Widget, boolean, boolean, int)': pack(false),
  'pack_end(Gtk.Widget, boolean, boolean, int)': pack(true),
  'reorder_child(Gtk.Widget, int)': (box, child: Widget, index: number) => (
    indexAfter(box, child),
    moveTo(child, index)
  ),
};

export function boxType(gtk: GtkVersion): TypeDefinition {
  return defineType({
    name: 'Gtk.Box',
    parent: gtk === 3 ? 'Gtk.Container' : 'Gtk.Widget',
    class: Box,
    create: () => new Box(gtk),
    complete: (box) => gtk === 3 && showPacking(box),
    properties: { orientation: 'Gtk.Orientation', spacing: 'int', homogeneous: 'boolean' },
    functions: { 'new(int, int)': (_, orientation, spacing) => ({ orientation, spacing }) },
    methods: gtk === 3 ? METHODS_OF_3 : METHODS_OF_4,
  });
}
