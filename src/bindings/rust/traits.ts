import { subtypesIn, typeStructOf } from '../../model/ancestry.js';
import { membersOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Entry } from '../../model/types.js';
import { code, comment, keyword, type Piece, type Token } from '../tokens.js';

/** A type that nothing can derive from has methods of its own. Any other has them in a trait. */
export function hasTrait(scope: Scope, type: Entry): boolean {
  if (type.kind === 'interface') return true;
  if (type.kind !== 'class' || type.final) return false;
  if (type.namespaceId !== scope.namespace.id || subtypesIn(scope, type).length > 0) return true;
  const struct = typeStructOf(scope, type);
  return struct !== undefined && membersOf(struct, 'field').length > 0;
}

/** `rest` is a function's declaration from its name on. */
export function inTrait(trait: string, rest: Piece): Token[] {
  return code`${keyword('fn')} ${rest}  ${comment(`// in ${trait}`)}`;
}

export function inherent(rest: Piece): Token[] {
  return code`${keyword('pub fn')} ${rest}`;
}

/** A function that takes `&self`. */
export function methodOf(scope: Scope, owner: Entry, rest: Piece): Token[] {
  return hasTrait(scope, owner) ? inTrait(`${owner.name}Ext`, rest) : inherent(rest);
}
