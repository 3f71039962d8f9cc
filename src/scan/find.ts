/** Source text ─▶ uses ─▶ verdicts ─▶ findings. docs/scanning.md says what is found. */
import { compareScopes, type PortingNotes, type Versions } from '../diff/index.js';
import { wholeScopeOf } from '../model/as-of.js';
import { compareText, type Scope } from '../model/library.js';
import type { Namespace } from '../model/types.js';
import { findingMaker, type ScanFinding } from './finding.js';
import { judgeByComparison } from './judge/changes.js';
import { judgeByRelease } from './judge/release.js';
import { verdictOn, type Judge } from './judge/verdict.js';
import { silencedLines } from './places.js';
import { readProject } from './read.js';
import type { LoweredScript } from './script/lower.js';
import type { Source } from './use.js';

export interface Finder {
  readonly from?: Scope;
  readonly to: Scope;
  readonly notes: readonly PortingNotes[];
  /** Other libraries that the code uses. They are read only to know the types of its objects. */
  readonly others: readonly Namespace[];
  /** The scripts among the sources. Other threads parse them while the versions are compared. */
  readonly lowered: Promise<ReadonlyMap<Source, LoweredScript>>;
  /** Awaited after each C or UI file. */
  readonly step: (done: number, count: number) => Promise<void>;
}

export interface Found {
  /** In the order of the files, and then of the lines. */
  readonly findings: readonly ScanFinding[];
  /** The files in which some code was nested too deeply to read. */
  readonly cut: readonly string[];
}

interface Pass {
  readonly scope: Scope;
  readonly versions: Versions;
  readonly judge: Judge;
}

function passesOf({ from, to, notes, others }: Finder): Pass[] {
  const widened = ({ namespace, visible }: Scope): Scope => {
    const further = others.filter(({ name }) => !visible.has(name));
    return {
      namespace,
      visible: new Map([...visible, ...further.map((each) => [each.name, each] as const)]),
    };
  };
  const whole = wholeScopeOf(to);
  const byRelease = {
    scope: widened(whole),
    versions: { old: whole, new: to },
    judge: judgeByRelease(to),
  };
  if (!from) return [byRelease];
  const [scope, versions] = [widened(from), compareScopes(from, to, notes)];
  const byComparison = { scope, versions, judge: judgeByComparison(versions, scope) };
  // The old version knows no name that is too new for the target, so the code is read again for those.
  return whole === to ? [byComparison] : [byComparison, byRelease];
}

const weightOf = ({ certain, breaking }: ScanFinding): number =>
  Number(certain) + 2 * Number(breaking);

export async function findInSources(sources: readonly Source[], finder: Finder): Promise<Found> {
  const passes = passesOf(finder);
  const byPlace = new Map<string, ScanFinding>();
  const cut = new Set<string>();
  const judged = new Set<string>();
  const lowered = await finder.lowered;
  // Parsing was the scripts' step, and counts once however many passes there are.
  let done = lowered.size;
  const count = done + (sources.length - done) * passes.length;
  for (const pass of passes) {
    const step = () => finder.step(++done, count);
    const project = await readProject(pass.scope, sources, lowered, step);
    const [silenced, findingOf] = [
      silencedLines(project.silencers),
      findingMaker(pass.scope, pass.versions),
    ];
    const isFirst = pass === passes[0];
    for (const use of project.uses) {
      const key = `${use.offset} ${use.source.file}`;
      if (isFirst && passes.length > 1 && use.certain) judged.add(key);
      const verdict =
        isFirst || !judged.has(key) ? verdictOn(pass.scope, use, pass.judge) : undefined;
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
