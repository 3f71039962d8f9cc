import { unalias, type Scope } from '../../model/library.js';
import type { MemberConstant } from '../../model/types.js';
import type { Binding } from '../binding.js';
import { literal, type Token } from '../tokens.js';
import { scalarClass } from './scalars.js';

/** A string literal, in the notation that the C family shares. */
export function quoted(text: string): Token {
  return literal(JSON.stringify(text));
}

/** A constant's value, with the language's own words for true and false. */
export function constantValue(
  scope: Scope,
  { type, value }: MemberConstant,
  literals: Binding['literals'],
): Token {
  const actual = unalias(scope, type);
  const kind = actual.kind === 'scalar' ? scalarClass(actual.name) : undefined;
  if (kind === 'string') return quoted(value);
  if (kind !== 'boolean') return literal(value);
  return literal(value === 'true' || value === '1' ? literals.TRUE : literals.FALSE);
}
