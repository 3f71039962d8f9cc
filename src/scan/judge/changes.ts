/** Judges a use by a comparison. Of all that changed in a symbol, only some changes touch a line. */
import { adviceOf, rowOfUse, withIncludes } from '../../diff/index.js';
import type { Comparison, Finding, Row } from '../../diff/index.js';
import { ancestorsOf } from '../../model/ancestry.js';
import { isCallable, isCompound, itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Compound, Entry, Member, Target } from '../../model/types.js';
import type { Meaning, Use } from '../use.js';
import { areNumbers, fitOfCall, type Fit } from './arguments.js';
import { deprecationVerdict } from './release.js';
import { unlistedVerdict } from './unlisted.js';
import { enumerationOf, unknownWord, valueNamed } from './values.js';
import type { Judge, Verdict } from './verdict.js';

const fitsUnless = (isBroken: boolean | undefined): Fit => (isBroken ? 'breaks' : 'fits');

/** A UI file names types as C does, and finds members as bindings do. */
function isBrokenFor({ breaks }: Finding, { source: { language } }: Use, row: Row): boolean {
  const isAsC = language === 'c' || (language === 'ui' && !row.old?.member);
  return breaks.includes(isAsC ? 'c' : 'bindings');
}

function fitOfAccess(item: Entry | Member, { purpose, source }: Use): Fit {
  if (item.kind !== 'property' && (item.kind !== 'field' || source.language === 'c')) return 'fits';
  if (purpose === undefined) return fitsUnless(!item.readable);
  return fitsUnless(!item.writable || (purpose === 'write' && 'constructOnly' in item));
}

function fitOf(comparison: Comparison, use: Use, row: Row, change: Finding): Fit {
  const [old, current] = [row.old, row.new].map((target) => target && itemOf(target));
  const isBroken = isBrokenFor(change, use, row);
  const { language } = use.source;
  if (!old || !current) return fitsUnless(change.breaking && (isBroken || old?.kind !== 'field'));
  switch (change.kind) {
    case 'moved':
    case 'renamed':
    case 'introspection-changed':
      return fitsUnless(isBroken);
    case 'signature-changed':
    case 'throws-changed':
      return isBroken && isCallable(old) && isCallable(current) && old.kind !== 'callback'
        ? fitOfCall(comparison, old, current, use)
        : 'fits';
    case 'type-changed':
      if (language === 'ui' || !('type' in old && 'type' in current) || old.kind === 'constant')
        return 'fits';
      return areNumbers(comparison, old.type, current.type) ? 'fits' : 'unknown';
    case 'access-changed':
      return fitOfAccess(current, use);
    case 'modifier-changed':
      if (current.kind !== 'class') return 'fits';
      if (use.purpose === 'instantiate') return fitsUnless(current.abstract);
      return fitsUnless(
        use.purpose === 'extend' &&
          (current.final || (language === 'c' && isBroken && !current.abstract)),
      );
    case 'kind-changed':
      return fitsUnless(language === 'c' ? isBroken : use.purpose && !row.old?.member && isBroken);
    default:
      return 'fits';
  }
}

/** `scope` is the one in which the code was read. */
export function judgeByComparison(comparison: Comparison, scope: Scope): Judge {
  const compared = new Set(withIncludes(comparison).map(({ old }) => old.namespace.id));
  const rows = memo((_: Entry | Member) => new Map<Compound | undefined, Row | undefined>());

  function rowOn(target: Target, receiver?: Compound): Row | undefined {
    const known = rows(itemOf(target));
    if (!known.has(receiver)) known.set(receiver, rowOfUse(comparison, target, receiver));
    return known.get(receiver);
  }

  function breakIn(use: Use, meaning: Meaning, row: Row | undefined): Verdict | undefined {
    if (!row) return undefined;
    const fits = row.findings.map((each) => fitOf(comparison, use, row, each));
    const change = row.findings[fits.indexOf('breaks')] ?? row.findings[fits.indexOf('unknown')];
    if (!change) return undefined;
    const verdict = { ...meaning, breaking: true, advice: adviceOf(row, change) };
    // What is gone from the type that declared it is one symbol, whichever heir it is used on.
    const own = change.kind === 'no-longer-inherited' ? rowOn(meaning.target) : undefined;
    const removal = own?.findings.find(({ kind }) => kind === 'removed');
    if (own && removal)
      return { ...verdict, symbol: own.symbol, kind: 'removed', message: removal.message };
    const message =
      change.kind === 'no-longer-inherited'
        ? `no longer inherited from ${meaning.target.entry.symbol}`
        : change.message;
    return {
      ...verdict,
      symbol: row.symbol,
      kind: change.kind,
      message,
      mayStay: !fits.includes('breaks'),
    };
  }

  function brokenValue(use: Use, meaning: Meaning, row: Row): Verdict | undefined {
    const [old, current] = [row.old?.member, row.new?.member];
    if (!use.value || old?.kind !== 'property' || current?.kind !== 'property') return undefined;
    const [before, after] = [
      enumerationOf(comparison.old, old),
      enumerationOf(comparison.new, current),
    ];
    const word = after && unknownWord(after, use.value);
    if (!after || word === undefined) return undefined;
    const member = before && valueNamed(before, word);
    const target = before && member && { entry: before, member };
    if (target) return breakIn(use, { target }, rowOn(target));
    if (before === undefined || unknownWord(before, word) === undefined) {
      const message = `takes a ${after.symbol}, which has no such value`;
      const { symbol } = row;
      return {
        ...meaning,
        symbol,
        kind: 'type-changed',
        breaking: true,
        message,
        advice: adviceOf(row),
      };
    }
    return undefined;
  }

  return (use, given) => {
    const { target } = given;
    const unlisted = unlistedVerdict(comparison, use, given);
    if (unlisted || !compared.has(target.entry.namespaceId)) return unlisted;
    // Another library's class, such as GtkSourceView, fares as its nearest compared ancestor does.
    const lineage = given.receiver ? [given.receiver, ...ancestorsOf(scope, given.receiver)] : [];
    const receiver = lineage.find(({ namespaceId }) => compared.has(namespaceId));
    const meaning = { target, receiver };
    const row = rowOn(target, receiver);
    const asDeclared = use.isQualified && row ? breakIn(use, meaning, rowOn(target)) : undefined;
    const broken =
      breakIn(use, meaning, row) ??
      (asDeclared && row && { ...asDeclared, advice: adviceOf(row) }) ??
      (row && brokenValue(use, meaning, row));
    if (broken && !broken.mayStay) return broken;
    const isKept =
      row?.new && (row.new.member || !isCompound(row.new.entry) || !row.new.entry.typeStructFor);
    return (
      broken ??
      (isKept && row.new ? deprecationVerdict(comparison.new, meaning, row.new) : undefined)
    );
  };
}
