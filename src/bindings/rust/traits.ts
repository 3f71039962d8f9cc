import { typeStructOf } from '../../model/ancestry.js';
import { isCompound, membersOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import type { Entry, Namespace } from '../../model/types.js';
import { code, comment, keyword, type Piece, type Token } from '../tokens.js';

const parentNames = memo(
  (namespace: Namespace) =>
    new Set(
      namespace.entries
        .filter(isCompound)
        .flatMap(({ parent }) => (parent?.namespace === namespace.name ? [parent.name] : [])),
    ),
);

/** A type that nothing can derive from has methods of its own. Any other has them in a trait. */
export const hasTrait = memo2((scope: Scope, type: Entry): boolean => {
  if (type.kind === 'interface') return true;
  if (type.kind !== 'class' || type.final) return false;
  const home = scope.visible.get(type.namespace);
  if (home && parentNames(home).has(type.name)) return true;
  const struct = typeStructOf(scope, type);
  return struct !== undefined && membersOf(struct, 'field').length > 0;
});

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
