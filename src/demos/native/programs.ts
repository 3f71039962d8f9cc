import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { GirdocError } from '../../model/diagnostics.js';

export type GtkMajor = 3 | 4;

const PACKAGES = {
  gjs: 'gjs',
  broadwayd: 'libgtk-3-bin (Debian, Ubuntu) or gtk3 (Fedora, Arch)',
  'gtk4-broadwayd': 'libgtk-4-bin (Debian, Ubuntu) or gtk4 (Fedora, Arch)',
};

export type Program = keyof typeof PACKAGES;

export const PROGRAMS = Object.keys(PACKAGES) as Program[];

export function displayServerFor(gtk: GtkMajor): Program {
  return gtk === 3 ? 'broadwayd' : 'gtk4-broadwayd';
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** @throws GirdocError that names the package to install. */
export function findProgram(name: Program): string {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const path = folders.map((folder) => join(folder, name)).find(isExecutable);
  if (path) return path;
  throw new GirdocError({
    code: 'missing-program',
    message: `${name} was not found on PATH`,
    hint: `Install ${PACKAGES[name]} to run demos on real GTK.`,
  });
}
