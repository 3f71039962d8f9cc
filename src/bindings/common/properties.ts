import { findMember } from '../../model/entries.js';
import type { Entry, Method, Property } from '../../model/types.js';
import { snakeCase } from '../casing.js';

/** The method that the file ties to a property, or else the one that convention names. */
function accessorOf(owner: Entry, property: Property, verb: 'get' | 'set'): Method | undefined {
  const stated = verb === 'get' ? property.getter : property.setter;
  return findMember(owner, 'method', stated ?? `${verb}_${snakeCase(property.name)}`);
}

/** GIR files seldom mark a property as nullable, so its getter and setter are consulted too. */
export function isNullableProperty(owner: Entry, property: Property): boolean {
  return Boolean(
    property.nullable ??
    accessorOf(owner, property, 'get')?.returns.nullable ??
    accessorOf(owner, property, 'set')?.parameters[0]?.nullable,
  );
}
