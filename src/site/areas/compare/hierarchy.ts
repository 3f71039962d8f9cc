/** A type's ancestors and interfaces in one version, marked where the other version lacks them. */
import { isComplete } from '../../../diff/compare/api.js';
import { supertypeNames } from '../../../diff/compare/hierarchies.js';
import { typeKey } from '../../../diff/compare/types.js';
import { ancestorsOf, interfacesOf, supertypesOf } from '../../../model/ancestry.js';
import { isCompound } from '../../../model/entries.js';
import type { Scope } from '../../../model/library.js';
import type { Entry } from '../../../model/types.js';
import { symbolLink } from '../../html/code.js';
import type { Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';

export interface Version {
  readonly scope: Scope;
  readonly entry?: Entry;
}

export interface Node {
  readonly link: Html;
  readonly isOnlyHere: boolean;
}

export interface Hierarchy {
  /** From the root down to the type itself. */
  readonly chain: readonly Node[];
  readonly relation: 'Implements' | 'Requires';
  readonly interfaces: readonly Node[];
}

export function hierarchyOf(
  page: Page,
  { scope, entry }: Version,
  other: Version,
): Hierarchy | undefined {
  if (!isCompound(entry) || (entry.kind !== 'class' && entry.kind !== 'interface'))
    return undefined;
  const counterpart = isCompound(other.entry) ? other.entry : undefined;
  const isOnlyHere = (each: Entry) => {
    if (!counterpart || each === entry) return false;
    // A subset has every ancestor, but perhaps not every interface.
    if (each.kind === 'interface' && !isComplete(other.scope, counterpart)) return false;
    const key = typeKey(scope, each);
    return (
      key !== typeKey(other.scope, counterpart) &&
      !supertypeNames(other.scope, counterpart).has(key)
    );
  };
  const node = (each: Entry): Node => ({
    link: symbolLink(page, scope, { entry: each }),
    isOnlyHere: isOnlyHere(each),
  });
  return {
    chain: [...ancestorsOf(scope, entry).toReversed(), entry].map(node),
    relation: entry.kind === 'interface' ? 'Requires' : 'Implements',
    interfaces: (entry.kind === 'interface'
      ? supertypesOf(scope, entry)
      : interfacesOf(scope, entry)
    ).map(node),
  };
}
