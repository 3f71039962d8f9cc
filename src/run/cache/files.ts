import { deserialize, serialize } from 'node:v8';
import type { FileSet } from '../../model/file-set.js';
import type { Cache } from './store.js';

export interface CachedFileSet extends FileSet {
  /** Whether an earlier run rendered the same set, so that its parts are probably cached. */
  readonly isWarm: boolean;
}

/**
 * A file set whose parts come from the cache where they can. The real set is made only on a miss.
 *
 * @param key - Stands for everything that the files depend on.
 */
export async function cachedFiles(
  cache: Cache,
  key: string,
  create: () => Promise<FileSet>,
): Promise<CachedFileSet> {
  let real: Promise<FileSet> | undefined;

  async function remembered<Value>(
    name: readonly string[],
    compute: (files: FileSet) => Value | Promise<Value>,
  ): Promise<Value> {
    const entryKey = cache.keyOf(key, ...name);
    const known = cache.read(entryKey);
    if (known) return deserialize(known) as Value;
    const value = await compute(await (real ??= create()));
    cache.write(entryKey, serialize(value));
    return value;
  }

  const parts = await remembered(['parts'], (files) => files.parts);
  return {
    parts,
    isWarm: real === undefined,
    render: (part) => remembered(['part', part], (files) => files.render(part)),
  };
}
