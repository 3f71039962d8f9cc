import type { FileSet } from '../../model/file-set.js';
import type { Library } from '../../model/library.js';
import type { SiteOptions } from '../../site/options.js';
import type { TypingsOptions } from '../../typings/index.js';
import { userCache } from '../cache/store.js';
import { cachedFiles } from '../cache/files.js';

/** What to make of a library, as data that can cross to another thread. */
export type Product =
  | { readonly kind: 'typings'; readonly options: TypingsOptions; readonly cacheKey?: string }
  | { readonly kind: 'site'; readonly options: SiteOptions };

/**
 * Typings follow from the namespaces and the options alone, so they can be cached. A site also
 * depends on images and guides, and is too large to be worth keeping twice.
 */
export async function createProduct(
  library: Library,
  product: Product,
): Promise<FileSet & { readonly isWarm?: boolean }> {
  if (product.kind === 'site')
    return (await import('../../site/index.js')).createSite(library, product.options);
  const create = async (): Promise<FileSet> =>
    (await import('../../typings/index.js')).createTypings(library, product.options);
  const [key, cache] = [product.cacheKey, userCache()];
  return key && cache ? cachedFiles(cache, key, create) : create();
}
