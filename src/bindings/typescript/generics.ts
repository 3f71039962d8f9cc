/** The type parameters of list models, of what works on their items, and of actors. */
import { isCompound } from '../../model/entries.js';
import { findType, qualifiedName, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, TypeEntry } from '../../model/types.js';
import { code, joined, keyword, plain, typeName, type Token } from '../tokens.js';
import { isDeclared } from './availability.js';
import { FIXED_ITEMS, ITEM_GENERICS, PART_GENERICS, TYPE_PARAMETERS } from './exceptions.js';
import { lineageOf, rootObject } from './hierarchy.js';
import { namespaceAlias, typeKey } from './names.js';

/** Where a type is being spelt. */
export interface Context {
  readonly scope: Scope;
  /** The type of a list's items, inside a declaration that is about them. */
  readonly item?: Token;
  /** The signature of the variant that a method returns, and of a variant type that it takes. */
  readonly signature?: Token;
  /** The properties that have a type parameter as their type, by name. */
  readonly parts?: ReadonlyMap<string, Token>;
}

export const ITEM = typeName('Item');

/** A type's qualified name, such as `Gtk.Widget`, as a token that links to the type. */
export function reference(scope: Scope, entry: Entry): Token {
  return typeName(`${namespaceAlias(scope, entry.namespace)}.${typeKey(entry.name)}`, entry);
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

/**
 * Whether a list model only passes `Item` on to `Gio.ListModel`, with no use of it in its members.
 */
const passesItem = memo2(
  (scope: Scope, entry: Entry): boolean =>
    isCompound(entry) &&
    !takesItem(scope, entry) &&
    [...lineageOf(scope, entry)].some((base) => qualifiedName(base) === 'Gio.ListModel'),
);

const partsOf = memo2((scope: Scope, entry: Entry) =>
  (PART_GENERICS.get(qualifiedName(entry)) ?? []).flatMap(({ parameter, property, bound }) => {
    const type = findQualified(scope, bound);
    return type ? { name: typeName(parameter), property, bound: reference(scope, type) } : [];
  }),
);

/** The context of an entry's own members. */
export function typeContextOf(scope: Scope, entry: Entry): Context {
  if (takesItem(scope, entry)) return { scope, item: ITEM };
  const parts = partsOf(scope, entry).map(({ property, name }) => [property, name] as const);
  return parts.length > 0 ? { scope, parts: new Map(parts) } : { scope };
}

/** The context of the members that an entry inherits. */
export function heritageContextOf(scope: Scope, entry: Entry): Context {
  return passesItem(scope, entry) ? { scope, item: ITEM } : typeContextOf(scope, entry);
}

/** A type parameter that stands for any GObject. */
export function objectParameter(scope: Scope, name: Token, fallback?: Token): Token[] {
  const root = rootObject(scope);
  const object = root && reference(scope, root);
  return code`<${name} ${keyword('extends')} ${object} = ${fallback ?? object}>`;
}

function usualItemOf(scope: Scope, entry: Entry): Token | undefined {
  const types = [entry, ...(isCompound(entry) ? lineageOf(scope, entry) : [])];
  const [name] = types.flatMap((type) => FIXED_ITEMS.get(qualifiedName(type)) ?? []);
  const item = name === undefined ? undefined : findQualified(scope, name);
  return item && reference(scope, item);
}

/** The type parameters of an entry's declaration. */
export function typeParametersOf(scope: Scope, entry: Entry): Token[] {
  if (heritageContextOf(scope, entry).item) {
    return objectParameter(scope, ITEM, usualItemOf(scope, entry));
  }
  const parts = partsOf(scope, entry).map(
    ({ name, bound }) => code`${name} ${keyword('extends')} ${bound} = ${bound}`,
  );
  if (parts.length > 0) return code`<${joined(parts)}>`;
  const other = TYPE_PARAMETERS.get(qualifiedName(entry));
  return other === undefined ? [] : [plain(`<${other}>`)];
}

/** A use of an entry, or of an interface inside it, with the item type where it takes one. */
export function applied({ scope, item }: Context, entry: Entry, inner = ''): Token[] {
  const name = reference(scope, entry);
  return item && takesItem(scope, entry) ? code`${name}${inner}<${item}>` : code`${name}${inner}`;
}

/**
 * A reference to `type` or one of its bases from inside `type`'s declaration, with the type
 * parameters that both have.
 */
export function appliedIn(scope: Scope, type: Entry, entry: Entry, inner = ''): Token[] {
  const namesOf = (each: Entry): Token[] =>
    heritageContextOf(scope, each).item ? [ITEM] : partsOf(scope, each).map(({ name }) => name);
  const own = namesOf(type).map(({ text }) => text);
  const shared = namesOf(entry).filter(({ text }) => own.includes(text));
  return code`${reference(scope, entry)}${inner}${shared.length > 0 && code`<${joined(shared)}>`}`;
}
