import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';

export type GtkMajor = 3 | 4;

const PACKAGES = {
  gjs: 'gjs',
  broadwayd: 'libgtk-3-bin (Debian, Ubuntu) or gtk3 (Fedora, Arch)',
  'gtk4-broadwayd': 'libgtk-4-bin (Debian, Ubuntu) or gtk4 (Fedora, Arch)',
};

export type Program = keyof typeof PACKAGES;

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

function pathOf(name: Program): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

function missing(name: Program): Diagnostic {
  const hint = `Install ${PACKAGES[name]} to run demos on real GTK.`;
  return { code: 'missing-program', message: `${name} was not found on PATH`, hint };
}

export function missingPrograms(): Diagnostic[] {
  return (Object.keys(PACKAGES) as Program[]).filter((name) => !pathOf(name)).map(missing);
}

/** @throws GirdocError that names the package to install. */
export function findProgram(name: Program): string {
  const path = pathOf(name);
  if (path === undefined) throw new GirdocError(missing(name));
  return path;
}
