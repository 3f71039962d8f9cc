/** The breaks that a project has accepted, and those that fail its build. */
import * as z from 'zod';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { Change } from './changes.js';
import type { Audience, ChangeKind } from '../comparison.js';
import { changeKind, expecting, formatNumber, parseYamlFile, text } from '../yaml-file.js';

const FORMAT = 1;

/** A known break, with the reason that it is intended. */
export interface AcceptedBreak {
  /** The C spelling, as in {@link Change}. */
  readonly symbol: string;
  readonly kind: ChangeKind;
  readonly reason: string;
  /** Where it is written, for the warning that it is stale. */
  readonly file?: string;
  readonly line?: number;
}

const entry = z.strictObject(
  { symbol: text, kind: changeKind, reason: text },
  expecting('a mapping with symbol, kind and reason'),
);

const schema = z.strictObject(
  {
    format: formatNumber(FORMAT),
    accept: z.array(entry, expecting('a list')).nullish(),
  },
  expecting('a mapping with format and accept'),
);

const keys = [schema, entry].flatMap(({ shape }) => Object.keys(shape));

/** @throws GirdocError that names the file, the line and the key at fault. */
export function parseAcceptedBreaks(source: string, file: string): AcceptedBreak[] {
  const { data, lineOf } = parseYamlFile(source, file, { schema, keys, code: 'invalid-accept' });
  return (data.accept ?? []).map((each, at) => ({ ...each, file, line: lineOf(['accept', at]) }));
}

/**
 * The keys of the accepted breaks that can cover a change: its own, and those of the changes to its
 * type that cause it.
 */
function coversOf({ kind, symbol, owner, inheritedFrom }: Change): string[] {
  const own = `${kind} ${symbol}`;
  if (kind === 'removed' && owner !== undefined) return [own, `removed ${owner}`];
  if (kind !== 'no-longer-inherited') return [own];
  return [own, `parent-changed ${owner}`, `interface-removed ${owner}`, `removed ${inheritedFrom}`];
}

/**
 * Gives each accepted break its reason in `accepted`, and warns of entries that match no break.
 * Accepting a type's removal, or the loss of its parent or interface, covers the members that go with it.
 */
export function acceptBreaks(
  changes: readonly Change[],
  accepted: readonly AcceptedBreak[],
): { changes: Change[]; diagnostics: Diagnostic[] } {
  const byKey = new Map(accepted.map((each) => [`${each.kind} ${each.symbol}`, each]));
  const used = new Set<string>();
  const marked = changes.map((change) => {
    const covers = change.breaking ? coversOf(change).filter((key) => byKey.has(key)) : [];
    for (const key of covers) used.add(key);
    const reason = byKey.get(covers[0] ?? '')?.reason;
    return reason === undefined ? change : { ...change, accepted: reason };
  });
  const diagnostics = accepted
    .filter(({ kind, symbol }) => !used.has(`${kind} ${symbol}`))
    .map(({ kind, symbol, file, line }) => {
      const other = changes.find((change) => change.breaking && change.symbol === symbol);
      const hint = other ? `Its break is of the kind ${other.kind}.` : 'Delete the entry.';
      const message = `${symbol} is accepted as ${kind}, but has no such break`;
      return { code: 'stale-accept', file, line, symbol, message, hint };
    });
  return { changes: marked, diagnostics };
}

/** Whose breaks fail a gate. `breaking` is anybody's. */
export type FailOn = 'breaking' | Audience;

/** The changes that fail a gate: those that break whom it guards, and are not accepted. */
export function failingChanges(changes: readonly Change[], failOn: FailOn): Change[] {
  return changes.filter(
    ({ breaking, breaks, accepted }) =>
      accepted === undefined && (failOn === 'breaking' ? breaking : breaks.includes(failOn)),
  );
}
