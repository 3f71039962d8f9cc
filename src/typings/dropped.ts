/** Warnings for the symbols that GJS has, and that the typings cannot declare. */
import { ODD_NAME, SAME_NAME, whyEntryAbsent } from '../bindings/typescript/availability.js';
import { memberTableOf } from '../bindings/typescript/member-table.js';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Scope } from '../model/library.js';
import type { Entry, Member } from '../model/types.js';

export function droppedNames(scope: Scope): Diagnostic[] {
  const { file, entries } = scope.namespace;
  const warning = ({ line, symbol }: Entry | Member, hint: string): Diagnostic => ({
    code: 'undeclared-symbol',
    file,
    line,
    symbol,
    message: `${symbol} is left out of the typings`,
    hint,
  });
  return entries.flatMap((entry) => {
    const reason = whyEntryAbsent(scope, entry);
    if (reason) return reason === ODD_NAME || reason === SAME_NAME ? warning(entry, reason) : [];
    const absent = 'members' in entry ? [...memberTableOf(scope, entry).absent] : [];
    return absent.flatMap(([member, why]) => (why === ODD_NAME ? warning(member, why) : []));
  });
}
