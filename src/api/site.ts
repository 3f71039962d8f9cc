/** The reference site, as files. */
import type { Library } from '../model/library.js';
import { siteOptionsFrom, type SiteSettings } from '../run/write/site-options.js';
import { withThreads } from '../run/threads/pool.js';
import { writeWith, type Outcome, type OutputOptions } from '../run/write/index.js';

export type { SiteSettings } from '../run/write/site-options.js';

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
 * Reads the files that the settings name, as {@link writeSite} would, and writes nothing.
 *
 * @throws GirdocError if one is missing or broken.
 */
export async function checkSiteSettings(library: Library, settings: SiteSettings): Promise<void> {
  await siteOptionsFrom(library, settings);
}
