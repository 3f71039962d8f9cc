/** Typings for GJS. */
import type { Library } from '../model/library.js';
import type { LoadOptions } from '../run/load/importer.js';
import { withThreads } from '../run/threads/pool.js';
import { planTypings } from '../run/write/typings.js';
import { writeWith, type Outcome, type OutputOptions } from '../run/write/index.js';
import type { TypingsOptions } from '../typings/index.js';

export type { Written } from '../run/output/commit.js';
export type { Outcome, OutputOptions } from '../run/write/index.js';
export type { TypingsOptions } from '../typings/index.js';

/** What {@link writeTypings} wrote, and for which GJS. */
export interface TypingsOutcome extends Outcome {
  /** The namespaces that got a file. */
  readonly written: Pick<Library, 'roots' | 'namespaces'>;
  /** Unless it is exact, the typings also declare what later releases add. */
  readonly gjs: { readonly release: string; readonly isExact: boolean };
}

/**
 * Writes .d.ts files for GJS, as `girdoc types` does.
 *
 * @throws GirdocError if the folder can't be written, or holds files that would be lost.
 */
export function writeTypings(
  library: Library,
  options: TypingsOptions & OutputOptions & Pick<LoadOptions, 'cache'>,
): Promise<TypingsOutcome> {
  return withThreads(async (threads) => {
    const plan = await planTypings(threads, library, options);
    const outcome = await writeWith(threads, plan.library, plan.product, options);
    const diagnostics = [...plan.diagnostics, ...outcome.diagnostics];
    return { ...outcome, diagnostics, written: plan.kept, gjs: plan.target };
  });
}
