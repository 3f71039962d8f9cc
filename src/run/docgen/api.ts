/** What `girdoc docgen` does beyond writing a site, as functions for other programs. */
import type { Diagnostic } from '../../model/diagnostics.js';
import type { Library } from '../../model/library.js';
import { commentCheckOf, type SiteSettings } from '../site-options.js';
import { applyRules } from '../symbol-rules.js';
import type { DocgenConfig, DocgenOptions } from './settings.js';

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
  file: string,
  options?: DocgenOptions,
): Promise<DocgenConfig> {
  return (await import('./settings.js')).docgenConfigOf(file, options);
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
  const { missingComments } = await import('../../site/docgen/missing-comments.js');
  const check = commentCheckOf(requireComments, applyRules(library, symbols));
  return check ? missingComments(library, check) : [];
}
