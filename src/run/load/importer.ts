import type { SearchOptions } from '../../gir/find/inputs.js';
import {
  DIRECT_IMPORTER,
  importLibrary,
  type Importer,
  type Loaded,
  type Source,
} from '../../gir/load.js';
import { packedFormOf, unpack } from '../../gir/packed.js';
import type { Library } from '../../model/library.js';
import type { Namespace } from '../../model/types.js';
import { userCache } from '../cache/store.js';
import { cachedImporter } from '../cache/importer.js';
import { parseTask } from '../threads/tasks.js';
import { shareable, type Threads } from '../threads/pool.js';

/** Lets a caller follow and stop long work. */
export interface Control {
  /** Called as the steps of a stage are done. */
  readonly onProgress?: (stage: 'reading' | 'writing', done: number, count: number) => void;
  /** Stops the work, leaving any previous output as it was. */
  readonly signal?: AbortSignal;
}

/** How to find and read GIR files. */
export interface LoadOptions extends SearchOptions, Control {
  /** Whether to keep parsed files and typings in the user's cache folder. The default is true. */
  readonly cache?: boolean;
  /** @deprecated It has no effect. */
  readonly toRender?: boolean;
}

/** Below this many bytes of GIR, starting a thread takes longer than it saves. */
export const WORTH_SHARING = 1_500_000;

/** A library's namespaces, packed for another thread. */
export function sharedSources({ namespaces }: Library): Source[] {
  return namespaces.map((each) => ({ file: each.file, bytes: shareable(packedFormOf(each)) }));
}

async function parseShared(
  sources: readonly Source[],
  threads: Threads,
  control: Control,
): Promise<Namespace[]> {
  if (sources.length === 0) return [];
  const isLarge = sources.reduce((sum, { bytes }) => sum + bytes.length, 0) > WORTH_SHARING;
  if (isLarge) threads.start();
  const results = await threads.run({
    count: sources.length,
    task: parseTask(sources),
    job: isLarge
      ? () => ({
          kind: 'parse',
          sources: sources.map(({ file, bytes }) => ({ file, bytes: shareable(bytes) })),
        })
      : undefined,
    onProgress: (done, count) => control.onProgress?.('reading', done, count),
    signal: control.signal,
  });
  return results.map((bytes, index) => unpack(bytes, (sources[index] as Source).file));
}

/** An importer that reads from the cache where it can, and on several threads where it can't. */
export function importerFor(threads: Threads, options: LoadOptions): Importer {
  const importer: Importer = {
    check: DIRECT_IMPORTER.check,
    parse: (sources) => parseShared(sources, threads, options),
  };
  const cache = options.cache === false ? undefined : userCache();
  return cache ? cachedImporter(cache, importer) : importer;
}

export function loadWith(
  threads: Threads,
  inputs: readonly string[],
  options: LoadOptions,
): Promise<Loaded> {
  return importLibrary(inputs, options, importerFor(threads, options));
}
