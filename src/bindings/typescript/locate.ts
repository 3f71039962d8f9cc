/** Where a symbol is found in the typings. */
import { isCompound } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import type { Entry, Member, Target } from '../../model/types.js';
import { whyEntryAbsent } from './availability.js';
import { runtimeName } from './names.js';
import { memberTableOf, type Side } from './member-table.js';

export type Location =
  | { readonly found: true; readonly owner: Entry; readonly side?: Side; readonly name: string }
  | { readonly found: false; readonly owner: Entry; readonly reason: string };

const SIDES = ['instance', 'static', 'signal'] as const;

/** The methods of a class struct are found on the class. */
function ownerOf(scope: Scope, entry: Entry, member: Member | undefined): Entry {
  if (!isCompound(entry) || entry.typeStructFor === undefined) return entry;
  if (member?.kind !== 'method' && member?.kind !== 'function') return entry;
  return findType(scope, { namespace: entry.namespace, name: entry.typeStructFor }) ?? entry;
}

export function locate(scope: Scope, { entry, member }: Target): Location {
  const owner = ownerOf(scope, entry, member);
  const reason = whyEntryAbsent(scope, owner);
  if (reason) return { found: false, owner, reason };
  const name = runtimeName(member ?? entry);
  if (!member) return { found: true, owner, name };
  const slots = memberTableOf(scope, owner);
  const side = SIDES.find((each) => slots[each].get(name)?.member === member);
  if (side) return { found: true, owner, side, name };
  return { found: false, owner, reason: slots.absent.get(member) ?? 'GJS does not offer it.' };
}
