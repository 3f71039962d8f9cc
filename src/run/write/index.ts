import { packedFormOf } from '../../gir/packed.js';
import { describeDiagnostic, type Diagnostic } from '../../model/diagnostics.js';
import type { Library } from '../../model/library.js';
import { userCache } from '../cache/store.js';
import { sharedSources, WORTH_SHARING, type Control } from '../load/importer.js';
import { commit, type Written } from '../output/commit.js';
import { closeStaging, openStaging, stageFiles, type Staged } from '../output/stage.js';
import { createProduct, type Product } from './products.js';
import type { Threads } from '../threads/pool.js';

/** Where output goes. */
export interface OutputOptions extends Control {
  /** The output folder. It is made if need be. */
  readonly out: string;
  /** Overwrite files that girdoc didn't write, or that were edited since. */
  readonly force?: boolean;
}

/** What was written, with the warnings on the way. */
export interface Outcome extends Written {
  readonly diagnostics: readonly Diagnostic[];
}

/** Renders a product into a folder. If it fails, the folder is as it was. */
export async function writeWith(
  threads: Threads,
  library: Library,
  product: Product,
  { out, force = false, onProgress, signal }: OutputOptions,
): Promise<Outcome> {
  const size = () => library.namespaces.reduce((sum, each) => sum + packedFormOf(each).length, 0);
  const files = await createProduct(library, product);
  const staging = openStaging(out);
  try {
    const staged = await threads.run<Staged>({
      count: files.parts.length,
      task: async (index) => stageFiles(staging, await files.render(files.parts[index] as string)),
      job:
        !files.isWarm && size() > WORTH_SHARING
          ? () => ({
              kind: 'render',
              namespaces: sharedSources(library),
              rootIds: library.roots.map(({ id }) => id),
              product,
              staging,
            })
          : undefined,
      onProgress: (done, count) => onProgress?.('writing', done, count),
      signal,
    });
    signal?.throwIfAborted();
    const manifest = `.girdoc-${product.kind}.json`;
    return {
      ...commit(
        staging,
        staged.flatMap((part) => part.files),
        manifest,
        force,
      ),
      diagnostics: distinct(staged.flatMap((part) => part.diagnostics)),
    };
  } finally {
    closeStaging(staging);
    if (files.isWarm === false) userCache()?.prune();
  }
}

/** Drops repeated warnings, which arise when one comment shows on several pages. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [describeDiagnostic(each), each])).values()];
}
