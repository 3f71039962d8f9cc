/** Which symbols a user's rules hide, and which they exempt from the check for comments. */
import { runInNewContext } from 'node:vm';
import { GirdocError } from '../../model/diagnostics.js';
import { targetsOf } from '../../model/entries.js';
import type { Library } from '../../model/library.js';
import type { Member, Target } from '../../model/types.js';
import { targetKey } from '../../site/shown/arranged.js';

// prettier-ignore
export const MEMBER_KINDS = [
  'constructor', 'method', 'function', 'property', 'signal', 'vfunc', 'field', 'member', 'constant',
] as const satisfies readonly Member['kind'][];

/** What to do with the members of a type that have a name, or that match a pattern. */
export interface MemberRule {
  /** A GIR name, such as `get_total`. */
  readonly name?: string;
  /** A regular expression that matches the start of a GIR name. */
  readonly pattern?: string;
  /** Limits the rule to one kind of member. */
  readonly kind?: Member['kind'];
  /** It gets no place on the site, and needs no comment. */
  readonly hidden?: boolean;
  /** It needs no comment. */
  readonly checkIgnore?: boolean;
}

/** What to do with the types, functions, constants and macros that have a name or match a pattern. */
export interface SymbolRule extends Omit<MemberRule, 'kind'> {
  readonly members?: readonly MemberRule[];
}

/** The time limit for matching all patterns. One such as `(\w+)+x` could run for years. */
const MATCHING_SECONDS = 5;

/** Also takes the spellings of Python's that JavaScript lacks, as gi-docgen's files may have them. */
function compiled(pattern: string): RegExp {
  const source = pattern
    .replace(/^\(\?i\)/, '')
    .replace(/\\.|\(\?P</g, (mark) => ({ '\\A': '^', '\\Z': '$', '(?P<': '(?<' })[mark] ?? mark);
  return new RegExp(source, pattern.startsWith('(?i)') ? 'iy' : 'y');
}

/** Why a pattern can't be used, if it can't. */
export function patternFault(pattern: string): string | undefined {
  try {
    compiled(pattern);
    return undefined;
  } catch (error) {
    return `is no regular expression: ${(error as Error).message.split(': ').at(-1)?.toLowerCase()}`;
  }
}

export interface Ruling {
  /** The keys of targets, as the site's options take them. */
  readonly hidden: string[];
  readonly exempt: string[];
}

/** @throws GirdocError if a pattern is malformed, or takes too long. */
export function applyRules({ roots }: Library, rules: readonly SymbolRule[] = []): Ruling {
  const ruling: Ruling = { hidden: [], exempt: [] };
  if (rules.length === 0) return ruling;
  const expressions = new Map<string, RegExp>();
  let latest = '';
  const matches = ({ name, pattern }: MemberRule, subject: string): boolean => {
    if (name === subject || pattern === undefined) return name === subject;
    const expression = expressions.get((latest = pattern)) ?? compiled(pattern);
    expressions.set(pattern, expression);
    return subject.search(expression) === 0;
  };
  const ruleFor = ({ entry, member }: Target): MemberRule | undefined => {
    const rule = rules.find((each) => matches(each, entry.name));
    if (!member) return rule;
    return rule?.members?.find(
      (each) => (each.kind ?? member.kind) === member.kind && matches(each, member.name),
    );
  };
  const targets = roots.flatMap(targetsOf);
  const judge = (): void => {
    for (const target of targets) {
      const { hidden, checkIgnore } = ruleFor(target) ?? {};
      if (hidden) ruling.hidden.push(targetKey(target));
      if (hidden || checkIgnore) ruling.exempt.push(targetKey(target));
    }
  };
  try {
    // Only a script's time limit can stop a regular expression.
    runInNewContext('judge()', { judge }, { timeout: MATCHING_SECONDS * 1000 });
  } catch {
    const fault = patternFault(latest);
    throw new GirdocError({
      code: 'config',
      message: `the pattern "${latest}" ${fault ?? `takes more than ${MATCHING_SECONDS} seconds to match`}`,
      hint: fault ? undefined : 'Avoid a repetition inside a repetition.',
    });
  }
  return ruling;
}
