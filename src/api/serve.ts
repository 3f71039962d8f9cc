/** The reference site, on a server. */
import type { Library } from '../model/library.js';
import type { ServerOptions, SiteServer } from '../run/server/server.js';
import { logoFileOf, siteOptionsFrom, type SiteSettings } from '../run/write/site-options.js';

export type { ServerOptions, SiteServer } from '../run/server/server.js';
export { watchPaths } from '../run/server/watch.js';

/** A running server whose site can change. */
export interface ReplaceableServer extends SiteServer {
  /**
   * Serves another site from now on. Open pages reload.
   *
   * @throws GirdocError if the settings name a broken file. The site then stays as it was.
   */
  replace(library: Library, settings?: SiteSettings): Promise<void>;
}

/**
 * Serves the reference site on loopback, rendering each page when it is asked for.
 *
 * @throws GirdocError if the port is taken.
 */
export async function serveSite(
  library: Library,
  options: SiteSettings & ServerOptions = {},
): Promise<ReplaceableServer> {
  const { native, onWarnings } = options;
  const { createSite } = await import('../site/index.js');
  const { startServer } = await import('../run/server/server.js');
  const siteOf = async (of: Library, settings: SiteSettings = {}) =>
    createSite(of, { ...(await siteOptionsFrom(of, settings)), native });
  if (native) onWarnings?.((await import('../demos/native/programs.js')).missingPrograms());
  const { url, close, replace } = await startServer(await siteOf(library, options), options);
  return { url, close, replace: async (next, settings) => replace(await siteOf(next, settings)) };
}

/** The files and folders that a site is made from, for {@link watchPaths}. */
export function sourcesOfSite({ namespaces }: Library, settings: SiteSettings = {}): string[] {
  const { guides, images, notes, favicons, files } = settings;
  const logo = logoFileOf(settings);
  const girs = namespaces.map(({ file }) => file);
  return [logo, guides, images, notes, favicons, files, girs].flatMap((paths) => paths ?? []);
}
