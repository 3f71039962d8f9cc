/** A report for the terminal. Colour only repeats what a sign or a word says. */
import { printable } from '../../model/printable.js';
import type { Advice, Status, Versions } from '../comparison.js';
import type { Example } from '../notes/types.js';
import { spansOf } from '../advice/prose.js';
import {
  breakLabel,
  deprecationLabel,
  hasNoReplacement,
  successorsOf,
  type Item,
} from './items.js';
import type { Outline, Section } from './outline.js';
import { wrapped, type Color, type Paint, type Run, type Terminal } from './terminal.js';

interface Writer extends Terminal {
  readonly versions: Versions;
}

const SIGNS: Record<Status, readonly [sign: string, color: Color]> = {
  removed: ['-', 'red'],
  added: ['+', 'green'],
  changed: ['~', 'yellow'],
  moved: ['>', 'cyan'],
  deprecated: ['!', 'yellow'],
  same: ['=', 'dim'],
  unknown: ['?', 'dim'],
};

function listOf(symbols: readonly string[], paint?: Paint): Run[] {
  return symbols.flatMap((symbol, index): Run[] => [[index > 0 ? ', ' : ''], [symbol, paint]]);
}

function exampleLines({ before, after }: Example, margin: string, { colors }: Terminal): string[] {
  const block = (label: string, code: string) =>
    printable(code)
      .split('\n')
      .map((line, index) =>
        `${margin}${colors.dim(`${(index ? '' : label).padStart(6)} │`)} ${line}`.trimEnd(),
      );
  return [...block('before', before), ...block('after', after)];
}

function itemLines(item: Item, depth: number, terminal: Writer): string[] {
  const { colors, width, versions } = terminal;
  const [sign, color] = SIGNS[item.status];
  const inner = ' '.repeat(depth + 4);
  const paragraph = (runs: readonly Run[], lead = '') =>
    wrapped(runs, inner + lead, inner.length + lead.length, width);
  const label = breakLabel(item.breaks);
  const head: Run[] = [
    ...listOf(item.symbols, colors[color]),
    [item.remark ? ` (${item.remark})` : '', colors.dim],
    [label ? ` [${label}]` : '', colors.red],
  ];
  const successorRuns = (advice: Advice) =>
    successorsOf(item, advice).flatMap((successor, index): Run[] => {
      const mark = deprecationLabel(successor);
      return [
        [index > 0 ? ', ' : ''],
        [successor.symbol, colors.green],
        [mark ? ` (${mark})` : '', colors.yellow],
      ];
    });
  const adviceLines = (advice: Advice) => [
    ...paragraph(
      advice === item.advice && hasNoReplacement(item)
        ? [['no replacement']]
        : successorRuns(advice),
      '→ ',
    ),
    ...paragraph(
      spansOf(versions, advice).map(({ text, isCode }) => [text, isCode ? colors.cyan : undefined]),
    ),
    ...(advice.example ? exampleLines(advice.example, inner, terminal) : []),
  ];
  return [
    ...wrapped(head, `${' '.repeat(depth)}${colors[color](sign)} `, depth + 2, width),
    ...item.messages.flatMap((message) => paragraph([[message]])),
    ...[...(item.advice ? [item.advice] : []), ...(item.further ?? [])].flatMap(adviceLines),
    ...(item.children ?? []).flatMap((child) => itemLines(child, depth + 4, terminal)),
    ...wrapped(
      listOf(item.folded ?? [], colors.dim),
      `${inner}${colors.red('-')} `,
      depth + 6,
      width,
    ),
  ];
}

function sectionLines({ title, subtitle, groups }: Section, terminal: Writer): string[] {
  const { bold, dim } = terminal.colors;
  return [
    ...wrapped(
      [
        [title, bold],
        [subtitle ? ` (${subtitle})` : '', dim],
      ],
      '',
      0,
      Infinity,
    ),
    ...groups.flatMap(({ heading, items }, index) => [
      ...(index > 0 ? [''] : []),
      ...(heading ? [`  ${bold(heading)}`] : []),
      ...items.flatMap((item) => itemLines(item, 2, terminal)),
    ]),
    '',
  ];
}

export function textReport(
  { title, versions, sections, summary }: Outline,
  terminal: Terminal,
): string {
  return [
    terminal.colors.bold(title),
    '',
    ...sections.flatMap((section) => sectionLines(section, { ...terminal, versions })),
    ...summary,
    '',
  ].join('\n');
}
