import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { compareNamespaces } from '../../model/library.js';
import { packageFile } from '../../package-files.js';
import { foldersAt, namesIn } from './wildcards.js';

/** A GIR file found on the search path. */
export interface FoundNamespace {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly file: string;
}

export const BUILTIN_FOLDER = packageFile('gir');

/** The environment and platform, which decide where GIR files are installed. */
export interface System {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly platform: string;
}

function pathList(list: string | undefined, { platform }: System): string[] {
  return (list ?? '').split(platform === 'win32' ? ';' : ':').filter(Boolean);
}

/** The data folders of the XDG specification, the user's first. */
export function dataFolders(system: System = process): string[] {
  const { env } = system;
  const home = env.XDG_DATA_HOME || join(homedir(), '.local', 'share');
  const shared = pathList(env.XDG_DATA_DIRS, system);
  return [home, ...(shared.length > 0 ? shared : ['/usr/local/share', '/usr/share'])];
}

/** Where other package managers install: Homebrew, and MSYS2 inside its shell or on Windows' path. */
function otherPrefixes(system: System): string[] {
  const { env, platform } = system;
  const homebrew = env.HOMEBREW_PREFIX
    ? [env.HOMEBREW_PREFIX]
    : ['/opt/homebrew', '/home/linuxbrew/.linuxbrew'];
  const onPath = (platform === 'win32' ? pathList(env.PATH, system) : []).flatMap(
    (folder) => /^(.+)[\\/]bin[\\/]?$/i.exec(folder)?.[1] ?? [],
  );
  return [
    ...homebrew,
    ...[env.MSYSTEM_PREFIX, env.MINGW_PREFIX].flatMap((p) => p || []),
    ...onPath,
  ];
}

/** Where GNOME Shell and Mutter install their GIR files, relative to a data folder. */
const PRIVATE_FOLDERS = [
  'gnome-shell',
  'gnome-shell/gir-1.0',
  ...['lib', 'lib64', 'lib/*-linux-*'].flatMap((lib) => [
    `../${lib}/mutter-*`,
    `../${lib}/gnome-shell`,
  ]),
];

/** Where installed GIR files are, in search order. */
export function systemFolders(system: System = process): string[] {
  // girepository always searches /usr/share last, whatever XDG_DATA_DIRS says.
  const data = [...new Set([...dataFolders(system), '/usr/share'])];
  const shares = otherPrefixes(system).map((prefix) => join(prefix, 'share'));
  const hidden = data.flatMap((folder) => PRIVATE_FOLDERS.map((each) => join(folder, each)));
  return [
    ...pathList(system.env.GI_GIR_PATH, system),
    ...[...data, ...foldersAt('/usr/lib/*-linux-*'), ...shares].map((folder) =>
      join(folder, 'gir-1.0'),
    ),
    ...hidden.flatMap(foldersAt),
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
