/** A UI file as a tree. The parser is a forgiving one, so a broken file still gives what it has. */
import { Parser } from 'htmlparser2';
import { noteComment, type Project } from '../project.js';
import type { Source } from '../use.js';

export interface UiElement {
  readonly tag: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  /** Where each attribute's value starts. */
  readonly offsets: Readonly<Partial<Record<string, number>>>;
  readonly parent?: UiElement;
  text: string;
}

/** Every element, in order. `start` and `end` bound XML that a script holds in a string. */
export function elementsOf(
  project: Project,
  source: Source,
  start = 0,
  end = source.text.length,
): UiElement[] {
  const xml = source.text.slice(start, end);
  const elements: UiElement[] = [];
  let open: UiElement | undefined;
  let offsets: Record<string, number> = {};
  const parser: Parser = new Parser(
    {
      onattribute(name, _value, quote) {
        const opening = quote ? xml.lastIndexOf(quote, parser.endIndex - 2) : -1;
        offsets[name] = start + (opening === -1 ? parser.startIndex : opening + 1);
      },
      onopentag(tag, attributes) {
        open = { tag, attributes, offsets, parent: open, text: '' };
        elements.push(open);
        offsets = {};
      },
      onclosetag: () => (open = open?.parent),
      ontext(text) {
        if (open?.tag === 'property') open.text += text;
      },
      oncomment() {
        const [from, to] = [start + parser.startIndex, start + parser.endIndex + 1];
        noteComment(project, { source, start: from, end: to });
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  return elements;
}
