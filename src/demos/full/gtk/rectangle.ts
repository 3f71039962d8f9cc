import { GObject } from '../../gobject/object.js';
import type { Popover, Rectangle } from '../../gtk/popover.js';
import { defineType } from '../gjs/definition.js';
import { computed } from '../gjs/refine.js';

const FIELDS = ['x', 'y', 'width', 'height'] as const;

export class BoxedRectangle extends GObject {
  constructor(fields?: Partial<Rectangle>) {
    super();
    for (const name of FIELDS) this.property(name, Number(fields?.[name]) | 0);
  }

  /** A copy, so that a later change to the rectangle moves nothing. */
  get fields(): Rectangle {
    const [x = 0, y = 0, width = 0, height = 0] = FIELDS.map(
      (name) => this.properties.get(name)?.value as number,
    );
    return { x, y, width, height };
  }
}

export const RECTANGLE = defineType({
  name: 'Gdk.Rectangle',
  class: BoxedRectangle,
  create: (_, fields) => new BoxedRectangle(fields as Partial<Rectangle>),
  properties: Object.fromEntries(FIELDS.map((name) => [name, 'int bare'])),
});

/** Shows a popover's target to programs as a `Gdk.Rectangle`, which GTK 4 keeps from being empty. */
export function completePointingTo(popover: Popover): void {
  const { pointingTo } = popover;
  const least = popover.gtk === 4 ? 1 : -Infinity;
  const boxed = computed<BoxedRectangle | null>(
    popover,
    'pointing-to',
    () => new BoxedRectangle(pointingTo.value ?? {}),
    (rectangle) => {
      const { x = 0, y = 0, width = 0, height = 0 } = rectangle?.fields ?? {};
      pointingTo.value = rectangle && {
        x,
        y,
        width: Math.max(width, least),
        height: Math.max(height, least),
      };
      boxed.notify();
    },
  );
}

/** A popover's target rectangle. Without one, the rectangle covers the whole anchor. */
export function getPointingTo({ pointingTo, parent }: Popover): [boolean, BoxedRectangle] {
  const whole = { width: parent?.element.offsetWidth, height: parent?.element.offsetHeight };
  return [pointingTo.value !== null, new BoxedRectangle(pointingTo.value ?? whole)];
}
