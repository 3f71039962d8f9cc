import type { GtkVersion } from '../../catalogue.js';
import type { CssNode } from '../../gtk/css-node.js';
import type { Align, Position } from '../../gtk/enums.js';
import { expands, layoutStyle } from '../../gtk/layout.js';
import { Widget } from '../../gtk/widget.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist, type TypeDefinition } from '../gjs/definition.js';
import { attach, remove } from './tree.js';

/** Where a child of a grid starts, and how many cells it covers: across, and then down. */
export const cellOf = memo((_: Widget) => ({ start: [0, 0] as Pair, span: [1, 1] as Pair }));

type Pair = [number, number];
type Axis = 0 | 1;

const endOf = (child: Widget, axis: Axis): number =>
  cellOf(child).start[axis] + cellOf(child).span[axis];
const covers = (child: Widget, axis: Axis, line: number): boolean =>
  cellOf(child).start[axis] <= line && line < endOf(child, axis);
const asCss = (align: Align): string => (align === 'fill' ? 'stretch' : align.replace(/_.*/, ''));

class Grid extends Widget {
  readonly spacing = [this.property('column-spacing', 0), this.property('row-spacing', 0)] as const;
  readonly homogeneous = [
    this.property('column-homogeneous', false),
    this.property('row-homogeneous', false),
  ] as const;

  attach(child: Widget, column: number, row: number, width: number, height: number): void {
    insist(width > 0 && height > 0, 'a child covers at least one cell');
    attach(this, child);
    Object.assign(cellOf(child), { start: [column, row], span: [width, height] });
  }

  attachNextTo(
    child: Widget,
    sibling: Widget | null,
    side: Position,
    width: number,
    height: number,
  ): void {
    insist(!sibling || sibling.parent === this, 'the sibling is not in this grid');
    const axis = side === 'left' || side === 'right' ? 0 : 1;
    const others = sibling
      ? [sibling]
      : this.children.filter((each) => covers(each, axis ? 0 : 1, 0));
    const start: Pair = sibling ? [...cellOf(sibling).start] : [0, 0];
    const isAfter = side === 'right' || side === 'bottom';
    const edges = others.map((each) => (isAfter ? endOf(each, axis) : cellOf(each).start[axis]));
    const edge = edges.length === 0 ? 0 : (isAfter ? Math.max : Math.min)(...edges);
    start[axis] = isAfter ? edge : edge - (axis ? height : width);
    this.attach(child, ...start, width, height);
  }

  childAt(column: number, row: number): Widget | null {
    return this.children.find((child) => covers(child, 0, column) && covers(child, 1, row)) ?? null;
  }

  /** The rows or columns that hold a visible child. GTK gives no room to the others. */
  #lines(axis: Axis): number[] {
    const lines = this.children.flatMap((child) => {
      const { start, span } = cellOf(child);
      return child.visible.value
        ? Array.from({ length: Math.min(span[axis], 100) }, (_, step) => start[axis] + step)
        : [];
    });
    return [...new Set(lines)].sort((a, b) => a - b);
  }

  #tracks(axis: Axis): string {
    const grows = (line: number): boolean =>
      this.homogeneous[axis].value ||
      this.children.some(
        (child) => covers(child, axis, line) && expands(child, axis ? 'vexpand' : 'hexpand'),
      );
    return this.#lines(axis)
      .map((line) => (grows(line) ? '1fr' : 'auto'))
      .join(' ');
  }

  protected describe(): CssNode {
    const lines = [this.#lines(0), this.#lines(1)] as const;
    const children = this.children.map((child) => {
      const { start, span } = cellOf(child);
      const [column, row] = ([0, 1] as const).map(
        (axis) => `${lines[axis].indexOf(start[axis]) + 1}/span ${span[axis]}`,
      );
      const margin = child.margins.map(({ value }) => `${value}px`).join(' ');
      const node = child.node();
      const place = `${asCss(child.valign.value)} ${asCss(child.halign.value)}`;
      return {
        ...node,
        style: `${node.style};grid-column:${column};grid-row:${row};place-self:${place};margin:${margin}`,
      };
    });
    const gap = `${this.spacing[1].value}px ${this.spacing[0].value}px`;
    const style = `grid-template:${this.#tracks(1)}/${this.#tracks(0)};gap:${gap};${layoutStyle(this)}`;
    return { name: 'grid', classes: ['horizontal'], style, children };
  }
}

export function gridType(gtk: GtkVersion): TypeDefinition {
  return defineType({
    name: 'Gtk.Grid',
    parent: gtk === 3 ? 'Gtk.Container' : 'Gtk.Widget',
    create: () => new Grid(gtk),
    properties: {
      'column-spacing': 'int',
      'row-spacing': 'int',
      'column-homogeneous': 'boolean',
      'row-homogeneous': 'boolean',
    },
    functions: { 'new()': () => ({}) },
    methods: {
      'attach(Gtk.Widget, int, int, int, int)': (grid, ...args: Parameters<Grid['attach']>) =>
        grid.attach(...args),
      'attach_next_to(Gtk.Widget, Gtk.Widget?, Gtk.PositionType, int, int)': (
        grid,
        ...args: Parameters<Grid['attachNextTo']>
      ) => grid.attachNextTo(...args),
      'get_child_at(int, int)': (grid, column: number, row: number) => grid.childAt(column, row),
      ...(gtk === 3
        ? {
            'add(Gtk.Widget)': (grid: Grid, child: Widget) =>
              grid.attachNextTo(child, null, 'right', 1, 1),
          }
        : {
            'remove(Gtk.Widget)': remove,
            'query_child(Gtk.Widget)': (_: Grid, child: Widget) => [
              ...cellOf(child).start,
              ...cellOf(child).span,
            ],
          }),
    },
  });
}
