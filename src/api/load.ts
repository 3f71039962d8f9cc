/** Finding and loading GIR files. */
import type { Loaded } from '../gir/load.js';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Scope } from '../model/library.js';
import { loadWith, type LoadOptions } from '../run/load/importer.js';
import { withThreads } from '../run/threads/pool.js';
import { loadVersion } from '../run/load/version.js';

export {
  absentFolders,
  isIgnored,
  listNamespaces,
  type SearchOptions,
} from '../gir/find/inputs.js';
export type { Loaded } from '../gir/load.js';
export { parseGir } from '../gir/parse.js';
export type { FoundNamespace } from '../gir/find/search-path.js';
export { defaultInputs, type DefaultInputs } from '../run/load/default-inputs.js';
export type { Control, LoadOptions } from '../run/load/importer.js';
export { tuneProcess } from '../run/threads/pool.js';

/**
 * Loads namespaces with all that they include.
 *
 * @param inputs - Each an id (`Gtk-4.0`), a name (`Gtk`, for its newest version), a glob or a path.
 * @throws GirdocError if a file is missing or broken.
 * @example
 * ```ts
 * const { library, diagnostics } = await loadLibrary(['Gtk-4.0']);
 * await writeTypings(library, { out: '@types' });
 * ```
 */
export function loadLibrary(inputs: readonly string[], options: LoadOptions = {}): Promise<Loaded> {
  return withThreads((threads) => loadWith(threads, inputs, options));
}

/**
 * Loads one side of a comparison, as `girdoc diff` does.
 *
 * @param input - A namespace or a path. With a release, as in `Gtk-4.0@4.14`, what the file dates later is left out.
 * @throws GirdocError if a file is missing or broken, or older than the release.
 */
export function loadRelease(
  input: string,
  options: LoadOptions = {},
): Promise<{ scope: Scope; diagnostics: readonly Diagnostic[] }> {
  return withThreads(async (threads) => {
    const diagnostics: Diagnostic[] = [];
    const scope = await loadVersion(async (inputs, isAgain) => {
      const loaded = await loadWith(threads, inputs, options);
      if (!isAgain) diagnostics.push(...loaded.diagnostics);
      return loaded.library;
    }, input);
    return { scope, diagnostics };
  });
}
