import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { compareNamespaces } from '../model/library.js';
import { packageFile } from '../package-files.js';

/** A GIR file found on the search path. */
export interface FoundNamespace {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly file: string;
}

export const BUILTIN_FOLDER = packageFile('gir');

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // Most folders of a search path don't exist.
    return [];
  }
}

/** The data folders of the XDG specification, the user's first. */
export function dataFolders(): string[] {
  const { env } = process;
  const home = env.XDG_DATA_HOME || join(homedir(), '.local', 'share');
  const shared = (env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':');
  return [home, ...shared].filter(Boolean);
}

/** Where installed GIR files are, in search order. */
export function systemFolders(): string[] {
  const { env } = process;
  const multiarch = namesIn('/usr/lib').filter((name) => name.includes('-linux-'));
  const homebrew = env.HOMEBREW_PREFIX
    ? [env.HOMEBREW_PREFIX]
    : ['/opt/homebrew', '/home/linuxbrew/.linuxbrew'];
  return [
    ...(env.GI_GIR_PATH ?? '').split(delimiter).filter(Boolean),
    ...[
      ...dataFolders(),
      ...multiarch.map((name) => join('/usr/lib', name)),
      ...homebrew.map((prefix) => join(prefix, 'share')),
    ].map((folder) => join(folder, 'gir-1.0')),
  ];
}

/** The namespaces in some folders, by file name. The first folder that has one wins. */
export function findNamespaces(folders: readonly string[]): FoundNamespace[] {
  const found = new Map<string, FoundNamespace>();
  for (const folder of new Set(folders.map((each) => resolve(each)))) {
    for (const fileName of namesIn(folder)) {
      const [, name, version] = /^(\w+)-(\w[\w.]*)\.gir$/.exec(fileName) ?? [];
      const id = `${name}-${version}`;
      if (name && version && !found.has(id)) {
        found.set(id, { id, name, version, file: join(folder, fileName) });
      }
    }
  }
  return [...found.values()].sort(compareNamespaces);
}
