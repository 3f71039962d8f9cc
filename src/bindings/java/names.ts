import { allMembers, isCallable } from '../../model/entries.js';
import { qualifiedName, type Scope } from '../../model/library.js';
import type { Entry, TypeName } from '../../model/types.js';
import { camelCase, pascalCase } from '../casing.js';
import { boundName, isVariadic } from '../common/availability.js';
import { withoutLeadingDigit } from '../common/naming.js';
import { RENAMES } from './libraries.js';

// Java's keywords, and the methods that every java-gi object already has.
// prettier-ignore
const RESERVED = new Set([
  'abstract', 'assert', 'boolean', 'break', 'byte', 'case', 'catch', 'char', 'class', 'const',
  'continue', 'default', 'do', 'double', 'else', 'enum', 'extends', 'final', 'finalize', 'finally',
  'float', 'for', 'goto', 'handle', 'if', 'implements', 'import', 'instanceof', 'int', 'interface',
  'long', 'native', 'new', 'null', 'package', 'private', 'protected', 'public', 'return', 'short',
  'static', 'strictfp', 'super', 'switch', 'synchronized', 'this', 'throw', 'throws', 'transient',
  'try', 'void', 'volatile', 'wait', 'while',
]);

/** Names that Java itself, or a nested builder class, already has. */
const TAKEN_TYPES = new Set(['Builder', 'Error', 'Object']);

export function identifier(name: string): string {
  if (name === '...') return 'varargs';
  const camel = camelCase(name);
  return RESERVED.has(camel) ? `${camel}_` : withoutLeadingDigit(camel);
}

/**
 * A method's name after `shadows` is applied. Java can call variadic functions, so a method that
 * shadows a variadic one keeps its own name.
 */
export function ownName(owner: Entry, method: { name: string; shadows?: string }): string {
  const shadowed = allMembers(owner).find(({ name }) => name === method.shadows);
  return shadowed && isCallable(shadowed) && isVariadic(shadowed) ? method.name : boundName(method);
}

export function methodName(owner: Entry, method: { name: string; shadows?: string }): string {
  const name = ownName(owner, method);
  return identifier(RENAMES.get(`${qualifiedName(owner)}.${name}`) ?? name);
}

export function className(scope: Scope, { namespace, name }: TypeName): string {
  if (!TAKEN_TYPES.has(name)) return withoutLeadingDigit(pascalCase(name));
  return (scope.visible.get(namespace)?.identifierPrefixes[0] ?? namespace) + name;
}

/** The class of a namespace's functions and constants. `GObject` is taken by the base class. */
export function namespaceClass(namespace: string): string {
  return namespace === 'GObject' ? 'GObjects' : pascalCase(namespace);
}
