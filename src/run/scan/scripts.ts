import type { LoweredScript } from '../../scan/script/lower.js';
import { isScript, type Source } from '../../scan/use.js';
import type { Batch, Threads } from '../threads/pool.js';
import { lowerTask } from '../threads/tasks.js';

/** Below this many characters of code, starting a second parser takes longer than it saves. */
const WORTH_SHARING = 300_000;

/** Parses the Python, JavaScript and TypeScript files, on several threads if they are large. */
export async function lowerScripts(
  threads: Threads,
  sources: readonly Source[],
  control: Pick<Batch<unknown>, 'onProgress' | 'signal'>,
): Promise<ReadonlyMap<Source, LoweredScript>> {
  const scripts = sources.filter(isScript);
  if (scripts.length === 0) return new Map();
  const isLarge = scripts.reduce((sum, { text }) => sum + text.length, 0) > WORTH_SHARING;
  const results = await threads.run<LoweredScript | string>({
    ...control,
    count: scripts.length,
    task: lowerTask(scripts),
    job: isLarge ? () => ({ kind: 'lower', scripts }) : undefined,
  });
  const lowered = results.map((each) => (typeof each === 'string' ? JSON.parse(each) : each));
  return new Map(scripts.map((source, index) => [source, lowered[index] as LoweredScript]));
}
