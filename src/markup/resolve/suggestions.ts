/** What a reference that leads nowhere probably meant. */
import { supertypesOf } from '../../model/ancestry.js';
import { allMembers, isCompound } from '../../model/entries.js';
import { findEntry, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import { suggest } from '../../model/suggest.js';
import { symbolsOf } from '../../model/symbols.js';
import type { Entry, Namespace } from '../../model/types.js';
import { findCName, hasPrefixOf, readingsOf, splitMember } from './names.js';

/** How many names on each side of a word are compared with it. */
const REACH = 60;

const reversed = (word: string): string => [...word].reverse().join('');

function around(sorted: readonly string[], word: string): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? '') < word) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - REACH), low + REACH);
}

/** A typo leaves either the start or the end of a name intact, so no search need see all names. */
function neighbourhood(names: readonly string[]): (word: string) => string[] {
  const [forwards, backwards] = [names.toSorted(), names.map(reversed).sort()];
  return (word) => [...around(forwards, word), ...around(backwards, reversed(word)).map(reversed)];
}

const symbolsNear = memo((namespace: Namespace) => neighbourhood([...symbolsOf(namespace).keys()]));
const entriesNear = memo(({ entries }: Namespace) =>
  neighbourhood(entries.map(({ name }) => name)),
);
const membersNear = memo((entry: Entry) =>
  neighbourhood(allMembers(entry).map(({ name }) => name)),
);

function suggestMembers(scope: Scope, entry: Entry, member: string): string[] {
  const types = [entry, ...(isCompound(entry) ? supertypesOf(scope, entry) : [])];
  return suggest(
    member,
    types.flatMap((type) => membersNear(type)(member)),
  );
}

export function suggestCNames(scope: Scope, name: string): string[] {
  const [type, separator = '', member = ''] = splitMember(name) ?? [name];
  const owner = member ? findCName(scope, type) : undefined;
  if (owner) {
    return suggestMembers(scope, owner.entry, member).map((near) => type + separator + near);
  }
  const candidates = [...scope.visible.values()]
    .filter((namespace) => namespace === scope.namespace || hasPrefixOf(namespace, type))
    .flatMap((namespace) => symbolsNear(namespace)(type));
  return suggest(type, candidates).map((near) => near + separator + member);
}

export function suggestGirNames(scope: Scope, home: Namespace, name: string): string[] {
  const [namespace, rest] = readingsOf(scope, home, name)[0] ?? [home, name];
  const prefix = name.slice(0, name.length - rest.length);
  const [type, separator = '', member = ''] = splitMember(rest) ?? [rest];
  const entry = findEntry(namespace, type);
  if (entry) {
    return suggestMembers(scope, entry, member).map((near) => prefix + type + separator + near);
  }
  const types = suggest(type, entriesNear(namespace)(type));
  if (types.length > 0) return types.map((near) => prefix + near + separator + member);
  const [first = ''] = name.split('.');
  if (prefix || first === name) return [];
  return suggest(first, scope.visible.keys()).map((near) => near + name.slice(first.length));
}
