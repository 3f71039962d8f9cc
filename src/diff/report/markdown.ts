/** A report for release notes and pull requests. Nothing from a file is read as markup. */
import { printable } from '../../model/printable.js';
import type { Example } from '../notes.js';
import { hasNoReplacement, successorsOf, type Item } from './items.js';
import type { Outline, Section } from './outline.js';
import { spansOf } from './prose.js';

const ENTITIES = new Map([
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['&', '&amp;'],
]);

/** With what forges link on their own: addresses, `@names` and `#numbers`. */
const MARKUP = /[\\`*_[\]<>&|#~$@]|:(?=\/\/)|(?<=www)\./g;

function escaped(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(MARKUP, (character) => ENTITIES.get(character) ?? `\\${character}`);
}

function code(text: string): string {
  const isSimple = /^[^`<>\\\s][^`<>\\\n]*$/.test(text) && printable(text) === text;
  return isSimple ? `\`${text}\`` : `<code>${escaped(text)}</code>`;
}

/** Text that starts a line could also start a list or underline a heading. */
function paragraph(markdown: string): string {
  return markdown
    .trim()
    .replace(/^([-+=])/, '\\$1')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

const listOf = (symbols: readonly string[]): string => symbols.map(code).join(', ');

function exampleLines({ language, before, after }: Example): string[] {
  const block = (label: string, source: string) => {
    const longest = (source.match(/`+/g) ?? []).reduce(
      (most, run) => Math.max(most, run.length),
      2,
    );
    const fence = '`'.repeat(longest + 1);
    const info = /^[\w+#-]+$/.test(language) ? language : '';
    return ['', `${label}:`, '', fence + info, ...printable(source).split('\n'), fence];
  };
  return [...block('Before', before), ...block('After', after)];
}

function itemLines(item: Item): string[] {
  const { advice, remark, messages, folded = [], children = [] } = item;
  const successors = hasNoReplacement(item) ? 'no replacement' : listOf(successorsOf(item));
  const head = [
    listOf(item.symbols),
    remark && ` (${escaped(remark)})`,
    item.breaking && ' **breaking**',
    successors && ` → ${successors}`,
    messages.length > 0 && `: ${escaped(messages.join('; '))}`,
  ];
  const spans = advice?.note ? spansOf(advice) : [];
  const note = spans.map(({ text, isCode }) => (isCode ? code(text) : escaped(text))).join('');
  const body = [
    ...(note ? [paragraph(note)] : []),
    ...(advice?.example ? exampleLines(advice.example) : []),
    ...children.flatMap(itemLines),
    ...(folded.length > 0 ? [`- ${listOf(folded)}`] : []),
  ];
  const lineBreak = note.trim() ? '\\' : '';
  return [
    `- ${head.filter(Boolean).join('')}${lineBreak}`,
    ...body.map((line) => line && `  ${line}`),
  ];
}

function sectionLines({ title, subtitle, groups }: Section): string[] {
  return [
    '',
    subtitle ? `## ${code(title)} (${subtitle})` : `## ${title}`,
    ...groups.flatMap(({ heading, items }) => [
      ...(heading ? ['', `### ${heading}`] : []),
      '',
      ...items.flatMap(itemLines),
    ]),
  ];
}

export function markdownReport({ title, sections, summary }: Outline): string {
  return [`# ${escaped(title)}`, '', summary.join(' '), ...sections.flatMap(sectionLines), ''].join(
    '\n',
  );
}
