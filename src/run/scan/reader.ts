/** Prepares a project's code for reading, and reports the progress of that. */
import { setImmediate } from 'node:timers/promises';
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Namespace } from '../../model/types.js';
import { readProject, type ReadProject, type Source } from '../../scan/index.js';
import { isScript } from '../../scan/use.js';
import type { Threads } from '../threads/pool.js';
import { lowerScripts } from './scripts.js';

export interface ReaderOptions {
  /** Other libraries that the code uses. They are read only to know the types of its objects. */
  readonly others: readonly Namespace[];
  /** For how many versions the code will be read. */
  readonly passes: number;
  readonly onProgress?: (stage: 'scanning' | 'following', done: number, count: number) => void;
  readonly signal?: AbortSignal;
}

function widened({ namespace, visible }: Scope, others: readonly Namespace[]): Scope {
  const further = others.filter(({ name }) => !visible.has(name));
  return {
    namespace,
    visible: new Map([...visible, ...further.map((each) => [each.name, each] as const)]),
  };
}

/** Parses the scripts, and gives a function that reads all the code, once for each version. */
export async function createReader(
  threads: Threads,
  sources: readonly Source[],
  { others, passes, onProgress, signal }: ReaderOptions,
): Promise<(scope: Scope) => Promise<ReadProject>> {
  // Parsing is a script's step, and counts once however many passes there are.
  const count = sources.reduce((sum, source) => sum + (isScript(source) ? 1 : passes), 0);
  const lowered = await lowerScripts(threads, sources, {
    onProgress: (parsed) => parsed > 0 && onProgress?.('scanning', parsed, count),
    signal,
  });
  let done = lowered.size;

  async function step(): Promise<void> {
    onProgress?.('scanning', ++done, count);
    // Lets an interrupt arrive.
    await setImmediate();
    signal?.throwIfAborted();
  }

  function onFollowing(readings: number, known: number): void {
    onProgress?.('following', readings, known);
    signal?.throwIfAborted();
  }

  return memo((scope: Scope) =>
    readProject(widened(scope, others), sources, lowered, { step, onFollowing }),
  );
}
