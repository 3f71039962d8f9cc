import { isCallable, itemOf } from '../../model/entries.js';
import type { Library, Scope } from '../../model/library.js';
import type { Entry, Namespace, Signature, Target } from '../../model/types.js';

/** Where a comment stands, which gives its names their meaning. */
export interface Context {
  readonly scope: Scope;
  /** The entry that the comment documents, or whose member it documents. */
  readonly owner?: Entry;
  readonly callable?: Signature;
  /** Lets a comment mention the namespaces that include its own, as GDK's mention GTK. */
  readonly library?: Library;
  /** Other scopes to try, in order, for a text such as a guide that is about several. */
  readonly fallbacks?: readonly Scope[];
}

export interface SymbolMention {
  readonly kind: 'symbol';
  readonly target: Target;
  /** A scope from which the target is visible: the comment's own, where that will do. */
  readonly scope: Scope;
}

export type Literal = 'NULL' | 'TRUE' | 'FALSE';

/** What a reference turned out to mean. Each language spells it in its own way. */
export type Mention =
  | SymbolMention
  | { readonly kind: 'literal'; readonly name: Literal }
  | { readonly kind: 'parameter'; readonly name: string };

export function contextOf(scope: Scope, target: Target, library?: Library): Context {
  const item = itemOf(target);
  return { scope, owner: target.entry, callable: isCallable(item) ? item : undefined, library };
}

/** The namespace in which the comment was written. An inherited member's is not the scope's. */
export function homeOf({ scope, owner }: Context): Namespace {
  return (owner && scope.visible.get(owner.namespace)) ?? scope.namespace;
}

/** The part of a language binding that prose needs. */
export interface Spelling {
  readonly literals: Readonly<Record<Literal, string>>;
  mention(scope: Scope, target: Target): string | undefined;
  parameterName(name: string): string;
}

/** A mention's text in a language, or in C where there is no language or it lacks the symbol. */
export function spellMention(mention: Mention, spelling?: Spelling): string {
  if (mention.kind === 'literal') return spelling?.literals[mention.name] ?? mention.name;
  if (mention.kind === 'parameter') return spelling?.parameterName(mention.name) ?? mention.name;
  const item = itemOf(mention.target);
  const isCalled = ['function', 'method', 'constructor'].includes(item.kind);
  return spelling?.mention(mention.scope, mention.target) ?? item.symbol + (isCalled ? '()' : '');
}
