import type { Blocks } from '../tree.js';
import { parseMarkdown } from './markdown.js';
import { parsePlain } from './plain.js';

/** How many characters of comments are remembered before all are forgotten. */
const CACHE_SIZE = 1_000_000;

// A third of a library's comments repeat another ("a `GtkWidget`"), and pages ask more than once.
const cache = new Map<string, Blocks>();
let cached = 0;

/** Parses a doc comment in any mix of gtk-doc, DocBook and gi-docgen's Markdown. */
export function parseComment(text: string): Blocks {
  let blocks = cache.get(text);
  if (!blocks) {
    blocks = parsePlain(text) ?? parseMarkdown(text);
    cached += text.length;
    if (cached > CACHE_SIZE) {
      cache.clear();
      cached = text.length;
    }
    cache.set(text, blocks);
  }
  return blocks;
}

/** Parses a Markdown guide: a comment that may also have `::demo NAME` lines. */
export function parseGuide(text: string): Blocks {
  return parseMarkdown(text, { isGuide: true });
}
