/** The form fields of a live widget, each marked with its property's name. */
import type { WidgetState } from '../native/messages.js';
import type { Value } from '../widgets/recipe.js';

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A field's value, which is undefined while a number is half typed. */
export function valueIn(field: Field): Value | undefined {
  if (field instanceof HTMLTextAreaElement) return field.value.split('\n').filter(Boolean);
  if (field instanceof HTMLSelectElement) {
    return field.multiple ? [...field.selectedOptions].map(({ value }) => value) : field.value;
  }
  if (field.type === 'checkbox') return field.checked;
  if (field.type !== 'number') return field.value;
  return field.value !== '' && field.validity.valid ? field.valueAsNumber : undefined;
}

export function showValue(field: Field, { values, ranges }: WidgetState): void {
  const property = field.dataset.property ?? '';
  const value = values[property];
  field.disabled = value === undefined;
  if (field instanceof HTMLSelectElement) {
    const chosen: readonly unknown[] = [value].flat();
    for (const option of field.options) option.selected = chosen.includes(option.value);
  } else if (field instanceof HTMLInputElement && field.type === 'checkbox') {
    field.checked = value === true;
  } else {
    const [min, max] = ranges[property] ?? [];
    if (min !== undefined) Object.assign(field, { min, max });
    const text = Array.isArray(value) ? value.join('\n') : String(value ?? '');
    if (field.value !== text) field.value = text;
  }
}

/** Whether the reader may be in the middle of a value, which an answer from GTK must not replace. */
export function isBeingTyped(field: Field): boolean {
  return document.activeElement === field && /^text|number/.test(field.type);
}
