import { strict } from '../../gobject/strict.js';
import { addClass, callable } from './classes.js';
import { parseSignature, type Enumeration, type Library } from './definition.js';
import type { Runtime } from './runtime.js';

/** By namespace, and then by name. */
export type Namespaces = Record<string, Record<string, unknown>>;

export function numbersOf(enumeration: Enumeration): Record<string, number> {
  const entries = Array.isArray(enumeration)
    ? enumeration.map((nick: string, value) => [nick, value] as const)
    : Object.entries(enumeration as Record<string, number>);
  return Object.fromEntries(entries.map(([nick, value]) => [nick.toUpperCase(), value]));
}

/** Each run has classes of its own, so nothing that a program does to them reaches the next. */
export function createNamespaces(runtime: Runtime, libraries: readonly Library[]): Namespaces {
  const namespaces: Namespaces = {};
  function add(qualifiedName: string, value: unknown): void {
    const [namespace = '', name = ''] = qualifiedName.split('.');
    (namespaces[namespace] ??= {})[name] = value;
  }

  for (const { types = [], enumerations = {}, functions = {}, values } of libraries) {
    for (const [name, enumeration] of Object.entries(enumerations)) {
      runtime.enumerations.set(name, enumeration);
      add(name, strict(name, numbersOf(enumeration)));
    }
    for (const type of types) {
      const Class = addClass(runtime, type);
      if (!type.isPrivate) add(type.name, Class);
    }
    for (const [signature, implementation] of Object.entries(functions))
      add(
        parseSignature(signature).name,
        callable(runtime, signature, implementation, () => runtime),
      );
    for (const [name, value] of Object.entries(values?.(runtime) ?? {})) add(name, value);
  }
  return namespaces;
}
