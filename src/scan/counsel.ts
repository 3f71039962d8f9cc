/** A verdict in the words of one language. */
import { c } from '../bindings/c/index.js';
import { python } from '../bindings/python/index.js';
import { typescript } from '../bindings/typescript/index.js';
import {
  deprecationLabel,
  spansOf,
  textOfSpans,
  type Advice,
  type Span,
  type Versions,
} from '../diff/index.js';
import { spellMention } from '../markup/index.js';
import type { Scope } from '../model/library.js';
import type { Target } from '../model/types.js';
import type { Verdict } from './judge/verdict.js';
import type { SourceLanguage } from './use.js';

const BINDING_OF = { c, ui: c, python, javascript: typescript, typescript };

export interface SpeltSuccessor {
  /** The C spelling. */
  readonly symbol: string;
  readonly name: string;
  /** Such as `deprecated since 4.10`. */
  readonly deprecation?: string;
}

/** What to write now. */
export interface Counsel {
  readonly successors: readonly SpeltSuccessor[];
  readonly note: readonly Span[];
  /** The note as plain text. */
  readonly text: string;
  /** A key that is equal for the same advice in any language. */
  readonly key: string;
}

/**
 * A target's name in a file's language. It is undefined for C, UI files and symbols that the
 * binding lacks, which all keep the C spelling.
 */
export function nameIn(
  language: SourceLanguage,
  scope: Scope,
  target: Target | undefined,
): string | undefined {
  const binding = BINDING_OF[language];
  return target && binding !== c ? binding.mention(scope, target) : undefined;
}

export const keyOf = (advice: Advice | undefined): string =>
  advice ? [advice.note, advice.successors.map(({ symbol }) => symbol)].join() : '';

export function counselOn(versions: Versions, verdict: Verdict, language: SourceLanguage): Counsel {
  const { advice } = verdict;
  if (!advice) return { successors: [], note: [], text: '', key: '' };
  const binding = BINDING_OF[language];
  const successors = advice.successors
    .filter(({ symbol }) => symbol !== verdict.symbol)
    .map((successor) => ({
      symbol: successor.symbol,
      name: nameIn(language, versions.new, successor.target) ?? successor.symbol,
      deprecation: deprecationLabel(successor),
    }));
  const note = spansOf(versions, advice, (mention) =>
    binding === c ? undefined : spellMention(mention, binding),
  );
  return { successors, note, text: textOfSpans(note), key: keyOf(advice) };
}
