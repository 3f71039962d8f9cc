import { snakeCase } from '../casing.js';
import type { Entry } from '../../model/types.js';

// PyGObject still escapes `print`, which was a keyword in Python 2.
// prettier-ignore
const KEYWORDS = new Set([
  'False', 'None', 'True', 'and', 'as', 'assert', 'async', 'await', 'break', 'class', 'continue',
  'def', 'del', 'elif', 'else', 'except', 'finally', 'for', 'from', 'global', 'if', 'import', 'in',
  'is', 'lambda', 'nonlocal', 'not', 'or', 'pass', 'print', 'raise', 'return', 'try', 'while',
  'with', 'yield',
]);

export function pythonName(name: string): string {
  return KEYWORDS.has(name) ? `${name}_` : snakeCase(name);
}

/** Writes `holder.name`, or a `getattr` call for a name that starts with a digit. */
export function attributeOf(holder: string, name: string): string {
  return /^\d/.test(name) ? `getattr(${holder}, ${JSON.stringify(name)})` : `${holder}.${name}`;
}

export function pathOf(entry: Entry): string {
  return attributeOf(entry.namespace, entry.name);
}
