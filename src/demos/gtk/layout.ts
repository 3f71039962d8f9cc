import type { Align } from './enums.js';
import type { Widget } from './widget.js';

/** A container expands if anything in it does. */
export function expands(widget: Widget, axis: 'hexpand' | 'vexpand'): boolean {
  return widget[axis].value || widget.children.some((child) => expands(child, axis));
}

/** A widget's margins, alignment and expansion, as the style of an item in its parent's flexbox. */
export function layoutStyle(widget: Widget): string {
  const horizontal = widget.parent?.properties.get('orientation')?.value === 'horizontal';
  const [along, across]: [Align, Align] = horizontal
    ? [widget.halign.value, widget.valign.value]
    : [widget.valign.value, widget.halign.value];
  const margins = widget.margins.map(({ value }) => `${value}px`);
  const rules = [];
  if (across !== 'fill') rules.push(`align-self:${across.split('_')[0]}`);
  if (widget.parent?.properties.get('homogeneous')?.value) rules.push('flex:1 1 0');
  else if (expands(widget, horizontal ? 'hexpand' : 'vexpand')) {
    const [before, after] = horizontal ? [3, 1] : [0, 2];
    if (along === 'fill') rules.push('flex-grow:1');
    if (along === 'center' || along === 'end') margins[before] = 'auto';
    if (along === 'center' || along === 'start') margins[after] = 'auto';
  }
  if (margins.some((margin) => margin !== '0px')) rules.push(`margin:${margins.join(' ')}`);
  return rules.join(';');
}
