import type { Advice } from '../comparison.js';

export interface Span {
  readonly text: string;
  readonly isCode: boolean;
}

/** gi-docgen's `[method@Gtk.Widget.show]`, gtk-doc's `#GtkWidget`, `%TRUE` and `@self`, and `show()`. */
const MENTION =
  /\[\w{1,16}@([\w.:-]{1,200})\]|\B(?:[#%](?=[A-Z])|@)(\w+(?:(?:::?|-)\w+)*)|\b(\w+\(\))/g;

const CODE_FENCE = /\|\[(?:<!--[^>]{0,40}>)?\s*|\]\||```\w*/g;
const DOCBOOK_TAG =
  /<\/?(?:u?link|literal|emphasis|function|type|para|informalexample|programlisting)\b[^<>]{0,300}>/g;

const ENTITIES = new Map([
  ['&quot;', '"'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&amp;', '&'],
]);

function withBackticks(comment: string): string {
  return comment
    .replace(DOCBOOK_TAG, '')
    .replace(CODE_FENCE, '`')
    .split('`')
    .map((part, index) => (index % 2 ? part : part.replace(MENTION, '`$1$2$3`')))
    .join('`')
    .replace(/&\w{2,4};/g, (entity) => ENTITIES.get(entity) ?? entity);
}

/** A note as one line of text and code. A report shows any other markup as it was written. */
export function spansOf({ source, note = '' }: Advice): Span[] {
  const parts = (source === 'notes' ? note : withBackticks(note)).replace(/\s+/g, ' ').split('`');
  return parts.map((text, index) => {
    const isUnclosed = index % 2 === 1 && index === parts.length - 1;
    return isUnclosed ? { text: `\`${text}`, isCode: false } : { text, isCode: index % 2 === 1 };
  });
}
