/** A store of disposable bytes. Whatever goes wrong with it, a caller only sees a miss. */
import { createHash, randomUUID } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { packageFile } from '../../package-files.js';

const MAX_CACHE_BYTES = 256 * 2 ** 20;

/** Entries and their temporary files. Nothing else in the folder is touched. */
const ENTRY_NAME = /^[\da-f]{40}(\.[-\da-f]{36})?$/;
const CHECKSUM_BYTES = 4;

export interface Cache {
  /** A key for some content, valid for this build of girdoc alone. */
  keyOf(...content: (string | Uint8Array)[]): string;
  read(key: string): Buffer | undefined;
  write(key: string, bytes: Uint8Array): void;
  /** Drops the entries used longest ago, down to the size limit. */
  prune(): void;
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME: stated, LOCALAPPDATA: windows } = process.env;
  if (stated && isAbsolute(stated)) return join(stated, 'girdoc');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'girdoc');
  if (process.platform === 'win32' && windows) return join(windows, 'girdoc', 'Cache');
  return join(homedir(), '.cache', 'girdoc');
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The user's cache. There is none when girdoc runs from source, with no build to key it by. */
export function userCache(): Cache | undefined {
  return attempt(() =>
    createCache(cacheFolder(), readFileSync(packageFile('dist', 'build-id'), 'utf8')),
  );
}

export function createCache(folder: string, build: string, maxBytes = MAX_CACHE_BYTES): Cache {
  // The checksum covers the key, so an entry stored under the wrong name is a miss.
  const checksum = (key: string, bytes: Uint8Array): number => crc32(bytes, crc32(key));
  return {
    keyOf(...content) {
      const hash = createHash('sha512').update(`${build} ${process.versions.v8}`);
      for (const part of content) hash.update(`\0${part.length}\0`).update(part);
      return hash.digest('hex').slice(0, 40);
    },

    read: (key) =>
      attempt(() => {
        const path = join(folder, key);
        const stored = readFileSync(path);
        const bytes = stored.subarray(CHECKSUM_BYTES);
        if (stored.readUInt32BE() !== checksum(key, bytes)) return undefined;
        attempt(() => utimesSync(path, new Date(), new Date()));
        return bytes;
      }),

    write(key, bytes) {
      const temporary = join(folder, `${key}.${randomUUID()}`);
      const head = Buffer.alloc(CHECKSUM_BYTES);
      head.writeUInt32BE(checksum(key, bytes));
      attempt(() => {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        writeFileSync(temporary, Buffer.concat([head, bytes]));
        renameSync(temporary, join(folder, key));
      });
      attempt(() => rmSync(temporary, { force: true }));
    },

    prune() {
      const entries = (attempt(() => readdirSync(folder)) ?? [])
        .filter((name) => ENTRY_NAME.test(name))
        .map((name) => join(folder, name))
        .flatMap((path) => attempt(() => ({ path, stats: statSync(path) })) ?? [])
        .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
      let total = 0;
      for (const { path, stats } of entries) {
        total += stats.size;
        if (total > maxBytes) attempt(() => rmSync(path));
      }
    },
  };
}
