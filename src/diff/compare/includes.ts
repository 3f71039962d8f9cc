/** A library's includes change with it: GTK 4 comes with another GDK. */
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Namespace } from '../../model/types.js';
import { compareSides } from './scopes.js';
import type { Comparison, Versions } from '../comparison.js';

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

/** A comparison, and then one for each include that changes with it. */
export const withIncludes = memo((comparison: Comparison): readonly Comparison[] => [
  comparison,
  ...changedIncludes(comparison).map(({ old, new: current }) =>
    compareSides({
      old: scopeWithin(comparison.old, old),
      new: scopeWithin(comparison.new, current),
      notes: comparison.notes,
    }),
  ),
]);
