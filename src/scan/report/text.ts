/** A checklist for the terminal. */
import { wrapped, type Run, type Terminal } from '../../diff/index.js';
import { printable } from '../../model/printable.js';
import type { Scan } from '../scan.js';
import { positionOf, sectionsOf, type Case, type Topic } from './outline.js';
import { coverageOf, totalsOf, troubledFiles } from './summary.js';

/** Escapes line breaks, so that a file's name or code can't start a line of the report. */
const oneLine = (text: string): string =>
  printable(text).replaceAll('\n', '\\n').replaceAll('\t', ' ');

function noteLines(note: Topic['note'], { colors, width }: Terminal): string[] {
  const runs = note.map(({ text, isCode }): Run => [text, isCode ? colors.cyan : undefined]);
  return wrapped(runs, '  ', 2, width);
}

function caseLines({ receivers, counsel, findings }: Case, terminal: Terminal): string[] {
  const { colors, width } = terminal;
  const successors = counsel.successors.flatMap(({ name, deprecation }, index): Run[] => [
    [index > 0 ? ', ' : ' → '],
    [name, colors.green],
    [deprecation ? ` (${deprecation})` : '', colors.yellow],
  ]);
  return [
    ...wrapped(
      [[receivers.length > 0 ? `On ${receivers.join(', ')}` : ''], ...successors],
      '  ',
      2,
      width,
    ),
    ...noteLines(counsel.note, terminal),
    ...findings.map(
      (each) => `    ${oneLine(positionOf(each))}  ${colors.dim(oneLine(each.code))}`,
    ),
  ];
}

function topicLines({ symbol, names, remark, note, cases }: Topic, terminal: Terminal): string[] {
  const { colors, width } = terminal;
  const head: Run[] = [
    [symbol, colors.bold],
    [names.length > 0 ? ` (${names.join(', ')})` : ''],
    [`, ${remark}`],
  ];
  return [
    '',
    ...wrapped(head, '', 0, width),
    ...noteLines(note, terminal),
    ...cases.flatMap((each) => caseLines(each, terminal)),
  ];
}

export function textReport(scan: Scan, terminal: Terminal): string {
  const { colors, width } = terminal;
  const sentence = (text: string) => wrapped([[text]], '', 0, width);
  return [
    colors.bold(oneLine(scan.title)),
    '',
    ...[...totalsOf(scan), ...coverageOf(scan)].flatMap(sentence),
    ...troubledFiles(scan).map(({ file, detail }) => `  ${oneLine(`${file}: ${detail}`)}`),
    ...sectionsOf(scan.findings).flatMap(({ title, introduction = '', topics }) => [
      ...['', colors.bold(title), '─'.repeat(title.length), ...sentence(introduction)],
      ...topics.flatMap((topic) => topicLines(topic, terminal)),
    ]),
    '',
  ].join('\n');
}
