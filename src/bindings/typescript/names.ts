/** How names from a GIR file, which may hold anything, are spelt in TypeScript. */
import { findEntry, type Scope } from '../../model/library.js';
import { printable } from '../../model/printable.js';
import type { Entry, Member } from '../../model/types.js';
import { camelCase, snakeCase } from '../casing.js';

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield`.split(/\s+/),
);

/** Words that may name a parameter, but not a type or a namespace. */
const TYPE_WORDS = new Set(
  `abstract any as asserts bigint boolean globalThis infer intrinsic keyof never number object
  readonly string symbol undefined unique unknown`.split(/\s+/),
);

/** `$` is left out, so that the names which the typings make up can't meet a library's. */
export function isWord(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

/** GJS keeps a name that starts with a digit, and programs index it: `NM['80211Mode']`. */
export function startsWithDigit(name: string): boolean {
  return /^\d\w*$/.test(name);
}

/** Whether a declaration can't carry this name, and has to be exported under it instead. */
export function isReserved(name: string): boolean {
  return RESERVED.has(name) || TYPE_WORDS.has(name) || startsWithDigit(name);
}

/** A type's name after a dot, where no digit may come first. */
export function typeKey(name: string): string {
  return startsWithDigit(name) ? `$${name}` : name;
}

export function quoted(text: string): string {
  if (/^[\w:.?=/* -]*$/.test(text)) return `'${text}'`;
  return printable(JSON.stringify(text))
    .replaceAll('\u2028', '\\u2028')
    .replaceAll('\u2029', '\\u2029');
}

/** A member's name in a class or interface. Unquoted, `new` would declare a constructor. */
export function memberKey(name: string): string {
  return isWord(name) && name !== 'new' ? name : quoted(name);
}

export function parameterName(name: string): string {
  if (isWord(name)) return RESERVED.has(name) ? `${name}_` : name;
  const word = name.replace(/\W/g, '_');
  return isWord(word) ? word : `_${word}`;
}

/** The name that GJS gives an entry or a member. A property's is its snake case spelling. */
export function runtimeName(item: Entry | Member): string {
  switch (item.kind) {
    case 'vfunc':
      return `vfunc_${item.name}`;
    case 'property':
      return snakeCase(item.name);
    case 'member':
      return item.name.replace(/\W/g, '_').toUpperCase();
    default:
      return ('shadows' in item ? item.shadows : undefined) ?? item.name;
  }
}

/** Snake, camel and kebab case, without repeats. */
export function propertySpellings(name: string): string[] {
  return [...new Set([snakeCase(name), camelCase(name), name])];
}

/** The name under which a namespace is imported. An entry of the same name would hide the plain one. */
export function namespaceAlias(scope: Scope, name: string): string {
  return isReserved(name) || findEntry(scope.namespace, name) ? `${name}$` : name;
}

/** The module that holds `GType` and its helpers, which the typings declare with or without its GIR file. */
export const HELPERS = { id: 'GObject-2.0', name: 'GObject', version: '2.0' } as const;

export function helpersAlias(scope: Scope): string {
  const id = scope.visible.get(HELPERS.name)?.id ?? HELPERS.id;
  return id === HELPERS.id ? namespaceAlias(scope, HELPERS.name) : '$Helpers';
}

/** One of JavaScript's own types, which a library may hide with its own (`Gst.Promise`). */
export function globalName(scope: Scope, name: string): string {
  return findEntry(scope.namespace, name) || scope.visible.has(name) ? `globalThis.${name}` : name;
}

export function moduleName({ name, version }: { name: string; version: string }): string {
  return `gi://${name}?version=${version}`;
}
