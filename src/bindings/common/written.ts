/** For the tables that hold what a binding writes by hand, as text in its own language. */
import type { Entry } from '../../model/types.js';
import { keyword, literal, plain, typeName, type Token } from '../tokens.js';

export function words(text: string): Set<string> {
  return new Set(text.match(/\S+/g));
}

/** Splits at the commas that stand outside all brackets. */
export function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const piece of text.match(/->|./g) ?? []) {
    if ('([{<'.includes(piece)) depth++;
    else if (')]}>'.includes(piece)) depth--;
    if (piece === ',' && depth === 0) items.push('');
    else items.push(`${items.pop()}${piece}`);
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Colours a type or a value. `find` gives the entry that a name in it links to. */
export function writtenTokens(
  text: string,
  keywords: ReadonlySet<string>,
  find: (name: string) => Entry | undefined,
): Token[] {
  const pieces = text.match(/-?\d[\d.]*|"[^"]*"|'?\w+(?:(?:\.|::)\w+)*|[^\w"'-]+|./g) ?? [];
  return pieces.map((piece) => {
    if (keywords.has(piece)) return keyword(piece);
    if (/^(?:-?\d|")/.test(piece)) return literal(piece);
    return /^\w/.test(piece) ? typeName(piece, find(piece)) : plain(piece);
  });
}
