import { ancestorsOf, typeStructOf } from '../../model/ancestry.js';
import { isCompound, membersOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import type { Entry, Namespace } from '../../model/types.js';
import { code, comment, keyword, type Piece, type Token } from '../tokens.js';
import { HAS_TRAIT, PREFIXED_TRAITS } from './config.js';

const parentNames = memo(
  (namespace: Namespace) =>
    new Set(
      namespace.entries
        .filter(isCompound)
        .flatMap(({ parent }) => (parent?.namespace === namespace.name ? [parent.name] : [])),
    ),
);

function hasSubclasses(scope: Scope, type: Entry): boolean {
  const home = scope.visible.get(type.namespace);
  return home !== undefined && parentNames(home).has(type.name);
}

/**
 * Whether a class has subclasses in a hierarchy outside GObject's. Such classes have no traits, and
 * their subtypes are accepted through `AsRef`.
 */
export function isFundamentalRoot(scope: Scope, type: Entry): boolean {
  return type.kind === 'class' && type.fundamental === true && hasSubclasses(scope, type);
}

/** Whether a type's methods are in a trait, as they are for any type that can be derived from. */
export const hasTrait = memo2((scope: Scope, type: Entry): boolean => {
  if (type.kind === 'interface') return true;
  if (type.kind !== 'class' || type.final || type.fundamental) return false;
  const stated = HAS_TRAIT.get(`${type.namespaceId} ${type.name}`);
  if (stated !== undefined || hasSubclasses(scope, type)) return stated ?? true;
  const struct = typeStructOf(scope, type);
  return [type, struct].every((each) => each && membersOf(each, 'field').length > 0);
});

/**
 * A type's trait, such as `ButtonExt`. If an ancestor has the same name, the library's name goes
 * first: `GtkApplicationExt`.
 */
export function traitOf(scope: Scope, type: Entry, suffix: 'Ext' | 'Impl' = 'Ext'): string {
  const { namespace, name } = type;
  const isPrefixed =
    PREFIXED_TRAITS.has(`${namespace}.${name}${suffix}`) ||
    (type.kind === 'class' && ancestorsOf(scope, type).some((each) => each.name === name));
  return `${isPrefixed ? namespace : ''}${name}${suffix}`;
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
  return hasTrait(scope, owner) ? inTrait(traitOf(scope, owner), rest) : inherent(rest);
}
