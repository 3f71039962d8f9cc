import type { Entry } from '../../model/types.js';
import { upperFirst } from '../../model/wording.js';
import { lowerFirst } from '../casing.js';

// Haskell's keywords, and the names that haskell-gi's generated code needs for itself.
// prettier-ignore
const RESERVED = new Set([
  'data', 'default', 'error', 'in', 'instance', 'length', 'map', 'module', 'peek', 'poke',
  'result', 'return', 'show', 'type', 'when', 'where',
]);

/** An underscore that separates no words stays, so `foo` and `foo_` remain distinct. */
export function capitalised(name: string): string {
  return name
    .split(/[-_]/)
    .map((word) => upperFirst(word) || '_')
    .join('');
}

/** Leading underscores go to the end, since a type must start with a capital. */
export function upperName(name: string): string {
  const start = Math.max(name.search(/[^_]/), 0);
  const turned = capitalised(name.slice(start) + name.slice(0, start));
  // No name may start with a digit. This is the prefix that haskell-gi gives such a constant.
  return /^\d/.test(turned) ? `C'${turned}` : turned;
}

export function lowerName(name: string): string {
  return lowerFirst(upperName(name));
}

/** Haskell has one name space for a module, so a member's name includes its type's. */
export function memberName(owner: Entry, name: string): string {
  return upperName(`${owner.name}_${name}`);
}

export function parameterName(name: string): string {
  if (name.startsWith('_')) return name;
  const camel = lowerFirst(capitalised(name));
  return RESERVED.has(camel) ? `${camel}_` : camel;
}
