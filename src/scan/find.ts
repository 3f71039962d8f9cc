/** Source text ─▶ uses ─▶ verdicts ─▶ findings. docs/scanning.md says what is found. */
import { sidesOf, type PortingNotes, type Versions } from '../diff/index.js';
import { wholeScopeOf } from '../model/as-of.js';
import { compareText, type Scope } from '../model/library.js';
import { findingMaker, type ScanFinding } from './finding.js';
import { judgeByComparison } from './judge/changes.js';
import { judgeByRelease } from './judge/release.js';
import { verdictOn, type Judge } from './judge/verdict.js';
import { silencedLines } from './places.js';
import type { ReadProject } from './read.js';

export interface Finder {
  readonly from?: Scope;
  readonly to: Scope;
  readonly notes: readonly PortingNotes[];
  /** Reads the code as if it were written for a version. */
  readonly read: (scope: Scope) => Promise<ReadProject>;
}

export interface Found {
  /** In the order of the files, and then of the lines. */
  readonly findings: readonly ScanFinding[];
  /** The files in which some code was nested too deeply to read. */
  readonly cut: readonly string[];
}

interface Pass {
  readonly project: ReadProject;
  readonly versions: Versions;
  readonly judge: Judge;
}

async function passesOf({ from, to, notes, read }: Finder): Promise<Pass[]> {
  const passes: Pass[] = [];
  if (from) {
    const [project, versions] = [await read(from), sidesOf(from, to, notes)];
    passes.push({ project, versions, judge: judgeByComparison(versions, project.scope) });
  }
  const whole = wholeScopeOf(to);
  // The old version knows no name that is too new for the target, so the code is read again for those.
  if (!from || whole !== to) {
    const versions = { old: whole, new: to };
    passes.push({ project: await read(whole), versions, judge: judgeByRelease(to) });
  }
  return passes;
}

const weightOf = ({ certain, breaking }: ScanFinding): number =>
  Number(certain) + 2 * Number(breaking);

export async function findInSources(finder: Finder): Promise<Found> {
  const passes = await passesOf(finder);
  const byPlace = new Map<string, ScanFinding>();
  const cut = new Set<string>();
  const judged = new Set<string>();
  for (const pass of passes) {
    const { project, versions, judge } = pass;
    const silenced = silencedLines(project.silencers);
    const findingOf = findingMaker(project.scope, versions);
    const isFirst = pass === passes[0];
    for (const use of project.uses) {
      const key = `${use.offset} ${use.source.file}`;
      if (isFirst && passes.length > 1 && use.certain) judged.add(key);
      const verdict =
        isFirst || !judged.has(key) ? verdictOn(project.scope, use, judge) : undefined;
      if (!verdict) continue;
      const finding = findingOf(use, verdict);
      const earlier = byPlace.get(key);
      if (silenced.has(`${finding.line} ${finding.file}`)) continue;
      if (earlier && weightOf(earlier) >= weightOf(finding)) continue;
      byPlace.set(key, finding);
    }
    for (const { file } of project.cut) cut.add(file);
  }
  const findings = [...byPlace.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
  return { findings, cut: [...cut] };
}
