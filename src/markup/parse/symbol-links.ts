/** gi-docgen's links, and what was meant to be one. */
import { LINK_KINDS, type Reference } from '../tree.js';
import { matchAt, reference, type Scanned } from './references.js';

const WELL_FORMED = /\[(`?)([a-z]+)@([A-Za-z_][\w.:-]{0,200})(?:#([\w-]{1,200}))?\1\]/y;

// The slips that real files have: a wrong separator or bracket, a stray word, backtick or `()`.
const OPENING = String.raw`(?:\[\`?|\`)([a-z]{2,12})( ?@@?\s?|[.:#!]?(?=[A-Z]\w{1,80}[.:]\w|[A-Z]\w{1,80}\]))\`?`;
const NAME = String.raw`([A-Za-z_](?:[\w.:@-]|[,;{](?=\w)|\}(?=[\w.:])){0,200}(?<=\w))`;
const CLOSING = String.raw`(?:\(\))?\`?(?:[.):]? ?(?:property|signal)?\]|[[}])?`;
const DAMAGED = new RegExp(OPENING + NAME + CLOSING, 'y');

export function scanLink(source: string, at: number, line: number): Scanned<Reference> | undefined {
  const good = matchAt(WELL_FORMED, source, at);
  if (good && LINK_KINDS.includes(good[2] ?? '')) {
    const [whole, , linkKind, name = '', anchor] = good;
    const node = { ...reference('link', name, name, line), linkKind, anchor };
    return { node, end: at + whole.length };
  }
  const bad = matchAt(DAMAGED, source, at);
  if (!bad) return undefined;
  const [malformed, linkKind = '', separator = '', written = ''] = bad;
  const isMeant = LINK_KINDS.includes(linkKind) || (separator === '@' && /^[A-Z]/.test(written));
  if (!isMeant || (malformed.startsWith('`') && !/@[^`]*\]$/.test(malformed))) return undefined;
  const name = written.replace(/[@,]/g, '.').replaceAll(';', ':');
  const node = { ...reference('link', name, name, line), linkKind, malformed };
  return { node, end: at + malformed.length };
}
