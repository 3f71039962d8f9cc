import type { Property } from '../../gobject/property.js';
import type { Signal } from '../../gobject/signal.js';
import { column } from '../../gtk/box.js';
import type { Position } from '../../gtk/enums.js';
import { Image } from '../../gtk/image.js';
import { Label } from '../../gtk/label.js';
import type { CssNode } from '../../gtk/css-node.js';
import { Widget } from '../../gtk/widget.js';
import { Button } from '../../gtk3/button.js';
import { memo } from '../../../model/memo.js';
import { defineType } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import { insistInRange } from '../gjs/values.js';
import {
  ACTIONABLE_METHODS,
  ACTIONABLE_PROPERTIES,
  clickAfterActivation,
  completeActionable,
  LABELLED_CONSTRUCTORS,
} from '../gtk/actionable.js';
import { attach, detach } from '../gtk/tree.js';

/** The commonest stock items, with the labels that they stand for. */
const STOCK = new Map(
  [
    '_Add',
    '_Apply',
    '_Cancel',
    '_Close',
    '_Delete',
    '_Help',
    '_New',
    '_No',
    '_OK',
    '_Open',
    '_Quit',
    '_Save',
    '_Yes',
  ].map((label) => [`gtk-${label.slice(1).toLowerCase()}`, label]),
);

/** What GTK puts around a button's image and label. */
class Alignment extends Widget {
  protected describe(): CssNode {
    return { name: 'widget', children: this.children.map((child) => child.node()) };
  }
}

function aligned(position: Position, image: Widget, caption?: Widget): Widget {
  const parts = caption ? [image, caption] : [image];
  const box = column(3, position === 'right' || position === 'bottom' ? parts.reverse() : parts);
  if (position === 'left' || position === 'right') box.orientation.set('horizontal');
  const alignment = new Alignment(3);
  alignment.adopt(box);
  alignment.visible.set(true);
  return alignment;
}

/** A label or an image takes the place of the child, and is built again after each change. */
function completeContent(button: Button): void {
  const { label, image, useUnderline, alwaysShowImage } = button;
  const useStock = button.property('use-stock', false);
  const position = button.property<Position>('image-position', 'left');
  const showImage = (): void =>
    image.value?.visible.set(label.value === null || alwaysShowImage.value);

  let hasOwnImage = false;

  function captionFor(text: string): Label {
    const caption = new Label(3);
    caption.label.set((useStock.value && STOCK.get(text)) || text);
    caption.useUnderline.set(useUnderline.value || useStock.value);
    caption.mnemonicWidget.set(button);
    caption.visible.set(true);
    return caption;
  }

  function rebuild(): void {
    const caption = label.value === null ? undefined : captionFor(label.value);
    detach(image.value);
    if (!hasOwnImage)
      image.value = useStock.value && STOCK.has(label.value ?? '') ? imageOf(label.value) : null;
    const content = image.value ? aligned(position.value, image.value, caption) : caption;
    if (!content) return;
    detach(button.children[0]);
    showImage();
    attach(button, content);
  }

  for (const property of [useUnderline, useStock, position] as Property<unknown>[])
    refine(property, 'notify', (inherited) => (rebuild(), inherited()));
  label.set = (text) => {
    label.value = text;
    rebuild();
    label.notify();
  };
  image.set = (widget) => {
    detach(image.value);
    image.value = widget;
    hasOwnImage = widget !== null;
    rebuild();
    image.notify();
  };
  refine(alwaysShowImage, 'notify', (inherited) => (showImage(), inherited()));
  button.content = () => button.children[0]?.node();
}

export const alignmentOf = memo((button: Button) => {
  const [x, y] = [button.property('xalign', 0.5), button.property('yalign', 0.5)];
  function set(xalign: number, yalign: number): void {
    [x.value, y.value] = [Math.fround(xalign), Math.fround(yalign)];
    button.frozen(() => (x.notify(), y.notify()));
  }
  x.set = (value) => (insistInRange(value, 0, 1), set(value, y.value));
  y.set = (value) => (insistInRange(value, 0, 1), set(x.value, value));
  const side = (value: number): string => (value < 0.5 ? 'start' : value > 0.5 ? 'end' : 'center');
  refine(button, 'node', (inherited) => {
    const node = inherited();
    if (x.value === 0.5 && y.value === 0.5) return node;
    return {
      ...node,
      style: `${node.style};justify-content:${side(x.value)};align-items:${side(y.value)}`,
    };
  });
  return { x, y, set };
});

/** The four signals that follow the pointer. A release clicks what was pressed, if inside it. */
function addPointerSignals(button: Button): void {
  let [isInside, isDown] = [false, false];
  const entered = button.signal('enter');
  const left = button.signal('leave');
  const pressed = button.signal('pressed', () => (isDown = true));
  const released = button.signal('released', () => {
    const isClick = isDown && isInside && button.isSensitive;
    isDown = false;
    if (isClick) click();
  });
  const click = button.onClick.bind(button);
  const cross = (signal: Signal, isEntering: boolean) => () => {
    isInside = isEntering;
    if (button.isSensitive) signal.emit();
  };
  button.element.onmouseenter = cross(entered, true);
  button.element.onmouseleave = cross(left, false);
  refine(button, 'onPress', (inherited) => (inherited(), (isInside = true), pressed.emit()));
  // A screen reader clicks without pressing first, so a click must also work on its own.
  button.onClick = () => (isDown ? released.emit() : click());
}

function completeButton(button: Button, runtime: Runtime): void {
  const { relief } = button;
  // GTK keeps only whether there is a frame, so `half` reads as `normal`.
  relief.set = (style) => {
    if (style === relief.value) return;
    relief.value = style === 'none' ? 'none' : 'normal';
    relief.notify();
  };
  completeContent(button);
  alignmentOf(button);
  addPointerSignals(button);
  completeActionable(button);
  clickAfterActivation(button, runtime);
}

function imageOf(iconName: string | null): Image {
  const image = new Image(3);
  image.iconName.set(iconName);
  return image;
}

export const BUTTON = defineType({
  name: 'Gtk.Button',
  parent: 'Gtk.Bin',
  class: Button,
  create: () => new Button(),
  complete: completeButton,
  properties: {
    ...ACTIONABLE_PROPERTIES,
    'always-show-image': 'boolean early',
    image: 'Gtk.Widget?',
    'image-position': 'Gtk.PositionType',
    label: 'string? early',
    relief: 'Gtk.ReliefStyle',
    'use-stock': 'boolean early',
    'use-underline': 'boolean early',
    xalign: 'double bare',
    yalign: 'double bare',
  },
  signals: {
    activate: '()',
    clicked: '()',
    enter: '()',
    leave: '()',
    pressed: '()',
    released: '()',
  },
  functions: {
    ...LABELLED_CONSTRUCTORS,
    'new_from_icon_name(string?, int)': (_, name: string | null) => ({ image: imageOf(name) }),
    'new_from_stock(string)': (_, label) => ({ label, use_stock: true, use_underline: true }),
  },
  methods: {
    ...ACTIONABLE_METHODS,
    ...Object.fromEntries(
      ['clicked', 'enter', 'leave', 'pressed', 'released'].map((name) => [
        `${name}()`,
        ({ signals }: Button) => signals.get(name)?.emit(undefined),
      ]),
    ),
    'get_alignment()': (button) => [alignmentOf(button).x.value, alignmentOf(button).y.value],
    'set_alignment(double, double)': (button, x: number, y: number) =>
      alignmentOf(button).set(x, y),
  },
});
