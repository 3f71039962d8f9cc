/** Which entries and members GJS lacks, and why. */
import { ancestorsOf } from '../../model/ancestry.js';
import { entriesNamed } from '../../model/contents.js';
import { isCompound, isType } from '../../model/entries.js';
import { findEntry, qualifiedName, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, Member, Namespace } from '../../model/types.js';
import { whyVariadic } from '../common/availability.js';
import { isReplaced } from './additions.js';
import { BROKEN_UNTIL, UNEXPORTED } from './exceptions.js';
import { isWord, runtimeName, startsWithDigit } from './names.js';
import { gjsHas } from './releases.js';

export const REPLACED = 'GJS replaces it with a version of its own, listed under what GJS adds.';
export const SAME_NAME = 'Another entry has the same name.';
export const ODD_NAME = 'TypeScript cannot declare this name.';

/** What keeps an item out of the typelib that GJS reads. */
export function whyNotCompiled(item: Entry | Member): string | undefined {
  if ('shadowedBy' in item) return `${item.shadowedBy} takes its place, under this name.`;
  if (item.notIntrospectable) return 'It is not introspectable.';
  if ('inline' in item || UNEXPORTED.has(item.symbol)) return 'The library does not export it.';
  return whyVariadic(item);
}

/** The entry that holds a name, where a file uses one twice. */
function holderOf(namespace: Namespace, name: string): Entry | undefined {
  const first = entriesNamed(namespace, name).find(
    (entry) =>
      entry.kind !== 'macro' &&
      entry.kind !== 'section' &&
      runtimeName(entry) === name &&
      !whyNotCompiled(entry),
  );
  const type = findEntry(namespace, name);
  return first && isType(type) ? type : first;
}

/** Why the generated typings have no declaration of an entry. Undefined if they have one. */
export const whyEntryAbsent = memo2((scope: Scope, entry: Entry): string | undefined => {
  if (entry.kind === 'macro') return 'It is a C macro.';
  if (entry.kind === 'section') return 'It is a section of the documentation.';
  const name = runtimeName(entry);
  if (isReplaced(scope, entry, name)) return REPLACED;
  const reason = whyNotCompiled(entry);
  if (reason) return reason;
  if (!(isWord(name) || startsWithDigit(name)) || name === '__name__' || name === '__version__')
    return ODD_NAME;
  const home = scope.visible.get(entry.namespace);
  if (home?.id === entry.namespaceId && holderOf(home, name) !== entry) {
    return SAME_NAME;
  }
  if (!isCompound(entry)) return undefined;
  if (entry.typeStructFor !== undefined) {
    return `GJS has no class structs. Their methods are static methods of ${entry.typeStructFor}.`;
  }
  return isParamSpecKind(scope, entry) ? 'GJS shows it as GObject.ParamSpec.' : undefined;
});

export function isDeclared(scope: Scope, entry: Entry): boolean {
  return whyEntryAbsent(scope, entry) === undefined;
}

export function isParamSpecKind(scope: Scope, entry: Entry): boolean {
  const root = entry.kind === 'class' ? ancestorsOf(scope, entry).at(-1) : undefined;
  return root !== undefined && qualifiedName(root) === 'GObject.ParamSpec';
}

/**
 * Whether GJS throws when a program merely names a type, as older releases do for a union without a
 * GType.
 */
export function isTypeOnly(scope: Scope, entry: Entry): boolean {
  if (entry.kind === 'union') return entry.getType === undefined && !gjsHas(scope, 'union-fields');
  const lastBroken = entry.kind === 'enum' ? BROKEN_UNTIL.get(entry.symbol) : undefined;
  const home = scope.visible.get(entry.namespace);
  const minor = lastBroken !== undefined && home && findEntry(home, 'MINOR_VERSION');
  return minor ? minor.kind === 'constant' && Number(minor.value) <= lastBroken : false;
}

/** `valac` writes constants that are arrays, and a typelib cannot hold their values. */
export function throwsWhenRead(item: Entry | Member): boolean {
  return item.kind === 'constant' && item.type.kind === 'array';
}
