/** What a scan reports of one use. */
import type { Versions } from '../diff/index.js';
import { itemOf } from '../model/entries.js';
import type { Scope } from '../model/library.js';
import { memo } from '../model/memo.js';
import type { Entry, Member, Target } from '../model/types.js';
import { counselOn, keyOf, nameIn, type Counsel } from './counsel.js';
import type { FindingKind, Verdict } from './judge/verdict.js';
import { placeOf, type Place } from './places.js';
import type { SourceLanguage, Use } from './use.js';

/** A place in the user's code that must change, or that uses something deprecated. */
export interface ScanFinding extends Place {
  readonly language: SourceLanguage;
  /** The C spelling, as in a comparison. */
  readonly symbol: string;
  /** The symbol in the file's language. */
  readonly name: string;
  /** The type of the object that it is used on, in the file's language, where that is known. */
  readonly receiver?: string;
  readonly kind: FindingKind;
  readonly breaking: boolean;
  /** False if only a name suggests the symbol, or if the line may fit the new version as it is. */
  readonly certain: boolean;
  readonly message: string;
  /** What to write now, in the file's language. */
  readonly successors: readonly string[];
  /** The same in C. */
  readonly successorSymbols: readonly string[];
  /** Those of `successors` that the target deprecates. */
  readonly deprecatedSuccessors: readonly string[];
  /** Plain text, in the file's language. */
  readonly note: string | null;
  /** The same advice in parts, for reports. JSON leaves it out. */
  readonly counsel: Counsel;
}

/** `scope` is the one in which the code was read. */
export function findingMaker(
  scope: Scope,
  versions: Versions,
): (use: Use, verdict: Verdict) => ScanFinding {
  const known = new Map<string, Counsel>();
  const namesOf = memo((_item: Entry | Member) => new Map<SourceLanguage, string | undefined>());
  const spell = (target: Target, language: SourceLanguage): string | undefined => {
    const names = namesOf(itemOf(target));
    if (!names.has(language)) names.set(language, nameIn(language, scope, target));
    return names.get(language);
  };
  return ({ source, offset, certain }, verdict) => {
    const { language } = source;
    const { symbol, kind, breaking, message, receiver, advice } = verdict;
    const key = `${language} ${symbol} ${keyOf(advice)}`;
    const counsel = known.get(key) ?? counselOn(versions, verdict, language);
    known.set(key, counsel);
    const { successors } = counsel;
    const { file, line, column, code } = placeOf(source, offset);
    return {
      file,
      line,
      column,
      symbol,
      kind,
      breaking,
      certain: certain && !verdict.mayStay,
      successors: successors.map(({ name }) => name),
      note: counsel.text || null,
      successorSymbols: successors.map((each) => each.symbol),
      deprecatedSuccessors: successors.flatMap((each) => (each.deprecation ? each.name : [])),
      message,
      language,
      name: spell(verdict.target, language) ?? symbol,
      receiver: receiver && (spell({ entry: receiver }, language) ?? receiver.symbol),
      code,
      counsel,
    };
  };
}

/** `deprecated` also counts what is breaking. */
export type ScanLevel = 'breaking' | 'deprecated';

/** The findings that fail a gate. One that is not certain never does. */
export function failingFindings(findings: readonly ScanFinding[], level: ScanLevel): ScanFinding[] {
  return findings.filter(
    ({ certain, breaking }) => certain && (breaking || level === 'deprecated'),
  );
}
