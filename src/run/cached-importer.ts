import type { Importer, Source } from '../gir/load.js';
import { headerOf, packedFormOf, unpackLater, type Header } from '../gir/packed.js';
import { parseToPacked } from '../gir/parse.js';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Namespace } from '../model/types.js';
import type { Cache } from './cache.js';

/** An importer that asks the cache first, and tells it what `inner` finds. */
export function cachedImporter(cache: Cache, inner: Importer): Importer {
  const keys = new Map<string, string>();
  const readJson = (key: string): unknown => JSON.parse(cache.read(key)?.toString() ?? 'null');
  const writeJson = (key: string, value: object): void =>
    cache.write(key, Buffer.from(JSON.stringify(value)));

  /** Only the header is read now: most commands never look inside most of the includes. */
  function recall({ file, bytes }: Source): Namespace | undefined {
    const key = cache.keyOf('namespace', bytes);
    keys.set(file, key);
    const header = readJson(cache.keyOf('header', key)) as Header | null;
    if (!header) return undefined;
    return unpackLater(header, file, () => {
      const known = cache.read(key);
      if (known) return known;
      const packed = parseToPacked(bytes, file);
      cache.write(key, packed);
      return packed;
    });
  }

  return {
    async parse(sources) {
      const found = new Map(sources.map((source) => [source.file, recall(source)]));
      const misses = sources.filter(({ file }) => !found.get(file));
      for (const namespace of await inner.parse(misses)) {
        const key = keys.get(namespace.file) as string;
        found.set(namespace.file, namespace);
        cache.write(key, packedFormOf(namespace));
        writeJson(cache.keyOf('header', key), headerOf(namespace));
      }
      if (misses.length > 0) cache.prune();
      return [...found.values()] as Namespace[];
    },

    // Checking reads every entry of every namespace, so its outcome is worth keeping too.
    check(library) {
      const inputs = library.namespaces.flatMap(({ file }) => [file, keys.get(file) ?? '']);
      const key = cache.keyOf('check', ...inputs);
      const known = readJson(key) as Diagnostic[] | null;
      if (known) return known;
      const diagnostics = inner.check(library);
      writeJson(key, diagnostics);
      cache.prune();
      return diagnostics;
    },
  };
}
