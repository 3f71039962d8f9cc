/** Text from a file, as Markdown that shows it and does nothing else. */
import { printable } from '../../model/printable.js';
import type { Span } from '../advice/prose.js';

const ENTITIES = new Map([
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['&', '&amp;'],
]);

/**
 * The characters to escape, including what forges link by themselves: URLs, `@names` and
 * `#numbers`.
 */
const MARKUP = /[\\`*_[\]<>&|#~$@]|:(?=\/\/)|(?<=www)\./g;

export function escaped(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(MARKUP, (character) => ENTITIES.get(character) ?? `\\${character}`);
}

export function code(text: string): string {
  const isSimple = /^[^`<>\\\s][^`<>\\\n]*$/.test(text) && printable(text) === text;
  return isSimple ? `\`${text}\`` : `<code>${escaped(text)}</code>`;
}

/** Escapes a leading mark that would start a list or underline a heading. */
function paragraph(markdown: string): string {
  return markdown
    .trim()
    .replace(/^([-+=])/, '\\$1')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

/** One paragraph, in which only code spans are markup. */
export function spansMarkdown(spans: readonly Span[]): string {
  return paragraph(spans.map(({ text, isCode }) => (isCode ? code(text) : escaped(text))).join(''));
}
