/** Looks up the two kinds of name: C's (`GtkPopover:position`) and GIR's (`Gtk.Popover.popup`). */
import { findEntry, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import { findOwnSymbol, followMove } from '../../model/symbols.js';
import type { Entry, Namespace, Target } from '../../model/types.js';
import { kindsAfter, lookUpMember, type MemberKinds } from './members.js';

/** `GtkPopover::closed` is `['GtkPopover', '::', 'closed']`. A signal's detail is dropped. */
export function splitMember(name: string): [string, string, string] | undefined {
  const match = /^([^.:]*)(\.|::?)([^.:]+)(?:::[^.:]+)?$/.exec(name);
  return match ? [match[1] ?? '', match[2] ?? '', match[3] ?? ''] : undefined;
}

const prefixesOf = memo(({ identifierPrefixes, symbolPrefixes }: Namespace) => [
  ...identifierPrefixes,
  ...symbolPrefixes.flatMap((prefix) => [`${prefix}_`, `${prefix.toUpperCase()}_`]),
]);

/** Whether a C name bears a namespace's prefix. This needs none of its entries to be loaded. */
export function hasPrefixOf(namespace: Namespace, symbol: string): boolean {
  return prefixesOf(namespace).some(
    (prefix) =>
      symbol.startsWith(prefix) &&
      (prefix.endsWith('_') || /[A-Z_]/.test(symbol[prefix.length] ?? '')),
  );
}

function findPlainSymbol(scope: Scope, symbol: string): Target | undefined {
  for (const namespace of scope.visible.values()) {
    const isLikely =
      namespace === scope.namespace ||
      prefixesOf(namespace).length === 0 ||
      hasPrefixOf(namespace, symbol);
    const target = isLikely ? findOwnSymbol(namespace, symbol) : undefined;
    // A prose section may be called anything, such as `main`.
    if (target && target.entry.kind !== 'section') return followMove(scope, target);
  }
  return undefined;
}

export function findCName(scope: Scope, name: string): Target | undefined {
  const parts = splitMember(name);
  const exact = findPlainSymbol(scope, name);
  if (exact || !parts) return exact;
  const [type, separator, member] = parts;
  const owner = findPlainSymbol(scope, type);
  if (!owner || owner.member) return undefined;
  const kinds: MemberKinds =
    separator === '.' ? ['field', 'vfunc', 'method', 'property'] : kindsAfter(separator);
  return lookUpMember(scope, owner.entry, kinds, member);
}

/** The namespaces in which a GIR name may start, each with the rest of the name. */
export function readingsOf(scope: Scope, home: Namespace, name: string): [Namespace, string][] {
  const dot = name.indexOf('.');
  const named = dot > 0 ? scope.visible.get(name.slice(0, dot)) : undefined;
  const local: [Namespace, string] = [home, name];
  return named ? [[named, name.slice(dot + 1)], local] : [local];
}

function entryByCName(namespace: Namespace, symbol: string): Entry | undefined {
  const target = findOwnSymbol(namespace, symbol);
  return target?.member ? undefined : target?.entry;
}

/** `preferred` settles which member is meant where a method and a virtual function share a name. */
export function findGirName(
  scope: Scope,
  home: Namespace,
  name: string,
  preferred: MemberKinds = [],
): Target | undefined {
  for (const [namespace, rest] of readingsOf(scope, home, name)) {
    const [type, separator, member] = splitMember(rest) ?? [rest];
    // gi-docgen takes `GtkButton.new` for `Button.new`.
    const mayBeCName = member !== undefined && namespace === home;
    const entry = findEntry(namespace, type) ?? (mayBeCName ? entryByCName(home, type) : undefined);
    if (!entry) continue;
    if (separator === undefined || member === undefined) return followMove(scope, { entry });
    const target =
      (preferred.length > 0 ? lookUpMember(scope, entry, preferred, member) : undefined) ??
      lookUpMember(scope, entry, kindsAfter(separator), member);
    if (target) return followMove(scope, target);
  }
  return undefined;
}
