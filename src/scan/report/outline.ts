/** Findings in the order in which one works through them. */
import { compareText } from '../../model/library.js';
import { plural } from '../../model/wording.js';
import type { Counsel } from '../counsel.js';
import type { ScanFinding } from '../finding.js';
import { addTo } from '../../model/groups.js';

/** A list of receivers is cut to this many. */
const MOST_RECEIVERS = 4;

/** The uses of a symbol that get the same advice. */
export interface Case {
  /** The types that it holds for, where the symbol's advice depends on them. */
  readonly receivers: readonly string[];
  readonly counsel: Counsel;
  readonly findings: readonly ScanFinding[];
}

export interface Topic {
  readonly symbol: string;
  /** How the scanned code spells it, where that differs. */
  readonly names: readonly string[];
  /** The count and the change, such as `12 uses: the method is gone`. */
  readonly remark: string;
  /** The note that several cases have in common, which they then don't repeat. */
  readonly note: Counsel['note'];
  readonly cases: readonly Case[];
}

export interface Section {
  readonly title: string;
  readonly introduction?: string;
  readonly topics: readonly Topic[];
}

const distinct = (texts: readonly (string | undefined)[]): string[] =>
  [...new Set(texts)].filter((text) => text !== undefined);

/** The largest group first. */
function grouped(findings: readonly ScanFinding[], keyOf: (each: ScanFinding) => string) {
  const groups = new Map<string, ScanFinding[]>();
  for (const finding of findings) addTo(groups, keyOf(finding), finding);
  return [...groups].sort(([a, as], [b, bs]) => bs.length - as.length || compareText(a, b));
}

function receiversOf(findings: readonly ScanFinding[]): string[] {
  const all = distinct(findings.map(({ receiver }) => receiver));
  return all.length > MOST_RECEIVERS ? [...all.slice(0, MOST_RECEIVERS), '…'] : all;
}

/**
 * Groups findings by language. UI files share the advice of the code, so that it is printed once.
 */
function byLanguage(findings: readonly ScanFinding[]): Omit<Case, 'receivers'>[] {
  const inCode = findings.filter(({ language }) => language !== 'ui');
  const main = inCode[0] ?? findings[0];
  const counselOf = (each: ScanFinding) => (each.language === 'ui' && main ? main : each).counsel;
  const wording = ({ text, successors }: Counsel) =>
    [text, successors.map(({ name }) => name)].join();
  return grouped(findings, (each) => wording(counselOf(each))).flatMap(([, group]) =>
    group.slice(0, 1).map((first) => ({ counsel: counselOf(first), findings: group })),
  );
}

function withSharedNote(cases: readonly Case[]): Pick<Topic, 'note' | 'cases'> {
  const isRepeated = ({ counsel: { text } }: Case) =>
    text !== '' && cases.filter((other) => other.counsel.text === text).length > 1;
  const shared = cases.find(isRepeated)?.counsel;
  return {
    note: shared?.note ?? [],
    cases: cases.map((each) =>
      each.counsel.text === shared?.text
        ? { ...each, counsel: { ...each.counsel, note: [] } }
        : each,
    ),
  };
}

function topicOf([symbol, all]: [string, ScanFinding[]]): Topic {
  const groups = grouped(all, ({ counsel }) => counsel.key);
  const cases = groups
    .flatMap(([, findings]) => byLanguage(findings))
    .map((each) => ({ ...each, receivers: groups.length > 1 ? receiversOf(each.findings) : [] }));
  return {
    symbol,
    names: distinct(all.map(({ name }) => name)).filter((name) => name !== symbol),
    remark: `${plural(all.length, 'use')}: ${distinct(all.map(({ message }) => message)).join('; ')}`,
    ...withSharedNote(cases),
  };
}

export function sectionsOf(findings: readonly ScanFinding[]): Section[] {
  const topics = (isIn: (each: ScanFinding) => boolean) =>
    grouped(findings.filter(isIn), ({ symbol }) => symbol).map(topicOf);
  return [
    { title: 'Must change', topics: topics(({ certain, breaking }) => certain && breaking) },
    { title: 'Deprecated', topics: topics(({ certain, breaking }) => certain && !breaking) },
    {
      title: 'Not certain',
      introduction: 'These match by name alone, or may work as they are. They never fail a gate.',
      topics: topics(({ certain }) => !certain),
    },
  ].filter((section) => section.topics.length > 0);
}

export const positionOf = ({ file, line, column }: ScanFinding): string =>
  `${file}:${line}:${column}`;
