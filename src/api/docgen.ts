/** What `girdoc docgen` does beyond writing a site. */
import { join } from 'node:path';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Library } from '../model/library.js';
import { commentCheckOf, siteOptionsFrom, type SiteSettings } from '../run/write/site-options.js';
import { applyRules } from '../run/write/symbol-rules.js';
import type { DocgenConfig, DocgenOptions } from '../run/docgen/settings.js';
import { writeSingleFile } from '../run/output/single-file.js';

export type { DocgenConfig, DocgenOptions };

/**
 * Reads gi-docgen's TOML file, and the URL map that it names.
 *
 * @throws GirdocError with the line and cause, if a file is broken or missing.
 * @example
 * ```ts
 * const { settings } = await readDocgenConfig('shop.toml', { contentDirs: ['doc'] });
 * await writeSite(library, { ...settings, out: 'public' });
 * ```
 */
export async function readDocgenConfig(
  file: string | undefined,
  options?: DocgenOptions,
): Promise<DocgenConfig> {
  return (await import('../run/docgen/settings.js')).docgenConfigOf(file, options);
}

/**
 * Lists the inputs' symbols, parameters and return values that have no comment.
 *
 * @throws GirdocError if a rule's pattern can't be used.
 */
export async function findMissingComments(
  library: Library,
  { symbols, requireComments = true }: Pick<SiteSettings, 'symbols' | 'requireComments'> = {},
): Promise<Diagnostic[]> {
  const { missingComments } = await import('../site/areas/docgen/missing-comments.js');
  const check = commentCheckOf(requireComments, applyRules(library, symbols));
  return check ? missingComments(library, check) : [];
}

/**
 * Reads what {@link findMissingComments} needs of gi-docgen's TOML file, and none of the files that it names.
 *
 * @throws GirdocError with the line and cause, if the file is broken or missing.
 */
export async function readDocgenCheck(
  file: string | undefined,
): Promise<Pick<DocgenConfig, 'check' | 'diagnostics'>> {
  return (await import('../run/docgen/settings.js')).docgenCheckOf(file);
}

/**
 * Writes gi-docgen's `index.json`, and nothing else of the site, into the folder `out`.
 *
 * @throws GirdocError if the folder can't be written.
 */
export async function writeDocgenIndex(
  library: Library,
  { out, ...settings }: SiteSettings & { readonly out: string },
): Promise<void> {
  const { createSite } = await import('../site/index.js');
  const options = await siteOptionsFrom(library, { ...settings, searchIndex: true });
  const { files } = await createSite(library, options).render('index.json');
  for (const { path, content } of files) writeSingleFile(join(out, path), content);
}

/**
 * Lists the files that a gi-docgen project's site is made from, one on each line, for a build system.
 *
 * @param out - A file to write the list to as well.
 * @throws GirdocError if that file can't be written.
 */
export function listDocgenSources(
  { namespaces, roots }: Library,
  { file, settings, urlMap }: DocgenConfig,
  out?: string,
): string {
  const girs = [...namespaces.filter((each) => !roots.includes(each)), ...roots];
  const paths = [file, girs.map((each) => each.file), settings.guides, settings.files, urlMap];
  const list = paths
    .flatMap((each) => each ?? [])
    .map((path) => `${path}\n`)
    .join('');
  if (out !== undefined) writeSingleFile(out, list);
  return list;
}
