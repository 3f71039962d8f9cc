/**
 * Whether a C name that no loaded file holds is a mistake. A GIR file lacks most macros, variables
 * and code for other platforms, so for some names their absence proves nothing.
 */
import { distance } from 'fastest-levenshtein';
import { isEnumeration } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Namespace } from '../../model/types.js';
import type { Reference } from '../tree.js';
import { findCName, hasPrefixOf, splitMember } from './names.js';

/** The macros that every library has, and the values that end an enumeration in private. */
const USUAL_MACRO = /^[A-Z]+_(?:[A-Z\d_]*_)?(?:TYPE_|VERSION|ERROR$|LAST$|M(?:AX|IN)[A-Z\d]+$)/;

/** Whether a file only declares the types that other libraries use, as cairo's does. */
const isStub = memo(({ subset, entries }: Namespace) => subset ?? !entries.some(({ doc }) => doc));

/** `GTK_POS_` for `GTK_POS_TOP`: what stands before the name of each value. */
const valuePrefixes = memo(({ entries }: Namespace) => {
  const prefixes = entries
    .filter(isEnumeration)
    .flatMap(({ members }) => members.filter(({ kind }) => kind === 'member').slice(0, 1))
    .map(({ symbol, name }) => symbol.slice(0, -name.length));
  return [...new Set(prefixes)].filter((prefix) => /_.+_$/.test(prefix));
});

/**
 * Whether a namespace has a one-letter prefix, such as `G`, which it shares with libraries that may
 * not be loaded.
 */
const sharesPrefix = ({ identifierPrefixes }: Namespace): boolean =>
  identifierPrefixes.some(({ length }) => length === 1);

/**
 * Whether an unresolved C name is a mistake. `near` gives the existing names that are most like it.
 */
export function isMistake(
  { name, text }: Reference,
  scope: Scope,
  home: Namespace,
  near: () => readonly string[],
): boolean {
  const owners = [...scope.visible.values()]
    .filter((each) => hasPrefixOf(each, name))
    .filter((each) => each === home || !isStub(each));
  if (owners.length === 0 || USUAL_MACRO.test(name)) return false;
  const [type] = splitMember(name) ?? [];
  if (type !== undefined && findCName(scope, type)) return true;
  const isSlip = (): boolean => near().some((each) => distance(each, name) <= 2);
  if (!/[a-z]/.test(name)) {
    const isValue = (prefix: string): boolean =>
      name.startsWith(prefix) && !name.includes('_', prefix.length);
    return isSlip() || owners.flatMap(valuePrefixes).some(isValue);
  }
  const isVariable = /^[a-z]/.test(name) && !text.endsWith('()');
  return isVariable || owners.some(sharesPrefix) ? isSlip() : true;
}
