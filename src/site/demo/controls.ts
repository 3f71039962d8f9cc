import type { Subject } from '../../demos/catalogue.js';
import { ICON_NAMES } from '../../demos/theme/icons.js';
import { supertypesOf } from '../../model/ancestry.js';
import { findMember, isCompound, membersOf } from '../../model/entries.js';
import { findEntry, resolveType, type Scope } from '../../model/library.js';
import type { Compound, Property } from '../../model/types.js';

type Input =
  | { readonly kind: 'checkbox' | 'text' }
  | { readonly kind: 'select'; readonly options: readonly string[] };

/** A form field for one property of a widget in a demo. */
export type Control = Input & { readonly property: string };

function inputFor(scope: Scope, { name, type }: Property): Input | undefined {
  const entry = resolveType(scope, type);
  if (entry?.kind === 'enum') {
    return {
      kind: 'select',
      options: membersOf(entry, 'member').map((member) => member.nick ?? member.name),
    };
  }
  if (type.kind !== 'scalar') return undefined;
  if (type.name === 'gboolean') return { kind: 'checkbox' };
  if (type.name !== 'utf8') return undefined;
  return name === 'icon-name' ? { kind: 'select', options: ICON_NAMES } : { kind: 'text' };
}

function controlFor(scope: Scope, type: Compound, property: string): Control | undefined {
  for (const entry of [type, ...supertypesOf(scope, type)]) {
    const member = findMember(entry, 'property', property);
    const input = member?.writable && inputFor(scope, member);
    if (input) return { ...input, property };
  }
  return undefined;
}

/** The model says what kind of field each property gets. One that this GTK lacks gets none. */
export function controlsFor(scope: Scope, { type, properties }: Subject): Control[] {
  const entry = findEntry(scope.namespace, type);
  return isCompound(entry)
    ? properties.flatMap((name) => controlFor(scope, entry, name) ?? [])
    : [];
}
