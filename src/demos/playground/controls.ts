/** Ties the page's form fields, each marked with a widget's and a property's name, to a demo. */
import type { GObject } from '../gobject/object.js';
import type { Property } from '../gobject/property.js';

type Field = HTMLInputElement | HTMLSelectElement;
type Objects = ReadonlyMap<string, GObject>;

function propertyOf({ dataset }: Field, objects: Objects): Property<unknown> | undefined {
  return objects.get(dataset.widget ?? '')?.properties.get(dataset.property ?? '');
}

function isCheckbox(field: Field): field is HTMLInputElement & { type: 'checkbox' } {
  return field.type === 'checkbox';
}

function fieldsIn(container: Element): NodeListOf<Field> {
  return container.querySelectorAll<Field>('[data-property]');
}

export function showValues(container: Element, objects: Objects): void {
  for (const field of fieldsIn(container)) {
    const property = propertyOf(field, objects);
    const value = property?.value;
    // An edited program may have no such widget.
    field.disabled = !property;
    if (isCheckbox(field)) field.checked = value === true;
    else if (field.value !== (value ?? '')) field.value = String(value ?? '');
  }
}

/**
 * Applies the reader's input to the widgets. `objects` gives the named objects of the current run.
 */
export function listenToControls(container: Element, objects: () => Objects): void {
  for (const field of fieldsIn(container)) {
    field.addEventListener('input', () => {
      propertyOf(field, objects())?.assign(isCheckbox(field) ? field.checked : field.value);
      // The fields are read back, since a widget may refuse a value, as GTK 3's chosen radio button
      // does.
      showValues(container, objects());
    });
  }
}
