/** Reads successors out of texts such as "Use gtk_widget_set_focus_on_click() instead". */
import type { Scope } from '../model/library.js';
import { findSymbol, followMove } from '../model/symbols.js';
import type { Target } from '../model/types.js';
import { findName } from './find-name.js';

const SENTENCE_END = /[.;!](?:\s|$)|,\s(?=use\s)/;
const RECOMMENDS =
  /\b(?:use|using|call|prefer|replaced (?:by|with)|superseded by|in favou?r of|(?:renamed|switch|port|migrate) to)\s/i;
const DENIES = /\b(?:no|not|never|don['’]t)\b/i;
/** What follows these says how or why, and the symbols in it are not the replacement. */
const CLAUSE_END = /\s(?:instead|to|with|when|if|in|on|for|from|which|that|as|because|since)\b/;
const WORD = /[\w.:@-]+/g;

function resolve(scope: Scope, word: string): Target | undefined {
  const name = word.slice(word.indexOf('@') + 1).replace(/(?<=\w)[.:-]{1,3}$/, '');
  const target = word.includes('@') ? findName(scope, name) : findSymbol(scope, name);
  return target && target.entry.kind !== 'section' ? followMove(scope, target) : undefined;
}

/** What the first sentence that recommends something names, as far as the scope has it. */
export function recommendedBy(scope: Scope, text: string): Target[] {
  for (const sentence of text.replace(/\s+/g, ' ').split(SENTENCE_END)) {
    const cue = RECOMMENDS.exec(sentence);
    if (!cue) continue;
    const lead = sentence.slice(0, cue.index);
    if (DENIES.test(lead.slice(lead.lastIndexOf(',') + 1))) continue;
    const [clause = ''] = sentence.slice(cue.index + cue[0].length).split(CLAUSE_END, 1);
    const targets = (clause.match(WORD) ?? []).flatMap((word) => resolve(scope, word) ?? []);
    if (targets.length > 0) return targets;
  }
  return [];
}
