/** The type parameter of list models and of what works on their items. */
import { findType, qualifiedName, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, TypeEntry } from '../../model/types.js';
import { code, keyword, plain, typeName, type Token } from '../tokens.js';
import { isDeclared } from './availability.js';
import { FIXED_ITEMS, ITEM_GENERICS, TYPE_PARAMETERS } from './exceptions.js';
import { rootObject } from './hierarchy.js';
import { namespaceAlias } from './names.js';

/** Where a type is being spelt. */
export interface Context {
  readonly scope: Scope;
  /** The type of a list's items, inside a declaration that is about them. */
  readonly item?: Token;
}

export const ITEM = typeName('Item');

/** `Gtk.Widget`, linked. */
export function reference(scope: Scope, entry: Entry): Token {
  return typeName(`${namespaceAlias(scope, entry.namespace)}.${entry.name}`, entry);
}

/** A declared type, by a name such as `Gtk.ListItem`. */
export function findQualified(scope: Scope, qualified: string): TypeEntry | undefined {
  const [namespace = '', name = ''] = qualified.split('.');
  const entry = findType(scope, { namespace, name });
  return entry && isDeclared(scope, entry) ? entry : undefined;
}

export const takesItem = memo2(
  (scope: Scope, entry: Entry): boolean =>
    ITEM_GENERICS.has(qualifiedName(entry)) && rootObject(scope) !== undefined,
);

/** The context of an entry's own members. */
export function contextOf(scope: Scope, entry: Entry): Context {
  return takesItem(scope, entry) ? { scope, item: ITEM } : { scope };
}

/** The context of an entry's `extends` clauses, and of the members that it inherits. */
export function heritageContextOf(scope: Scope, entry: Entry): Context {
  const fixed = FIXED_ITEMS.get(qualifiedName(entry));
  const item = fixed === undefined ? undefined : findQualified(scope, fixed);
  return item ? { scope, item: reference(scope, item) } : contextOf(scope, entry);
}

/** A type parameter that stands for any GObject. */
export function objectParameter(scope: Scope, name: Token): Token[] {
  const root = rootObject(scope);
  const object = root && reference(scope, root);
  return code`<${name} ${keyword('extends')} ${object} = ${object}>`;
}

/** The type parameters of an entry's declaration. */
export function typeParametersOf(scope: Scope, entry: Entry): Token[] {
  if (takesItem(scope, entry)) return objectParameter(scope, ITEM);
  const other = TYPE_PARAMETERS.get(qualifiedName(entry));
  return other === undefined ? [] : [plain(`<${other}>`)];
}

/** A use of an entry, or of an interface inside it, with the item type where it takes one. */
export function applied({ scope, item }: Context, entry: Entry, inner = ''): Token[] {
  const name = reference(scope, entry);
  return item && takesItem(scope, entry) ? code`${name}${inner}<${item}>` : code`${name}${inner}`;
}
