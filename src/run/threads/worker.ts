/** A worker thread: takes its share of each job that the main thread describes. */
import { parentPort, workerData as ownsProcess } from 'node:worker_threads';
import type { Source } from '../../gir/load.js';
import { packedFormOf, unpack } from '../../gir/packed.js';
import { createLibrary } from '../../model/library.js';
import type { Namespace } from '../../model/types.js';
import { parseTask } from './parse-task.js';
import { stageFiles, type Staging } from '../output/stage.js';
import { createProduct, type Product } from '../write/products.js';
import { takeTasks, type Assignment, type Task } from './pool.js';
import { tuneForShortRuns } from './tune.js';

export type Job =
  | { readonly kind: 'parse'; readonly sources: readonly Source[] }
  | { readonly kind: 'unpack'; readonly namespaces: readonly Source[] }
  | {
      readonly kind: 'render';
      /** Packed namespaces. */
      readonly namespaces: readonly Source[];
      readonly rootIds: readonly string[];
      readonly product: Product;
      readonly staging: Staging;
    };

// Not before a worker is up: Node's own precompiled code is only good under the default flags.
if (ownsProcess) tuneForShortRuns();

/** What was unpacked ahead of a render job, by file. */
const unpacked = new Map<string, Namespace>();

/** A file may have changed since it was unpacked, as workers outlive a call. */
function namespaceOf({ file, bytes }: Source): Namespace {
  const ready = unpacked.get(file);
  unpacked.delete(file);
  return ready && Buffer.compare(packedFormOf(ready), bytes) === 0 ? ready : unpack(bytes, file);
}

async function taskFor(job: Exclude<Job, { kind: 'unpack' }>): Promise<Task<unknown>> {
  if (job.kind === 'parse') return parseTask(job.sources);
  const namespaces = job.namespaces.map(namespaceOf);
  const files = await createProduct(createLibrary(namespaces, job.rootIds), job.product);
  return async (index) => stageFiles(job.staging, await files.render(files.parts[index] as string));
}

parentPort?.on('message', async ({ job, ...queue }: Assignment) => {
  if (job.kind !== 'unpack') {
    return parentPort?.postMessage(await takeTasks(queue, await taskFor(job)));
  }
  unpacked.clear();
  for (const { file, bytes } of job.namespaces) {
    const namespace = unpack(bytes, file);
    // Asking for the entries is what parses them.
    if (namespace.entries.length > 0) unpacked.set(file, namespace);
  }
});
