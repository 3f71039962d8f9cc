/** A worker thread: takes its share of each job that the main thread describes. */
import { parentPort } from 'node:worker_threads';
import type { Source } from '../gir/load.js';
import { createLibrary } from '../model/library.js';
import type { Namespace } from '../model/types.js';
import { stageFiles, type Staging } from './output/stage.js';
import { pack, unpack } from './pack.js';
import { createProduct, type Product } from './products.js';
import { takeTasks, type Assignment, type Task } from './threads.js';

export type Job =
  | { readonly kind: 'parse'; readonly sources: readonly Source[] }
  | {
      readonly kind: 'render';
      /** Packed namespaces. */
      readonly namespaces: readonly Source[];
      readonly rootIds: readonly string[];
      readonly product: Product;
      readonly staging: Staging;
    };

/** What this thread parsed, by file, so that it needn't unpack it again to render. */
const parsedHere = new Map<string, Namespace>();

async function taskFor(job: Job): Promise<Task<unknown>> {
  if (job.kind === 'parse') {
    const { parseGir } = await import('../gir/parse.js');
    return (index) => {
      const { file, bytes } = job.sources[index] as Source;
      const namespace = parseGir(bytes, file);
      parsedHere.set(file, namespace);
      return pack(namespace);
    };
  }
  const namespaces = job.namespaces.map(
    ({ file, bytes }) => parsedHere.get(file) ?? unpack(bytes, file),
  );
  const files = await createProduct(createLibrary(namespaces, job.rootIds), job.product);
  return async (index) => stageFiles(job.staging, await files.render(files.parts[index] as string));
}

parentPort?.on('message', async ({ job, count, counters }: Assignment) => {
  parentPort?.postMessage(await takeTasks(count, counters, await taskFor(job)));
});
