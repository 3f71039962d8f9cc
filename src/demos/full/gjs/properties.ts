/** Reading and writing a property by its name, as `g_object_get` and `g_object_set` do. */
import type { GObject } from '../../gobject/object.js';
import type { Property } from '../../gobject/property.js';
import { lacking } from '../../gobject/strict.js';
import { insist } from './definition.js';
import { attempt, type Runtime } from './runtime.js';
import { dashed, nameOfType, propertyInfo, typeOfObject, type PropertyInfo } from './types.js';
import { inward, outward } from './values.js';

export function findProperty(
  object: GObject,
  key: string,
): PropertyInfo & { property: Property<unknown> } {
  const info = propertyInfo(typeOfObject.get(object), dashed(key));
  const property = object.properties.get(dashed(key));
  if (!info || !property) throw lacking(`${nameOfType(object)}.${key}`);
  return { ...info, property };
}

export function readProperty(runtime: Runtime, object: GObject, key: string): unknown {
  const { property, type, traits } = findProperty(object, key);
  return traits.includes('write-only') ? undefined : outward(runtime, property.value, type);
}

export function writeProperty(
  runtime: Runtime,
  object: GObject,
  key: string,
  value: unknown,
): void {
  const { property, type, traits } = findProperty(object, key);
  const place = `${nameOfType(object)}.${key}`;
  attempt(runtime, place, () => {
    insist(!traits.includes('read-only'), 'the property is read-only');
    const converted = inward(runtime, value, type, place);
    object.frozen(() => {
      attempt(runtime, place, () => property.set(converted));
      if (traits.includes('insistent')) property.notify();
    });
  });
}

/**
 * Sets several properties as a constructor does: `early` ones first, with notifications held back.
 */
export function writeProperties(runtime: Runtime, object: GObject, values: object): void {
  const isEarly = (key: string): number => +findProperty(object, key).traits.includes('early');
  const entries = Object.entries(values).sort(([a], [b]) => isEarly(b) - isEarly(a));
  object.frozen(() => {
    for (const [key, value] of entries) {
      if (value === undefined) throw new TypeError(`${nameOfType(object)}.${key} is undefined`);
      writeProperty(runtime, object, key, value);
    }
  });
}
