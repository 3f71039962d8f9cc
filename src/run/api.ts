/** What the commands do, as functions for other programs. */
import type { Loaded } from '../gir/load.js';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Library, Scope } from '../model/library.js';
import type { Scan } from '../scan/index.js';
import type { TypingsOptions } from '../typings/index.js';
import { loadWith, type LoadOptions } from './importer.js';
import type { ScanOptions } from './scan/index.js';
import { startServer, type ServerOptions, type SiteServer } from './server/server.js';
import { siteOptionsFrom, type SiteSettings } from './site-options.js';
import { withThreads } from './threads.js';
import { planTypings } from './typings.js';
import { loadVersion } from './version.js';
import { writeWith, type Outcome, type OutputOptions } from './write.js';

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

/**
 * Writes .d.ts files for GJS, as `girdoc types` does.
 *
 * @throws GirdocError if the folder can't be written, or holds files that would be lost.
 */
export function writeTypings(
  library: Library,
  options: TypingsOptions & OutputOptions & Pick<LoadOptions, 'cache'>,
): Promise<Outcome> {
  return withThreads(async (threads) => {
    const plan = await planTypings(threads, library, options);
    const outcome = await writeWith(threads, plan.library, plan.product, options);
    return { ...outcome, diagnostics: [...plan.diagnostics, ...outcome.diagnostics] };
  });
}

/**
 * Writes the reference site, as `girdoc site` does.
 *
 * @throws GirdocError if the folder can't be written, or holds files that would be lost.
 */
export async function writeSite(
  library: Library,
  options: SiteSettings & OutputOptions,
): Promise<Outcome> {
  const product = { kind: 'site', options: await siteOptionsFrom(library, options) } as const;
  return withThreads((threads) => writeWith(threads, library, product, options));
}

/**
 * Serves the reference site on loopback, rendering each page when it is asked for.
 *
 * @throws GirdocError if the port is taken.
 */
export async function serveSite(
  library: Library,
  options: SiteSettings & ServerOptions = {},
): Promise<SiteServer> {
  const { createSite } = await import('../site/index.js');
  const site = createSite(library, {
    ...(await siteOptionsFrom(library, options)),
    native: options.native,
  });
  const { url, close } = await startServer(site, options);
  return { url, close };
}

/**
 * Finds the lines of a project that another version breaks or deprecates, as `girdoc scan` does.
 *
 * @param paths - Folders and files. With none, the current folder.
 * @throws GirdocError if a path or a GIR file is missing.
 * @example
 * ```ts
 * const { findings } = await scan(['src'], { from: 'Gtk-3.0', to: 'Gtk-4.0' });
 * ```
 */
export async function scan(paths: readonly string[], options: ScanOptions): Promise<Scan> {
  const { scanWith } = await import('./scan/index.js');
  return withThreads((threads) => scanWith(threads, paths, options));
}
