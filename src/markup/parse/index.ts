import type { Blocks } from '../tree.js';
import { splitFrontMatter } from './front-matter.js';
import { parseMarkdown } from './markdown.js';
import { parsePlain } from './plain.js';

/** A parser that remembers texts up to a total length, and then forgets them all. */
function remembering(size: number): (text: string) => Blocks {
  let known = new Map<string, Blocks>();
  let used = 0;
  return (text) => {
    let blocks = known.get(text);
    if (!blocks) {
      blocks = parsePlain(text) ?? parseMarkdown(text);
      used += text.length;
      if (used > size) {
        // A new map is made, since a cleared one keeps its old table alive until a full garbage
        // collection.
        known = new Map();
        used = text.length;
      }
      known.set(text, blocks);
    }
    return blocks;
  };
}

// Short comments recur throughout a library ("a `GtkWidget`"). A long one is asked for a few times
// in a row, and keeping it for longer costs the garbage collector more than parsing it again.
const SHORT = 40;
const parseShort = remembering(200_000);
const parseLong = remembering(30_000);

/** Parses a doc comment in any mix of gtk-doc, DocBook and gi-docgen's Markdown. */
export function parseComment(text: string): Blocks {
  return text.length <= SHORT ? parseShort(text) : parseLong(text);
}

/** Parses a Markdown guide: a comment that may also have front matter, HTML and `::demo` lines. */
export function parseGuide(text: string): Blocks {
  return parseMarkdown(splitFrontMatter(text).body, { isGuide: true });
}
