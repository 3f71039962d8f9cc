import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import { isHidden } from './arranged.js';
import { LISTED_KINDS } from '../addresses/routes.js';
import { isListed, listedEntries } from './symbols.js';

/** Which overview pages a namespace has. */
export const overviewsOf = memo((scope: Scope) => ({
  classTree: scope.namespace.entries.some(
    (entry) => entry.kind === 'class' && !isHidden({ entry }),
  ),
  lists: LISTED_KINDS.filter((kind) =>
    listedEntries(scope, kind).some((entry) => isListed(scope, entry)),
  ),
}));
