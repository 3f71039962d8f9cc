import { entriesDefining } from './contents.js';
import { extraPropertiesOf, findMember, isCompound, itemOf, targetsOf } from './entries.js';
import { findEntry, type Scope } from './library.js';
import { memo, memoByName } from './memo.js';
import type { Entry, Namespace, Target } from './types.js';

/** Where two items share a symbol, the higher rank is the one that readers mean. */
function rank(target: Target): number {
  const item = itemOf(target);
  if (item.kind === 'section') return 0;
  if (item.kind === 'macro' || item.kind === 'field' || 'movedTo' in item) return 1;
  return 2;
}

function symbolsIn(entries: readonly Entry[]): ReadonlyMap<string, Target> {
  const symbols = new Map<string, Target>();
  for (const target of targetsOf({ entries })) {
    const { symbol } = itemOf(target);
    const earlier = symbols.get(symbol);
    if (!earlier || rank(target) > rank(earlier)) symbols.set(symbol, target);
  }
  for (const entry of entries) {
    const gtypeName = 'gtypeName' in entry ? entry.gtypeName : undefined;
    if (gtypeName && !symbols.has(gtypeName)) symbols.set(gtypeName, { entry });
    for (const member of extraPropertiesOf(entry)) symbols.set(member.symbol, { entry, member });
  }
  return symbols;
}

/** A namespace's targets by C spelling. A GType name that differs from the C name is a key too. */
export const symbolsOf = memo((namespace: Namespace) => symbolsIn(namespace.entries));

const symbolsOfEntry = memo((entry: Entry) => symbolsIn([entry]));

/** Gives what `symbolsOf` has for one spelling, and reads only the entries that define it. */
export const findOwnSymbol = memoByName((namespace: Namespace, symbol): Target | undefined => {
  const entries = entriesDefining(namespace, symbol);
  const [only] = entries;
  return (only && entries.length === 1 ? symbolsOfEntry(only) : symbolsIn(entries)).get(symbol);
});

/** Looks a C spelling up in a namespace and then in its includes. */
export function findSymbol(scope: Scope, symbol: string): Target | undefined {
  for (const namespace of scope.visible.values()) {
    const target = findOwnSymbol(namespace, symbol);
    if (target) return target;
  }
  return undefined;
}

/** The item that `moved-to` leads to, or the target itself. */
export function followMove(scope: Scope, target: Target): Target {
  const item = itemOf(target);
  const home = scope.visible.get(target.entry.namespace);
  if (!home || !('movedTo' in item) || item.movedTo === undefined) return target;
  const [owner = '', name] = item.movedTo.split('.');
  const entry = findEntry(home, owner);
  if (!entry) return target;
  if (name === undefined) return isCompound(entry) ? target : { entry };
  const member =
    findMember(entry, 'function', name) ??
    findMember(entry, 'method', name) ??
    findMember(entry, 'constructor', name);
  return member ? { entry, member } : target;
}
