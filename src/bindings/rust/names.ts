import { analyseCall, isScalar } from '../../model/call.js';
import type { Scope } from '../../model/library.js';
import type { Signature, TypeName } from '../../model/types.js';
import { snakeCase } from '../casing.js';
import { withoutLeadingDigit } from '../common/naming.js';
import { crateOf } from './crates.js';

// prettier-ignore
const KEYWORDS = new Set([
  'abstract', 'as', 'async', 'await', 'become', 'box', 'break', 'const', 'continue', 'crate', 'do',
  'dyn', 'else', 'enum', 'extern', 'false', 'final', 'fn', 'for', 'if', 'impl', 'in', 'let', 'loop',
  'macro', 'match', 'mod', 'move', 'mut', 'override', 'priv', 'pub', 'ref', 'return', 'self',
  'static', 'struct', 'super', 'trait', 'true', 'try', 'type', 'typeof', 'unsafe', 'unsized', 'use',
  'virtual', 'where', 'while', 'yield',
]);

/** A boolean getter that starts with one of these verbs conjugates it: `uses_underline`. */
// prettier-ignore
const VERBS = new Set([
  'accept', 'activate', 'allow', 'close', 'create', 'do', 'draw', 'embed', 'emit', 'enable', 'exit',
  'expand', 'fill', 'fit', 'follow', 'prefer', 'grab', 'hexpand', 'hide', 'ignore', 'interpolate', 'invert', 'need', 'populate',
  'propagate', 'receive', 'require', 'reset', 'resize', 'restrict', 'reveal', 'select', 'show',
  'shrink', 'skip', 'snap', 'support', 'take', 'track', 'use', 'vexpand', 'wrap',
]);
const OBLIGATIONS = new Set(['always', 'destroy', 'truncate']);
const PREDICATES = new Set(['can', 'contains', 'has', 'is', 'must', 'should', 'state']);

export function rustName(name: string): string {
  return KEYWORDS.has(name) ? `${name}_` : withoutLeadingDigit(snakeCase(name));
}

/** A type of another crate is written with that crate's name. */
export function pathOf(scope: Scope, { namespace, name }: TypeName): string {
  const crate = crateOf(namespace);
  const own = withoutLeadingDigit(name);
  return crate === crateOf(scope.namespace.name) ? own : `${crate}::${own}`;
}

function predicateName(name: string): string {
  if (name.endsWith('_set')) return `is_${name}`;
  if (name === 'overwrite') return 'overwrites';
  const [first = ''] = name.split('_');
  if (VERBS.has(first)) return `${first}${first === 'do' ? 'es' : 's'}${name.slice(first.length)}`;
  if (OBLIGATIONS.has(first)) return `must_${name}`;
  const isConjugated = first.endsWith('s') && VERBS.has(first.slice(0, -1));
  return PREDICATES.has(first) || isConjugated ? name : `is_${name}`;
}

/** `name` is what follows `get_`, or a property's name. */
export function getterName(name: string, isBoolean: boolean): string {
  return isBoolean ? predicateName(snakeCase(name)) : rustName(name);
}

/** Drops `get_` from a getter and `new_` from a named constructor. */
export function functionName(scope: Scope, name: string, signature: Signature): string {
  if (/^new_(from|with|for)_/.test(name)) return name.slice('new_'.length);
  // `to_string` would hide the method that the Display trait brings.
  if (name === 'to_string') return 'to_str';
  if (name === 'get_gtype') return 'type_';
  if (!name.startsWith('get_')) return rustName(name);
  const { returns, outputs } = analyseCall(scope, signature);
  const isBoolean =
    returns && isScalar(returns.type, 'gboolean') && outputs.length === 0 && !signature.throws;
  return getterName(name.slice('get_'.length), Boolean(isBoolean));
}
