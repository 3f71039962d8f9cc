import { findMember } from '../../model/entries.js';
import { scopeOf, type Library, type Scope } from '../../model/library.js';
import { memo2, memoByName } from '../../model/memo.js';
import type { Namespace, Target } from '../../model/types.js';
import type { Reference } from '../tree.js';
import { homeOf, type Context, type Mention, type SymbolMention } from './context.js';
import { kindsAfter, lookUpMember, type MemberKinds } from './members.js';
import { findCName, findGirName, splitMember } from './names.js';

export interface Resolved {
  readonly mention: Mention;
  /** What follows the name in the same word: the `s` of `#GtkWidgets`. */
  readonly suffix?: string;
}

const LITERALS = new Map<string, Resolved>(
  (['NULL', 'TRUE', 'FALSE'] as const).map((name) => [
    name,
    { mention: { kind: 'literal', name } },
  ]),
);

const PREFERRED = new Map<string | undefined, MemberKinds>([
  ['vfunc', ['vfunc']],
  ['property', ['property']],
  ['signal', ['signal']],
]);

/** The scopes that are built on a namespace, newest version first. */
const dependentsOf = memo2((library: Library, namespace: Namespace) =>
  library.namespaces
    .toReversed()
    .map(({ id }) => scopeOf(library, id))
    .filter((scope) => scope.namespace !== namespace)
    .filter((scope) => scope.visible.get(namespace.name) === namespace),
);

/** Searches the comment's scope, its fallbacks, and then those that are built on its namespace. */
export function search(
  context: Context,
  find: (scope: Scope, home: Namespace) => Target | undefined,
): SymbolMention | undefined {
  const { library, fallbacks = [] } = context;
  const home = homeOf(context);
  const target = find(context.scope, home);
  if (target) return { kind: 'symbol', target, scope: context.scope };
  for (const scope of fallbacks) {
    const other = find(scope, scope.namespace);
    if (other) return { kind: 'symbol', target: other, scope };
  }
  for (const scope of library ? dependentsOf(library, home) : []) {
    const further = find(scope, home);
    if (further) return { kind: 'symbol', target: further, scope };
  }
  return undefined;
}

const knownCName = memoByName(findCName);

function cName(context: Context, name: string): SymbolMention | undefined {
  return search(context, (scope) => knownCName(scope, name));
}

function cNameOrPlural(context: Context, name: string): Resolved | undefined {
  const mention = cName(context, name);
  if (mention) return { mention };
  for (const suffix of ['s', 'es']) {
    if (!name.endsWith(suffix) || !/^[A-Z]\w+$/.test(name)) continue;
    const singular = cName(context, name.slice(0, -suffix.length));
    if (singular) return { mention: singular, suffix };
  }
  return undefined;
}

function ownMember({ scope, owner }: Context, name: string): Resolved | undefined {
  const [, separator = '', member = ''] = splitMember(name) ?? [];
  const target = owner && lookUpMember(scope, owner, kindsAfter(separator), member);
  return target && { mention: { kind: 'symbol', target, scope } };
}

function parameter({ callable }: Context, name: string): Resolved | undefined {
  const isParameter =
    callable?.instance?.name === name || callable?.parameters.some((each) => each.name === name);
  return isParameter ? { mention: { kind: 'parameter', name } } : undefined;
}

function field({ scope, owner, callable }: Context, name: string): Resolved | undefined {
  const member = owner?.kind === 'record' && !callable && findMember(owner, 'field', name);
  return member
    ? { mention: { kind: 'symbol', target: { entry: owner, member }, scope } }
    : undefined;
}

function link(context: Context, { name, linkKind }: Reference): Resolved | undefined {
  const byGirName = (scope: Scope, home: Namespace): Target | undefined =>
    findGirName(scope, home, name, PREFERRED.get(linkKind));
  const mention =
    (linkKind === 'id' ? undefined : search(context, byGirName)) ?? cName(context, name);
  return mention && { mention };
}

/** A name without a sigil is a mention only if it can't be an ordinary word or a library's name. */
function unmarked(context: Context, { name, form }: Reference): Resolved | undefined {
  if (!/.[A-Z_]/.test(name)) return undefined;
  if (form === 'word' && context.scope.visible.has(name)) return undefined;
  return cNameOrPlural(context, name);
}

/** What a reference means, or undefined if it names nothing that is loaded. */
export function resolveReference(reference: Reference, context: Context): Resolved | undefined {
  const { form, name, text } = reference;
  if (form === 'link') return link(context, reference);
  const literal = LITERALS.get(name);
  if (literal) return literal;
  if (name.startsWith(':')) return ownMember(context, name);
  const named = parameter(context, name);
  if (form === 'symbol') return cNameOrPlural(context, name) ?? (text === name ? named : undefined);
  if (form !== 'parameter') return named && text === name ? named : unmarked(context, reference);
  // `@` also marks fields and enum members, and stands by mistake before types and constants.
  return named ?? (/^[A-Z]/.test(name) ? cNameOrPlural(context, name) : field(context, name));
}
