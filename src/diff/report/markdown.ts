/** A report for release notes and pull requests. Nothing from a file is read as markup. */
import { printable } from '../../model/printable.js';
import type { Advice, Versions } from '../comparison.js';
import type { Example } from '../notes/types.js';
import { spansOf } from '../advice/prose.js';
import {
  breakLabel,
  deprecationLabel,
  hasNoReplacement,
  successorsOf,
  type Item,
} from './items.js';
import { code, escaped, spansMarkdown } from './markdown-text.js';
import type { Outline, Section } from './outline.js';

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

const noteMarkdown = (versions: Versions, advice: Advice): string =>
  spansMarkdown(spansOf(versions, advice));

function successorsText(item: Item, advice: Advice | undefined): string {
  const texts = successorsOf(item, advice).map((successor) => {
    const mark = deprecationLabel(successor);
    return code(successor.symbol) + (mark ? ` (${escaped(mark)})` : '');
  });
  return texts.join(', ');
}

function furtherLines(versions: Versions, item: Item, advice: Advice): string[] {
  const successors = successorsText(item, advice);
  return [`- ${noteMarkdown(versions, advice)}${successors && ` → ${successors}`}`];
}

function itemLines(versions: Versions, item: Item): string[] {
  const { advice, remark, messages, further = [], folded = [], children = [] } = item;
  const successors = hasNoReplacement(item) ? 'no replacement' : successorsText(item, advice);
  const label = breakLabel(item.breaks);
  const head = [
    listOf(item.symbols),
    remark && ` (${escaped(remark)})`,
    label && ` **${label}**`,
    successors && ` → ${successors}`,
    messages.length > 0 && `: ${escaped(messages.join('; '))}`,
  ];
  const note = advice ? noteMarkdown(versions, advice) : '';
  const body = [
    ...(note ? [note] : []),
    ...(advice?.example ? exampleLines(advice.example) : []),
    ...further.flatMap((each) => furtherLines(versions, item, each)),
    ...children.flatMap((child) => itemLines(versions, child)),
    ...(folded.length > 0 ? [`- ${listOf(folded)}`] : []),
  ];
  const lineBreak = note.trim() ? '\\' : '';
  return [
    `- ${head.filter(Boolean).join('')}${lineBreak}`,
    ...body.map((line) => line && `  ${line}`),
  ];
}

function sectionLines(versions: Versions, { title, subtitle, groups }: Section): string[] {
  return [
    '',
    subtitle ? `## ${code(title)} (${subtitle})` : `## ${title}`,
    ...groups.flatMap(({ heading, items }) => [
      ...(heading ? ['', `### ${heading}`] : []),
      '',
      ...items.flatMap((item) => itemLines(versions, item)),
    ]),
  ];
}

export function markdownReport({ title, versions, sections, summary }: Outline): string {
  const lines = sections.flatMap((section) => sectionLines(versions, section));
  return [`# ${escaped(title)}`, '', summary.join(' '), ...lines, ''].join('\n');
}
