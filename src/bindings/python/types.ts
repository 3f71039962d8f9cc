import { isEnumeration } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import type { Parameter, TypeRef } from '../../model/types.js';
import { scalarClass, type ScalarClass } from '../common/scalars.js';
import { words, writtenTokens } from '../common/written.js';
import { code, joined, keyword, typeName, type Token } from '../tokens.js';
import { attributeOf } from './names.js';

/** Whether Python hands the value to C (`in`), where more types are accepted, or receives it. */
export type Flow = 'in' | 'out';

export const ANY = typeName('Any');
export const NONE = keyword('None');

const SCALARS: Record<ScalarClass, Token> = {
  void: NONE,
  boolean: typeName('bool'),
  integer: typeName('int'),
  float: typeName('float'),
  character: typeName('str'),
  string: typeName('str'),
  pointer: ANY,
  gtype: typeName('GObject.GType'),
};

export function generic(name: string, parts: readonly (readonly Token[])[]): Token[] {
  return code`${typeName(name)}[${joined(parts)}]`;
}

export function typeOf(scope: Scope, declaredType: TypeRef, flow: Flow): Token[] {
  const type = unalias(scope, declaredType);
  switch (type.kind) {
    case 'scalar':
      return [SCALARS[scalarClass(type.name)]];
    case 'named': {
      const entry = findType(scope, type);
      const name = qualifiedName(entry ?? type);
      // PyGObject converts between Python values and a GValue or GClosure automatically.
      if (name === 'GObject.Value') return [typeName('Any', entry)];
      if (name === 'GObject.Closure' && flow === 'in') return [typeName('Callable', entry)];
      return [typeName(attributeOf((entry ?? type).namespace, (entry ?? type).name), entry)];
    }
    case 'array':
    case 'list': {
      const element = unalias(scope, type.of);
      const isBytes = element.kind === 'scalar' && element.name === 'guint8';
      if (isBytes && type.kind === 'array') return [typeName('bytes')];
      return generic(flow === 'in' ? 'Sequence' : 'list', [typeOf(scope, element, flow)]);
    }
    case 'map':
      return generic('dict', [typeOf(scope, type.key, flow), typeOf(scope, type.value, flow)]);
    default:
      return [ANY];
  }
}

/**
 * Numbers and enums are never `None`. A GIR file marks one as nullable only to say that C accepts
 * NULL for its address.
 */
function canBeNone(scope: Scope, declaredType: TypeRef, flow: Flow): boolean {
  const type = unalias(scope, declaredType);
  if (type.kind === 'scalar') return scalarClass(type.name) === 'string';
  // A NULL array or list arrives as an empty one.
  if (type.kind === 'array' || type.kind === 'list') return flow === 'in';
  return !isEnumeration(resolveType(scope, type));
}

export function valueType(
  scope: Scope,
  { type, nullable, callerAllocates }: Pick<Parameter, 'type' | 'nullable' | 'callerAllocates'>,
  flow: Flow,
): Token[] {
  const tokens = typeOf(scope, type, flow);
  const isOptional = nullable && !callerAllocates && tokens[0]?.text !== 'Any';
  return isOptional && canBeNone(scope, type, flow) ? code`${tokens} | ${NONE}` : tokens;
}

const KEYWORDS = words('None True False');

/** A type or a default value of PyGObject's own, with links to the GIR types in it. */
export function writtenType(scope: Scope, text: string): Token[] {
  return writtenTokens(text, KEYWORDS, (path) => {
    const [namespace = '', name] = path.split('.');
    return name === undefined ? undefined : findType(scope, { namespace, name });
  });
}
