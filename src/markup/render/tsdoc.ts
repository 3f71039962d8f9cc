import { printable } from '../../model/printable.js';
import type { Context, Mention } from '../resolve/context.js';
import type { Blocks } from '../tree.js';
import { codeSpan, markdownOf } from './markdown.js';

export interface TsdocMention {
  readonly text: string;
  /** The declaration that `{@link}` leads to, such as `Gtk.Widget.show`. */
  readonly link?: string;
}

const DECLARATION = /^[A-Za-z_$][\w$.]*$/;

// Stands for the `@` of a real `{@link}` until every other `@` is escaped. Parsed text holds no
// NUL.
const LINK = '{\0link ';

/** What ends a comment, starts a tag or is unprintable. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /\*\/|(?<![\w`])@|[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

const SAFE_FORMS = new Map([
  ['*/', '*\\/'],
  ['@', '\\@'],
  ['\0', '@'],
  ['\u2028', ' '],
  ['\u2029', ' '],
]);

function makeSafe(text: string): string {
  return text.replace(UNSAFE, (found) => SAFE_FORMS.get(found) ?? printable(found));
}

/**
 * The lines of a TSDoc comment, without its frame. They can't end the comment or start a tag, as
 * long as a space separates each of them from the frame.
 */
export function renderTsdoc(
  blocks: Blocks,
  context: Context,
  spell: (mention: Mention) => TsdocMention,
): string {
  const mention = (each: Mention): string => {
    const { text, link } = spell(each);
    if (link === undefined || !DECLARATION.test(link)) return codeSpan(text.replaceAll('\0', ''));
    if (text === link || text === `${link}()`) return `${LINK}${link}}`;
    return `${LINK}${link} ${text.replace(/[{}\n\0]/g, '')}}`;
  };
  return makeSafe(markdownOf(blocks, { context, mention }));
}
