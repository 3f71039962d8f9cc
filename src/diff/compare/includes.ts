/** A library's includes change with it: GTK 4 comes with another GDK. */
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Namespace } from '../../model/types.js';
import type { Sides, Versions } from '../comparison.js';

/** The includes that both sides have, in another version or as of another release. */
export function changedIncludes(versions: Versions): { old: Namespace; new: Namespace }[] {
  return [...versions.old.visible.values()].flatMap((old) => {
    const current = versions.new.visible.get(old.name);
    if (!current || old === versions.old.namespace) return [];
    return old.id === current.id && old.asOf === current.asOf ? [] : { old, new: current };
  });
}

/**
 * The scope of an include. It still sees the other namespaces, so that a note on GDK can mention
 * GTK.
 */
function scopeWithin({ visible }: Scope, namespace: Namespace): Scope {
  return { namespace, visible: new Map([[namespace.name, namespace], ...visible]) };
}

/** Two versions, and then the two versions of each include that changes with them. */
export const withIncludes = memo((sides: Sides): readonly Sides[] => [
  sides,
  ...changedIncludes(sides).map(({ old, new: current }) => ({
    old: scopeWithin(sides.old, old),
    new: scopeWithin(sides.new, current),
    notes: sides.notes,
  })),
]);
