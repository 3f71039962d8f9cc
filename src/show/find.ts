/** From what the user typed to the symbols that it names. */
import type { Binding } from '../bindings/binding.js';
import { snakeCase } from '../bindings/casing.js';
import { findCName, findGirName, suggestCNames, suggestGirNames } from '../markup/index.js';
import { GirdocError } from '../model/diagnostics.js';
import { isCompound, itemOf, targetsOf } from '../model/entries.js';
import { findExtraProperty } from '../model/extra-properties.js';
import type { Scope } from '../model/library.js';
import { suggest } from '../model/suggest.js';
import { symbolsOf } from '../model/symbols.js';
import type { Namespace, Target } from '../model/types.js';

const MOST_SUGGESTIONS = 4;

/** Each C symbol of a namespace once, in the file's order. */
export function allSymbols(namespace: Namespace): Target[] {
  const symbols = symbolsOf(namespace);
  return targetsOf(namespace).filter((target) => {
    const item = itemOf(target);
    const meant = symbols.get(item.symbol);
    return item.kind !== 'section' && meant !== undefined && itemOf(meant) === item;
  });
}

/** `Popover.setOffset`, as several bindings spell it, is `Popover.set_offset`. */
function inSnakeCase(name: string): string {
  return name.replace(/(?<=^|[.:])[a-z]\w*$/, (last) =>
    last.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
  );
}

/** Finds a child or style property, own or inherited, by a name such as `Box:child:expand`. */
function findExtra(scope: Scope, name: string): Target | undefined {
  const [, owner, role, property = ''] = /^([\w.]+):(child|style):([\w-]+)$/.exec(name) ?? [];
  const type = owner === undefined ? undefined : findIn(scope, owner)?.entry;
  if (!isCompound(type)) return undefined;
  return findExtraProperty(scope, type, role === 'child' ? role : 'style', property);
}

function findIn(scope: Scope, name: string): Target | undefined {
  const { namespace } = scope;
  const virtual = name.replace(/\.vfunc_/, '.');
  return (
    findGirName(scope, namespace, name) ??
    findCName(scope, name) ??
    findExtra(scope, name) ??
    findGirName(scope, namespace, inSnakeCase(name)) ??
    (virtual === name ? undefined : findGirName(scope, namespace, virtual, ['vfunc']))
  );
}

/** Finds a symbol by a binding's name for it, such as `popoverSetOffset`, by trying them all. */
function findSpelt(scope: Scope, binding: Binding, name: string): Target | undefined {
  const wanted = [name, `${scope.namespace.name}.${name}`].flatMap((each) => [each, `${each}()`]);
  return allSymbols(scope.namespace).find((target) =>
    wanted.includes(binding.mention(scope, target) ?? itemOf(target).symbol),
  );
}

/** The members, of any type, that a bare name such as `set_offset` could mean. */
function membersCalled({ namespace }: Scope, name: string): string[] {
  const wanted = snakeCase(inSnakeCase(name));
  return targetsOf(namespace).flatMap(({ entry, member }) =>
    member && snakeCase(member.name) === wanted ? [`${entry.name}.${member.name}`] : [],
  );
}

function suggestionsIn(scope: Scope, name: string): string[] {
  const near = [...suggestGirNames(scope, scope.namespace, name), ...suggestCNames(scope, name)];
  const inIncludes = [...scope.visible.values()].flatMap((included) =>
    findGirName(scope, included, name) ? [`${included.name}.${name}`] : [],
  );
  const exact = [...inIncludes, ...membersCalled(scope, name)];
  return exact.length > 0 ? exact : near.length > 1 ? suggest(name, near) : near;
}

/**
 * What a name means in each of the scopes that has it.
 * @throws GirdocError if none has.
 */
export function findSymbols(scopes: readonly Scope[], binding: Binding, typed: string): Target[] {
  const name = typed.trim().replace(/\(\)$/, '');
  const found = scopes.flatMap(
    (scope) => findIn(scope, name) ?? findSpelt(scope, binding, name) ?? [],
  );
  if (found.length > 0) return [...new Map(found.map((each) => [itemOf(each), each])).values()];

  const ids = scopes.map(({ namespace }) => namespace.id);
  const near = [...new Set(scopes.flatMap((scope) => suggestionsIn(scope, name)))];
  const isSubset = scopes.some(({ namespace }) => namespace.subset);
  const hints = [
    near.length > 0
      ? `Did you mean ${near.slice(0, MOST_SUGGESTIONS).join(' or ')}?`
      : `\`girdoc show ${ids[0]}\` lists its types and functions.`,
    ...(isSubset ? ['The file holds only a subset of the library.'] : []),
  ];
  throw new GirdocError({
    code: 'unknown-symbol',
    message: `${ids.join(', ')} ${ids.length > 1 ? 'have' : 'has'} no symbol "${typed}"`,
    hint: hints.join(' '),
  });
}
