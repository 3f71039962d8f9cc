import type { TypeName } from '../../model/types.js';
import { snakeCase } from '../casing.js';
import { NAMESPACES, TYPE_NAMES } from './metadata.js';

// prettier-ignore
const KEYWORDS = new Set([
  'abstract', 'as', 'async', 'base', 'break', 'case', 'catch', 'class', 'const', 'construct',
  'continue', 'default', 'delegate', 'delete', 'do', 'dynamic', 'else', 'ensures', 'enum',
  'errordomain', 'extern', 'false', 'finally', 'for', 'foreach', 'get', 'if', 'in', 'inline',
  'interface', 'internal', 'is', 'lock', 'namespace', 'new', 'null', 'out', 'override', 'owned',
  'params', 'partial', 'private', 'protected', 'public', 'ref', 'requires', 'return', 'sealed',
  'set', 'signal', 'sizeof', 'static', 'struct', 'switch', 'this', 'throw', 'throws', 'true', 'try',
  'typeof', 'unlock', 'unowned', 'using', 'var', 'virtual', 'void', 'volatile', 'weak', 'while',
  'with', 'yield',
]);

export function valaName(name: string): string {
  return KEYWORDS.has(name) || /^\d/.test(name) ? `@${name}` : snakeCase(name);
}

export function namespaceOf(girName: string): string {
  return NAMESPACES.get(girName) ?? girName;
}

/** A parameter called `string` would hide the type. */
export function parameterName(name: string): string {
  return name === 'string' ? 'str' : valaName(name);
}

export function typeNameOf({ namespace, name }: TypeName): string {
  return TYPE_NAMES.get(`${namespace}.${name}`) ?? name.replace(/^\d/, '@$&');
}

export function pathOf(type: TypeName): string {
  return `${namespaceOf(type.namespace)}.${typeNameOf(type)}`;
}
