import type { FileSet } from '../model/file-set.js';
import type { Library } from '../model/library.js';

export type Product = { readonly kind: 'typings' | 'site' };

export async function createProduct(_library: Library, _product: Product): Promise<FileSet> {
  throw new Error('no product is wired yet');
}
