import { isCompound } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Entry, Parameter, Signature, TypeRef } from '../../model/types.js';
import { code, joined, keyword, parameter, plain, typeName, type Token } from '../tokens.js';

// prettier-ignore
const KEYWORDS = new Set([
  'const', 'volatile', 'struct', 'union', 'enum', 'unsigned', 'signed', 'void',
]);

const SCALARS = new Map([
  ['none', 'void'],
  ['utf8', 'char*'],
  ['filename', 'char*'],
]);

/** Derives the C spelling of a type that has none in the GIR file, as in signals and properties. */
function impliedSpelling(scope: Scope, type: TypeRef): string {
  switch (type.kind) {
    case 'scalar':
      return SCALARS.get(type.name) ?? type.name;
    case 'named': {
      const entry = findType(scope, type);
      if (!entry) return `${type.namespace}${type.name}*`;
      return isCompound(entry) && !entry.pointer ? `${entry.symbol}*` : entry.symbol;
    }
    case 'array':
      return type.container === 'c' ? `${spellingOf(scope, type.of)}*` : `${type.container}*`;
    case 'list':
      return `${type.container}*`;
    case 'map':
      return 'GHashTable*';
    case 'varargs':
      return '...';
    default:
      return 'gpointer';
  }
}

export function spellingOf(scope: Scope, type: TypeRef): string {
  return type.cType ?? impliedSpelling(scope, type);
}

function linkOf(scope: Scope, type: TypeRef): Entry | undefined {
  switch (type.kind) {
    case 'named':
      return findType(scope, type);
    case 'array':
      return type.container === 'c' ? linkOf(scope, type.of) : glibType(scope, type.container);
    case 'list':
      return glibType(scope, type.container);
    case 'map':
      return glibType(scope, 'GHashTable');
    default:
      return undefined;
  }
}

function glibType(scope: Scope, cName: string): Entry | undefined {
  return findType(scope, { namespace: 'GLib', name: cName.slice(1) });
}

/** Spellings are cached, since a library uses a few hundred of them many thousands of times. */
const knownSpellings = memo((_scope: Scope) => new Map<string, readonly Token[]>());

export function spelled(scope: Scope, spelling: string, type: TypeRef): readonly Token[] {
  const link = linkOf(scope, type);
  const known = knownSpellings(scope);
  const key = link ? `${spelling}\n${link.namespace}.${link.name}` : spelling;
  const tokens = known.get(key) ?? spaced(scope, spelling, link);
  known.set(key, tokens);
  return tokens;
}

/** Spaces a C type as GNOME's headers do: `const char * const *`. */
function spaced(scope: Scope, spelling: string, link: Entry | undefined): Token[] {
  const tokens: Token[] = [];
  for (const word of spelling.match(/\*+|[^\s*]+/g) ?? []) {
    if (tokens.length > 0) tokens.push(plain(' '));
    if (word.startsWith('*') || word === '...') tokens.push(plain(word));
    else if (KEYWORDS.has(word)) tokens.push(keyword(word));
    else tokens.push(typeName(word, link && wordLink(scope, word, link)));
  }
  return tokens;
}

/**
 * The entry that a word in a C type links to. A constructor's C type can be an ancestor of its GIR
 * type, so the ancestors are searched too.
 */
function wordLink(scope: Scope, word: string, link: Entry): Entry | undefined {
  let entry: Entry | undefined = link;
  while (entry && entry.symbol !== word) {
    entry = isCompound(entry) && entry.parent ? findType(scope, entry.parent) : undefined;
  }
  return entry ?? link;
}

export function typeOf(scope: Scope, type: TypeRef): readonly Token[] {
  return spelled(scope, spellingOf(scope, type), type);
}

export function parameterType(
  scope: Scope,
  { type, direction, transfer, callerAllocates }: Parameter,
): readonly Token[] {
  if (type.cType !== undefined) return typeOf(scope, type);
  const spelling = impliedSpelling(scope, type);
  if (direction !== 'in' && !callerAllocates) return spelled(scope, `${spelling}*`, type);
  const isBorrowedText = spelling === 'char*' && transfer === 'none';
  return spelled(scope, isBorrowedText ? `const ${spelling}` : spelling, type);
}

/** Joins a type and a name, with no space after a star: `char *name`. */
export function declarator(type: readonly Token[], name: Token | readonly Token[]): Token[] {
  return code`${type}${type.at(-1)?.text.endsWith('*') ? '' : ' '}${name}`;
}

export interface CParameter {
  readonly name: string;
  readonly type: readonly Token[];
  readonly value?: Parameter;
}

/** Every parameter of the prototype, from the instance to the error. */
export function parametersOf(scope: Scope, signature: Signature): CParameter[] {
  const { instance, parameters, throws } = signature;
  const all = (instance ? [instance, ...parameters] : parameters).map((value): CParameter => ({
    name: value.name,
    type: parameterType(scope, value),
    value,
  }));
  if (throws) {
    all.push({ name: 'error', type: code`${typeName('GError', glibType(scope, 'GError'))} **` });
  }
  return all;
}

export function parameterList(parameters: readonly CParameter[]): Token[] {
  if (parameters.length === 0) return code`(${keyword('void')})`;
  const pieces = parameters.map(({ name, type, value }) =>
    value?.type.kind === 'varargs' ? '...' : declarator(type, parameter(name)),
  );
  return code`(${joined(pieces)})`;
}
