/** A checklist for an issue or a pull request. Nothing from a file is read as markup. */
import { code, escaped, spansMarkdown } from '../../diff/index.js';
import type { Scan } from '../scan.js';
import { positionOf, sectionsOf, type Case, type Topic } from './outline.js';
import { coverageOf, totalsOf, troubledFiles } from './summary.js';

function caseBlocks({ receivers, counsel, findings }: Case): string[] {
  const successors = counsel.successors.map(
    ({ name, deprecation }) => code(name) + (deprecation ? ` (${escaped(deprecation)})` : ''),
  );
  const lead = [
    receivers.length > 0 && `On ${receivers.map(code).join(', ')}`,
    successors.length > 0 && `→ ${successors.join(', ')}`,
  ];
  return [
    lead.filter(Boolean).join(' '),
    spansMarkdown(counsel.note),
    findings.map((each) => `- [ ] ${code(positionOf(each))}: ${code(each.code)}`).join('\n'),
  ];
}

function topicBlocks({ symbol, names, remark, note, cases }: Topic): string[] {
  const others = names.length > 0 ? ` (${names.map(code).join(', ')})` : '';
  return [
    `### ${code(symbol)}${others}`,
    `${escaped(remark)}.`,
    spansMarkdown(note),
    ...cases.flatMap(caseBlocks),
  ];
}

export function markdownReport(scan: Scan): string {
  const blocks = [
    `# ${escaped(scan.title)}`,
    escaped(totalsOf(scan).join(' ')),
    escaped(coverageOf(scan).join(' ')),
    troubledFiles(scan)
      .map(({ file, detail }) => `- ${code(file)}: ${escaped(detail)}`)
      .join('\n'),
    ...sectionsOf(scan.findings).flatMap(({ title, introduction = '', topics }) => [
      `## ${title}`,
      introduction,
      ...topics.flatMap(topicBlocks),
    ]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
