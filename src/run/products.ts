import type { FileSet } from '../model/file-set.js';
import type { Library } from '../model/library.js';
import type { SiteOptions } from '../site/options.js';
import type { TypingsOptions } from '../typings/index.js';

/** What to make of a library, as data that can cross to another thread. */
export type Product =
  | { readonly kind: 'typings'; readonly options: TypingsOptions }
  | { readonly kind: 'site'; readonly options: SiteOptions };

export async function createProduct(library: Library, product: Product): Promise<FileSet> {
  return product.kind === 'typings'
    ? (await import('../typings/index.js')).createTypings(library, product.options)
    : (await import('../site/index.js')).createSite(library, product.options);
}
