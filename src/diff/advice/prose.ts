/** A note or deprecation text for reports: parsed as any comment is, and laid out on one line. */
import {
  codeSpan,
  contextOf,
  markdownOf,
  parseComment,
  resolveReference,
  spellMention,
  unresolved,
  walk,
  writtenText,
  type Context,
  type Inline,
  type Mention,
} from '../../markup/index.js';
import type { Library } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Advice, Versions } from '../comparison.js';

export interface Span {
  readonly text: string;
  readonly isCode: boolean;
}

/** Names a symbol in some language. Where it gives nothing, the C spelling stands. */
export type Spell = (mention: Mention) => string | undefined;

/**
 * The context in which advice resolves names. A porting note may mention both versions, and a name
 * that both have means the new one.
 */
export function contextOfAdvice(versions: Versions, advice: Advice, library?: Library): Context {
  if (!advice.quotes) return { scope: versions.new, fallbacks: [versions.old], library };
  const scope = advice.source === 'old-deprecation' ? versions.old : versions.new;
  return contextOf(scope, advice.quotes, library);
}

function spansOfInline(node: Inline, context: Context, spell?: Spell): Span[] {
  if (node.kind === 'text' || node.kind === 'code') {
    return [{ text: node.text, isCode: node.kind === 'code' }];
  }
  if (node.kind !== 'reference') return [];
  const found = resolveReference(node, context);
  if (!found) return spansOfInline(unresolved(node), context);
  const inC = node.form === 'code' && !found.suffix ? node.text : spellMention(found.mention);
  return [
    { text: spell?.(found.mention) ?? inC, isCode: true },
    { text: found.suffix ?? '', isCode: false },
  ];
}

/** Words and code, and no other markup. A link leaves its label, and then where it led. */
export function spansOf(versions: Versions, advice: Advice, spell?: Spell): Span[] {
  const context = contextOfAdvice(versions, advice);
  const spans: Span[] = [];
  const words = (text: string) => spans.push({ text, isCode: false });
  const seen = new Set<object>();
  function visit(node: Parameters<Parameters<typeof walk>[1]>[0]): void {
    if (seen.has(node)) return;
    seen.add(node);
    if (node.kind === 'link') {
      walk(node.children, visit);
      const { to } = node;
      const isWeb = to.kind === 'url' && /^https?:/.test(to.url);
      if (isWeb && writtenText(node.children) !== to.url) words(` (${to.url})`);
      if (to.kind !== 'reference') return;
      words(' (');
      spans.push(...spansOfInline(to, context, spell));
      words(')');
    } else if (node.kind === 'code-block') {
      words(' ');
      spans.push({ text: node.text.trim(), isCode: true });
    } else if (node.kind === 'text' || node.kind === 'code' || node.kind === 'reference') {
      spans.push(...spansOfInline(node, context, spell));
    } else if (node.kind !== 'styled') words(' ');
  }
  walk(parseComment(advice.note ?? ''), visit);
  return spans.map(({ text, isCode }) => ({ text: text.replace(/\s+/g, ' '), isCode }));
}

/** One line of plain text. */
export function textOfSpans(spans: readonly Span[]): string {
  const texts = spans.map(({ text }) => text);
  return texts.join('').replace(/ +/g, ' ').trim();
}

const knownMarkdown = memo2((_: Versions, __: object) => new Map<string, string>());

/** A note as CommonMark, with symbols in C. One that is plain Markdown already stays as written. */
export function portableNote(versions: Versions, advice: Advice): string | undefined {
  const { note, quotes } = advice;
  if (note === undefined || (!quotes && !/\[`?[a-z]+@/.test(note))) return note;
  const known = knownMarkdown(versions, quotes?.entry ?? versions);
  const markdown =
    known.get(note) ??
    markdownOf(parseComment(note), {
      context: contextOfAdvice(versions, advice),
      mention: (mention) => codeSpan(spellMention(mention)),
    });
  known.set(note, markdown);
  return markdown;
}
