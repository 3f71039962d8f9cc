/** How a doc comment names a symbol, and where its `{@link}` leads. */
import { typescript } from '../bindings/typescript/index.js';
import { locate } from '../bindings/typescript/locate.js';
import { isReserved, isWord, namespaceAlias, runtimeName } from '../bindings/typescript/names.js';
import { spellMention, type Mention, type TsdocMention } from '../markup/index.js';
import { itemOf } from '../model/entries.js';
import type { Scope } from '../model/library.js';
import { printable, unicodeEscape } from '../model/printable.js';
import type { Entry, Member, Target } from '../model/types.js';

export function mentionSpeller(scope: Scope): (mention: Mention) => TsdocMention {
  const known = new Map<Entry | Member, TsdocMention>();
  return (mention) => {
    if (mention.kind !== 'symbol') return { text: spellMention(mention, typescript) };
    const { target } = mention;
    const spelt = known.get(itemOf(target)) ?? {
      text: spellMention(mention, typescript),
      link: linkTo(scope, target),
    };
    known.set(itemOf(target), spelt);
    return spelt;
  };
}

function linkTo(scope: Scope, target: Target): string | undefined {
  const place = locate(scope, target);
  if (!place.found) return undefined;
  const { owner, side, name } = place;
  if (isReserved(runtimeName(owner))) return undefined;
  const path = `${namespaceAlias(scope, owner.namespace)}.${runtimeName(owner)}`;
  if (!side) return path;
  const holder = side === 'signal' ? `${path}.SignalSignatures` : path;
  // A link can't spell `activate-link`, so it leads to what holds the member.
  const isRenamed = isReserved(name) && (owner.kind === 'enum' || owner.kind === 'flags');
  return isWord(name) && !isRenamed ? `${holder}.${name}` : holder;
}

/** A value from a GIR file as inline code that starts no tag. The writer guards the comment's end. */
export function codeText(text: string): string {
  const line = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  const escaped = line.replace(/[`@\u2028\u2029]/g, unicodeEscape);
  return `\`${printable(escaped) || "''"}\``;
}
