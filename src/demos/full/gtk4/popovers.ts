/** GTK 4's Popover. */
import { BaseButton } from '../../gtk/button.js';
import { popoverAround, type Popover as BasePopover } from '../../gtk/popover.js';
import type { Widget } from '../../gtk/widget.js';
import { Popover } from '../../gtk4/popover.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import { completePointingTo, getPointingTo, type BoxedRectangle } from '../gtk/rectangle.js';
import { insistOnOrphan } from '../gtk/tree.js';
import { activateWidget } from '../gtk/widget.js';

/** Closes a popover, and with it those around it that ask for that. */
export function popdown(popover: BasePopover): void {
  if (!popover.visible.value) return;
  popover.visible.set(false);
  const outer = popoverAround(popover.parent);
  if (popover.isModal && outer?.properties.get('cascade-popdown')?.value) popdown(outer);
}

export const popoverParts = memo((popover: Popover) => {
  const cascades = popover.property('cascade-popdown', false);
  const showsMnemonics = popover.property('mnemonics-visible', false);
  const defaultWidget = popover.property<Widget | null>('default-widget', null);
  completePointingTo(popover);
  popover.signal('activate-default').connect(() => {
    const focus = popover.window?.focus;
    const inside = popover.contains(focus) ? focus : null;
    const takesDefault = inside instanceof BaseButton;
    const target = defaultWidget.value?.isSensitive && !takesDefault ? defaultWidget.value : inside;
    // An entry with `activates-default` is not activated, since that would recurse forever.
    if (target?.isSensitive && !target.properties.get('activates-default')?.value)
      activateWidget(target);
  }, true);
  refine(popover.visible, 'set', (inherited, isOn) => {
    insist(!isOn || popover.window, 'a popover needs a parent in a window before it can show');
    if (!isOn && popover.visible.value) showsMnemonics.set(false);
    inherited(isOn);
  });
  // A popover that loses the focus to this one stops showing its mnemonics.
  refine(popover, 'focusFirst', (inherited) => {
    const other = popoverAround(popover.window?.focus ?? null);
    inherited();
    if (other?.contains(popover.window?.focus) === false)
      other.properties.get('mnemonics-visible')?.set(false);
  });
  refine(popover.child, 'set', (inherited, child) => {
    if (child === popover.child.value) return;
    if (child) insistOnOrphan(child, popover);
    inherited(child);
    popover.dropUnusableFocus();
  });
  refine(popover, 'node', (inherited) => {
    const node = inherited();
    return showsMnemonics.value
      ? { ...node, classes: [...(node.classes ?? []), 'shows-mnemonics'] }
      : node;
  });
  return { cascades };
});

export const POPOVER = defineType({
  name: 'Gtk.Popover',
  parent: 'Gtk.Widget',
  create: () => new Popover(),
  complete: popoverParts,
  properties: {
    autohide: 'boolean',
    'cascade-popdown': 'boolean',
    child: 'Gtk.Widget?',
    'default-widget': 'Gtk.Widget? bare',
    'has-arrow': 'boolean',
    'mnemonics-visible': 'boolean',
    'pointing-to': 'Gdk.Rectangle? bare insistent',
    position: 'Gtk.PositionType',
  },
  signals: { 'activate-default': 'late ()', closed: 'late ()' },
  functions: { 'new()': () => ({}) },
  methods: {
    'popup()': ({ visible }) => visible.set(true),
    'popdown()': popdown,
    'present()': (popover) => popover.queueDraw(),
    'get_offset()': ({ offset }) => [offset.x, offset.y],
    'set_offset(int, int)': (popover, x: number, y: number) => {
      popover.offset = { x, y };
      popover.queueDraw();
    },
    'get_pointing_to()': getPointingTo,
    'set_pointing_to(Gdk.Rectangle?)': ({ properties }, rectangle: BoxedRectangle | null) =>
      properties.get('pointing-to')?.set(rectangle),
    'set_default_widget(Gtk.Widget?)': ({ properties }, widget: Widget | null) =>
      properties.get('default-widget')?.set(widget),
  },
});
