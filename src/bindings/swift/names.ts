import type { Scope } from '../../model/library.js';
import type { TypeName } from '../../model/types.js';
import { upperFirst } from '../../model/wording.js';
import { camelCase } from '../casing.js';
import { withoutLeadingDigit } from '../common/naming.js';

// prettier-ignore
const KEYWORDS = new Set([
  'as', 'associatedtype', 'associativity', 'break', 'case', 'catch', 'class', 'continue',
  'convenience', 'default', 'defer', 'deinit', 'do', 'dynamic', 'else', 'enum', 'extension',
  'fallthrough', 'false', 'final', 'for', 'func', 'guard', 'if', 'import', 'in', 'indirect',
  'infix', 'init', 'inout', 'internal', 'is', 'lazy', 'left', 'let', 'mutating', 'nil', 'none',
  'nonmutating', 'operator', 'optional', 'override', 'postfix', 'precedence', 'prefix', 'private',
  'protocol', 'public', 'repeat', 'required', 'rethrows', 'return', 'right', 'self', 'static',
  'struct', 'subscript', 'super', 'switch', 'throw', 'throws', 'true', 'try', 'typealias',
  'unowned', 'var', 'weak', 'where', 'while',
]);

const MODULES = new Map([
  ['GObject', 'GLibObject'],
  ['Gio', 'GIO'],
  ['GdkPixbuf', 'GdkPixBuf'],
]);

/** Classes that would hide one of Swift's own types. */
const CLASSES = new Map([
  ['Array', 'ArrayType'],
  ['Error', 'GLibError'],
  ['Optional', 'OptionalType'],
  ['Set', 'SetType'],
  ['String', 'StringType'],
]);

export function moduleName(namespace: string): string {
  return MODULES.get(namespace) ?? upperFirst(namespace);
}

export function qualified(scope: Scope, { namespace }: TypeName, name: string): string {
  return namespace === scope.namespace.name ? name : `${moduleName(namespace)}.${name}`;
}

/** Every type has a `…Ref` and a `…Protocol`, so no other name may end that way. */
export function className({ name }: TypeName): string {
  return CLASSES.get(name) ?? withoutLeadingDigit(name).replace(/(?:Ref|Protocol)$/, '_$&');
}

export function valueName(name: string): string {
  const camel = camelCase(name);
  return KEYWORDS.has(camel) ? `\`${camel}\`` : withoutLeadingDigit(camel);
}

/** A function's name doesn't repeat its first label: `set(label:)`. */
export function functionName(camel: string, firstLabel = ''): string {
  const suffix = KEYWORDS.has(firstLabel) ? '' : upperFirst(firstLabel);
  const name = suffix && camel.endsWith(suffix) ? camel.slice(0, -suffix.length) : camel;
  return KEYWORDS.has(name) ? `${name}_` : withoutLeadingDigit(name || camel);
}

/** A leading preposition becomes the label: `for_size` is `for size`. */
export function labelAndName(cName: string): { label: string; name: string } {
  const [, label, rest] = /^(after|before|for|from|in|of|with|within)_(.+)$/s.exec(cName) ?? [];
  const name = withoutLeadingDigit(camelCase((rest ?? cName).replace(/(?<=.)_$/, '')));
  return { label: label ?? name, name };
}
