/** The sentences that open a report. */
import { plural, withCommas } from '../../model/wording.js';
import type { ScanFinding } from '../finding.js';
import type { PassedOver, Scan } from '../scan.js';

const LANGUAGES = {
  c: 'C',
  python: 'Python',
  javascript: 'JavaScript',
  typescript: 'TypeScript',
  ui: 'UI',
};

const listed = (parts: readonly string[]): string => new Intl.ListFormat('en-GB').format(parts);

function countFiles(kinds: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const sorted = [...counts].sort(([, a], [, b]) => b - a);
  return listed(sorted.map(([kind, count]) => plural(count, `${kind} file`)));
}

function extentOf(findings: readonly ScanFinding[]): string {
  const distinct = (key: 'symbol' | 'file') => new Set(findings.map((each) => each[key])).size;
  const uses = plural(findings.length, 'use');
  return `${uses} of ${plural(distinct('symbol'), 'symbol')} in ${plural(distinct('file'), 'file')}`;
}

export function totalsOf({ findings, from }: Scan): string[] {
  const certain = findings.filter((each) => each.certain);
  const breaking = certain.filter((each) => each.breaking);
  const deprecated = certain.filter((each) => !each.breaking);
  const doubtful = findings.length - certain.length;
  const sentences = [
    breaking.length > 0 && `Must change: ${extentOf(breaking)}.`,
    deprecated.length > 0 && `Deprecated: ${extentOf(deprecated)}.`,
    doubtful > 0 && `Not certain: ${withCommas(doubtful)} more.`,
  ].filter((sentence) => sentence !== false);
  if (certain.length > 0) return sentences;
  return [`Nothing was found that ${from ? 'must change or ' : ''}is deprecated.`, ...sentences];
}

/** The files that are named one by one. Those in other languages are only counted. */
export const troubledFiles = ({ passedOver }: Scan): PassedOver[] =>
  passedOver.filter(({ reason }) => reason !== 'language');

export function coverageOf(scan: Scan): string[] {
  const { files, passedOver, ignored, partial } = scan;
  const foreign = passedOver.flatMap(({ reason, detail }) => (reason === 'language' ? detail : []));
  const troubled = troubledFiles(scan).length;
  return [
    `Read ${countFiles(files.map(({ language }) => LANGUAGES[language])) || 'no files'}.`,
    foreign.length > 0 && `Passed over ${countFiles(foreign)}, which girdoc can't read.`,
    ignored > 0 && `Left out ${plural(ignored, 'path')} in .gitignore.`,
    partial && 'The GIR files are a subset of the library, so there is more to find than this.',
    troubled > 0 && `Passed over ${plural(troubled, 'file')} for these reasons:`,
  ].filter((sentence) => sentence !== false);
}
