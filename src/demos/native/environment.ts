import { existsSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import type { Scope } from '../../model/library.js';
import type { GtkMajor } from './programs.js';

const SYSTEM_FOLDER = /^\/(usr|lib)/;

/**
 * Adds folders to a search path variable. They are made absolute, since the program runs in a
 * folder of its own.
 */
function searchPath(variable: string, more: readonly string[]): Record<string, string> {
  const given = (process.env[variable] ?? '').split(delimiter).filter(Boolean);
  const folders = new Set([...given, ...more].map((folder) => resolve(folder)));
  return folders.size > 0 ? { [variable]: [...folders].join(delimiter) } : {};
}

/** What a live widget's process needs to find its library, and to match the page's theme. */
export function environmentFor(
  scope: Scope,
  gtk: GtkMajor,
  isDark: boolean,
): Record<string, string> {
  // A build leaves the typelib and the shared library beside the GIR file.
  const built = [...scope.visible.values()]
    .map(({ id, file }) => join(dirname(resolve(file)), `${id}.typelib`))
    .filter((typelib) => !SYSTEM_FOLDER.test(typelib) && existsSync(typelib))
    .map((typelib) => dirname(typelib));
  // GTK_THEME would take the place of libadwaita's own style sheet.
  const theme: Record<string, string> = scope.visible.has('Adw')
    ? { ADW_DEBUG_COLOR_SCHEME: isDark ? 'prefer-dark' : 'prefer-light' }
    : { GTK_THEME: `${gtk === 3 ? 'Adwaita' : 'Default'}${isDark ? ':dark' : ''}` };
  return {
    ...searchPath('GI_TYPELIB_PATH', built),
    ...searchPath('LD_LIBRARY_PATH', built),
    ...theme,
    G_ENABLE_DIAGNOSTIC: '0',
  };
}
