/** A worker thread: takes its share of each job that the main thread describes. */
import { parentPort, workerData as ownsProcess } from 'node:worker_threads';
import type { Source } from '../../gir/load.js';
import { unpack } from '../../gir/packed.js';
import { createLibrary } from '../../model/library.js';
import type { Source as Script } from '../../scan/use.js';
import { lowerTask, parseTask } from './tasks.js';
import { stageFiles, type Staging } from '../output/stage.js';
import { createProduct, type Product } from '../write/products.js';
import { takeTasks, type Assignment, type Task } from './pool.js';
import { tuneForShortRuns } from './tune.js';

export type Job =
  | { readonly kind: 'parse'; readonly sources: readonly Source[] }
  | { readonly kind: 'lower'; readonly scripts: readonly Script[] }
  | {
      readonly kind: 'render';
      /** Packed namespaces. */
      readonly namespaces: readonly Source[];
      readonly rootIds: readonly string[];
      readonly product: Product;
      readonly staging: Staging;
    };

// The flags are set only once a worker has started, because Node's precompiled start-up code is
// valid only under the default flags.
if (ownsProcess) tuneForShortRuns();

async function taskFor(job: Job): Promise<Task<unknown>> {
  if (job.kind === 'parse') return parseTask(job.sources);
  if (job.kind === 'lower') {
    const lower = lowerTask(job.scripts);
    // JSON crosses between threads faster than so many objects do.
    return async (index) => JSON.stringify(await lower(index));
  }
  const namespaces = job.namespaces.map(({ file, bytes }) => unpack(bytes, file));
  const files = await createProduct(createLibrary(namespaces, job.rootIds), job.product);
  return async (index) => stageFiles(job.staging, await files.render(files.parts[index] as string));
}

parentPort?.on('message', async ({ job, ...queue }: Assignment) => {
  parentPort?.postMessage(await takeTasks(queue, await taskFor(job)));
});
