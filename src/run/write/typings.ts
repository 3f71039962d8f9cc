/** What `girdoc types` and `writeTypings` do with a loaded library. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { GjsTarget } from '../../bindings/typescript/releases.js';
import { isIgnored } from '../../gir/find/inputs.js';
import { readInputFile } from '../../gir/files/read-file.js';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import { createLibrary, type Library } from '../../model/library.js';
import type { TypingsOptions } from '../../typings/index.js';
import { MOVES } from '../../typings/moves.js';
import { targetOf } from '../../typings/target.js';
import { userCache } from '../cache/store.js';
import { contentOf } from '../cache/importer.js';
import { importerFor, type LoadOptions } from '../load/importer.js';
import type { Product } from './products.js';
import type { Threads } from '../threads/pool.js';

export interface TypingsPlan {
  readonly library: Library;
  readonly product: Product;
  /** The namespaces that get a file. */
  readonly kept: Pick<Library, 'roots' | 'namespaces'>;
  readonly target: GjsTarget;
  readonly diagnostics: readonly Diagnostic[];
}

/** @throws GirdocError if an option is not valid. */
export async function planTypings(
  threads: Threads,
  loaded: Library,
  options: TypingsOptions & Pick<LoadOptions, 'cache'>,
): Promise<TypingsPlan> {
  const { comments, looseSignals, gjs, ignore, cache } = options;
  const target = targetOf(loaded, gjs);
  const { library, diagnostics } = await withPlatformNamespaces(threads, loaded, options);
  const ignored = library.namespaces.filter((namespace) => isIgnored(namespace, ignore));
  const kept = {
    roots: library.roots.filter((namespace) => !ignored.includes(namespace)),
    namespaces: library.namespaces.filter((namespace) => !ignored.includes(namespace)),
  };
  const chosen = {
    comments,
    looseSignals,
    gjs,
    package: options.package,
    ignore: ignored.map(({ id }) => id),
  };
  const choices = JSON.stringify([chosen, library.roots.map(({ id }) => id)]);
  const cacheKey =
    cache === false ? undefined : userCache()?.keyOf(choices, ...library.namespaces.map(contentOf));
  return {
    library,
    product: { kind: 'typings', options: chosen, cacheKey },
    kept,
    target,
    diagnostics,
  };
}

/**
 * GJS loads GioUnix with Gio, and GLibUnix with GLib, though no file includes them. They are taken
 * from beside those files, so that both are of one release.
 */
async function withPlatformNamespaces(
  threads: Threads,
  library: Library,
  { ignore, cache }: Pick<LoadOptions, 'ignore' | 'cache'>,
): Promise<{ library: Library; diagnostics: Diagnostic[] }> {
  const homes = library.namespaces.filter(
    ({ id, subset }) => !subset && MOVES.some(({ from }) => from === id),
  );
  const added = [];
  const diagnostics: Diagnostic[] = [];
  for (const { from, to } of MOVES) {
    const isWanted = homes.some(({ id }) => id === from) && !library.scopes.has(to);
    if (!isWanted || isIgnored({ id: to, name: to.replace(/-.*/, '') }, ignore)) continue;
    const file = homes.map((home) => join(dirname(home.file), `${to}.gir`)).find(existsSync);
    if (!file) continue;
    try {
      const importer = importerFor(threads, { cache });
      const known = importer.recall?.(file);
      const parsed = known ? [known] : await importer.parse([{ file, bytes: readInputFile(file) }]);
      added.push(...parsed.filter(({ id }) => id === to));
    } catch (error) {
      if (!(error instanceof GirdocError)) throw error;
      diagnostics.push({ ...error.diagnostic, hint: `The typings are written without ${to}.` });
    }
  }
  if (added.length === 0) return { library, diagnostics };
  const rootIds = library.roots.map(({ id }) => id);
  return { library: createLibrary([...library.namespaces, ...added], rootIds), diagnostics };
}
