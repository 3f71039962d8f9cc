/** The pages that gi-docgen writes, and their file names. */
import { isCompound, isEnumeration } from '../../model/entries.js';
import { findEntry, type Scope } from '../../model/library.js';
import { followMove } from '../../model/symbols.js';
import type { Entry, Member, Namespace, Target } from '../../model/types.js';

const ENTRY_KINDS: Record<Entry['kind'], string | undefined> = {
  alias: 'alias',
  callback: 'callback',
  class: 'class',
  constant: 'const',
  enum: 'enum',
  flags: 'flags',
  function: 'func',
  interface: 'iface',
  macro: 'func',
  record: 'struct',
  section: undefined,
  union: 'union',
};

const MEMBER_KINDS = new Map<Member['kind'], string>([
  ['constructor', 'ctor'],
  ['function', 'type_func'],
  ['method', 'method'],
  ['property', 'property'],
  ['signal', 'signal'],
  ['vfunc', 'vfunc'],
]);

const ALL_KINDS = [
  ...Object.values(ENTRY_KINDS),
  ...MEMBER_KINDS.values(),
  'error',
  'class_method',
];

/** Whether a file name has the form of a symbol's page. */
export function isSymbolFile(name: string): boolean {
  return /^\w+\..+\.html$/.test(name) && ALL_KINDS.includes(name.slice(0, name.indexOf('.')));
}

/** The word that an entry's file name starts with. */
export function docgenKind(entry: Entry): string | undefined {
  return 'errorDomain' in entry ? 'error' : ENTRY_KINDS[entry.kind];
}

/**
 * Whether gi-docgen drops a macro as a cast. It goes by the name alone, and so also drops real
 * macros such as `G_IS_DIR_SEPARATOR`.
 */
function isTakenForCast(namespace: Namespace, name: string): boolean {
  const words = name.split('_');
  if (words.includes('IS') || words.includes('GET')) return true;
  const capitalised = (word: string): string =>
    word.length > 2 ? word.charAt(0).toUpperCase() + word.slice(1).toLowerCase() : word;
  const type = findEntry(namespace, words.map(capitalised).join(''));
  return name !== name.toLowerCase() && isCompound(type) && type.kind !== 'union';
}

/** gi-docgen doesn't take a `<glib:boxed>` element for a type. */
function isBoxedElement(entry: Entry): boolean {
  return entry.kind === 'record' && entry.cType === undefined && entry.gtypeName !== undefined;
}

/** A function keeps its page unless it moved into a type that gi-docgen knows. */
function hasMoved(namespace: Namespace, movedTo = ''): boolean {
  const [name = '', member] = movedTo.split('.');
  const owner = member === undefined ? undefined : findEntry(namespace, name);
  return owner !== undefined && !isBoxedElement(owner);
}

function hasPage({ namespace }: Scope, entry: Entry): boolean {
  if (entry.kind === 'macro') return !isTakenForCast(namespace, entry.name);
  if (entry.kind === 'function') return !hasMoved(namespace, entry.movedTo);
  if (entry.kind !== 'record') return entry.kind !== 'section';
  const isPrivate = entry.name.includes('Private') && entry.disguised;
  return entry.typeStructFor === undefined && !isPrivate && !isBoxedElement(entry);
}

/** The class or interface that an entry is the struct of. */
export function structOwner({ namespace }: Scope, entry: Entry): Entry | undefined {
  const name = isCompound(entry) ? entry.typeStructFor : undefined;
  return name === undefined ? undefined : findEntry(namespace, name);
}

/** The parts of the name of a target's own page, if it has one: `['method', 'Cart', 'empty']`. */
export function docgenName(scope: Scope, { entry, member }: Target): string[] | undefined {
  const owner = structOwner(scope, entry);
  if (owner && member?.kind === 'method') return ['class_method', owner.name, member.name];
  if (!hasPage(scope, entry)) return undefined;
  if (!member) return [docgenKind(entry) ?? '', entry.name];
  // Child and style properties are not in the GIR file.
  const kind = 'role' in member ? undefined : MEMBER_KINDS.get(member.kind);
  const isLeftOut = isEnumeration(entry)
    ? member.kind !== 'function'
    : entry.kind === 'interface' && member.kind === 'constructor';
  return kind && !isLeftOut ? [kind, entry.name, member.name] : undefined;
}

/** Where gi-docgen shows a target: on its own page, on its type's, or nowhere. */
export function docgenAddress(scope: Scope, original: Target): string | undefined {
  const addressOf = (target: Target, anchor = ''): string | undefined => {
    const name = docgenName(scope, target);
    return name && `${name.map(encodeURIComponent).join('.')}.html${anchor}`;
  };
  const { entry, member } = followMove(scope, original);
  const anchor = member?.kind === 'member' ? `#${encodeURIComponent(member.name)}` : '';
  return (
    addressOf({ entry, member }) ??
    addressOf({ entry: structOwner(scope, entry) ?? entry }, anchor) ??
    addressOf(original)
  );
}
