/** Two ways in which the whole rendition extends an object made by the smaller one of the demos. */
import type { GObject } from '../../gobject/object.js';
import type { Property } from '../../gobject/property.js';

type Method = (...args: never[]) => unknown;

/** Replaces a method of one object. The replacement gets the old method first. */
export function refine<Key extends string, T extends { [K in Key]?: Method }>(
  object: T,
  key: Key,
  replacement: (
    inherited: NonNullable<T[Key]>,
    ...args: Parameters<NonNullable<T[Key]>>
  ) => ReturnType<NonNullable<T[Key]>>,
): void {
  const inherited = (object[key]?.bind(object) ?? (() => {})) as NonNullable<T[Key]>;
  object[key] = replacement.bind(null, inherited) as T[Key];
}

/** Adds a property that keeps no value of its own. */
export function computed<T>(
  object: GObject,
  name: string,
  get: () => T,
  set?: (value: T) => void,
): Property<T> {
  const property = object.property<T>(name, undefined as T, { set });
  return Object.defineProperty(property, 'value', { get, set() {} });
}
