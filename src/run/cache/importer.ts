import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Importer } from '../../gir/load.js';
import { headerOf, packedFormOf, unpackLater, type Header } from '../../gir/packed.js';
import { parseToPacked } from '../../gir/parse.js';
import { readInputFile } from '../../gir/files/read-file.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { Namespace } from '../../model/types.js';
import type { Cache } from './store.js';

/**
 * File timestamps can be this coarse. A file that changed more recently could change again and keep
 * the same timestamp.
 */
const SETTLED_MS = 2000;

const contentKeys = new WeakMap<Namespace, string>();

/** Identifies a namespace's content: its file's cache key, or else all its packed bytes. */
export function contentOf(namespace: Namespace): string | Uint8Array {
  return contentKeys.get(namespace) ?? packedFormOf(namespace);
}

/** A fingerprint that changes with any write to the file. Undefined if it can't be trusted. */
function stateOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    const { dev, ino, size, mtimeNs, ctimeNs, ctimeMs } = stats;
    const isSettled = stats.isFile() && ctimeMs > 0 && Date.now() - Number(ctimeMs) > SETTLED_MS;
    return isSettled ? [resolve(file), dev, ino, size, mtimeNs, ctimeNs].join() : undefined;
  } catch {
    return undefined;
  }
}

/** An importer that asks the cache first, and tells it what `inner` finds. */
export function cachedImporter(cache: Cache, inner: Importer): Importer {
  /** The state of each file from before it was read. */
  const states = new Map<string, string | undefined>();
  const readJson = (key: string): unknown => JSON.parse(cache.read(key)?.toString() ?? 'null');
  const writeJson = (key: string, value: unknown): void =>
    cache.write(key, Buffer.from(JSON.stringify(value)));

  /** Only the header is read now: most commands never look inside most of the includes. */
  function fromCache(key: string, file: string, read: () => Uint8Array): Namespace | undefined {
    const header = readJson(cache.keyOf('header', key)) as Header | null;
    if (!header) return undefined;
    const namespace = unpackLater(header, file, () => {
      const known = cache.read(key);
      if (known) return known;
      const bytes = read();
      const packed = parseToPacked(bytes, file);
      cache.write(cache.keyOf('namespace', bytes), packed);
      return packed;
    });
    contentKeys.set(namespace, key);
    return namespace;
  }

  return {
    recall(file) {
      const state = stateOf(file);
      states.set(file, state);
      const key = state && (readJson(cache.keyOf('file', state)) as string | null);
      return key ? fromCache(key, file, () => readInputFile(file)) : undefined;
    },

    async parse(sources) {
      const keys = new Map<string, string>();
      const found = new Map<string, Namespace | undefined>();
      for (const { file, bytes } of sources) {
        const [key, state] = [cache.keyOf('namespace', bytes), states.get(file)];
        keys.set(file, key);
        found.set(
          file,
          fromCache(key, file, () => bytes),
        );
        if (state) writeJson(cache.keyOf('file', state), key);
      }
      const misses = sources.filter(({ file }) => !found.get(file));
      for (const namespace of await inner.parse(misses)) {
        const key = keys.get(namespace.file) as string;
        found.set(namespace.file, namespace);
        contentKeys.set(namespace, key);
        cache.write(key, packedFormOf(namespace));
        writeJson(cache.keyOf('header', key), headerOf(namespace));
      }
      if (misses.length > 0) cache.prune();
      return [...found.values()] as Namespace[];
    },

    // Checking reads every entry of every namespace, so its outcome is worth keeping too.
    check(library) {
      const inputs = library.namespaces.flatMap((each) => [each.file, contentOf(each)]);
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
