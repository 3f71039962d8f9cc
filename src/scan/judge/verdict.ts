/** What a target version means for one use. */
import type { Advice, ChangeKind } from '../../diff/index.js';
import { subtypesIn } from '../../model/ancestry.js';
import { isCompound, itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Compound, Target } from '../../model/types.js';
import type { Meaning, Use } from '../use.js';
import { couldTake } from './arguments.js';

/** A kind of change, or `too-new` for what the target release doesn't have yet. */
export type FindingKind = ChangeKind | 'too-new';

export interface Verdict {
  readonly symbol: string;
  readonly target: Target;
  readonly receiver?: Compound;
  readonly kind: FindingKind;
  readonly breaking: boolean;
  readonly message: string;
  readonly advice?: Advice;
  /** Whether the line may work as it is, although the symbol has changed. */
  readonly mayStay?: boolean;
}

/** Undefined if the line needn't change. */
export type Judge = (use: Use, meaning: Meaning) => Verdict | undefined;

/** Ranks the owners of an ambiguous name, which probably means the library's most general class. */
function generality(scope: Scope, { target: { entry } }: Verdict): number {
  const heirs = isCompound(entry) ? subtypesIn(scope, entry).length : 0;
  return entry.namespace === scope.namespace.name ? heirs : -1;
}

/** A use that may mean several symbols gets one verdict. */
export function verdictOn(scope: Scope, use: Use, judge: Judge): Verdict | undefined {
  const { isAmbiguous } = use;
  const meanings = isAmbiguous
    ? use.meanings.filter(({ target }) => couldTake(scope, itemOf(target), use))
    : use.meanings;
  const verdicts = meanings.flatMap((meaning) => judge(use, meaning) ?? []);
  // An ambiguous name is reported only if every symbol that it may mean has a verdict.
  if (isAmbiguous && verdicts.length < meanings.length) return undefined;
  if (isAmbiguous) verdicts.sort((a, b) => generality(scope, b) - generality(scope, a));
  return (
    verdicts.find(({ breaking, mayStay }) => breaking && !mayStay) ??
    verdicts.find(({ breaking }) => breaking) ??
    verdicts[0]
  );
}
