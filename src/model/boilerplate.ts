/** What GObject's conventions put into every header, and no reader looks for. */
import { isCompound, isType } from './entries.js';
import { memo } from './memo.js';
import type { Entry, Namespace } from './types.js';

const squashed = (name: string): string => name.replaceAll('_', '').toLowerCase();

const typeSymbols = memo(
  ({ entries }: Namespace) => new Set(entries.filter(isType).map(({ symbol }) => squashed(symbol))),
);

/**
 * Whether an entry is a cast or check macro, such as `GTK_IS_BUTTON`. Newer headers make these
 * inline functions, which GIR leaves out.
 */
export function isCastMacro(namespace: Namespace, { kind, symbol }: Entry): boolean {
  if (kind !== 'macro' || symbol !== symbol.toUpperCase()) return false;
  const type = symbol.replace('_IS_', '_').replace(/(_GET)?_(CLASS|IFACE|INTERFACE)$/, '');
  return typeSymbols(namespace).has(squashed(type));
}

/**
 * Whether a type is private: `GtkButtonPrivate`, or a leaked one such as
 * `_GtkMountOperationHandler`.
 */
export function isPrivateType(entry: Entry): boolean {
  if (!isCompound(entry)) return false;
  if (entry.name.startsWith('_') && !entry.doc) return true;
  const isEmptyStruct = entry.kind === 'record' && entry.members.length === 0 && !entry.gtypeName;
  return isEmptyStruct && /.Priv(?:ate)?$/.test(entry.name);
}
