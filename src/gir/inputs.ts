import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { GirdocError } from '../model/diagnostics.js';
import { notFound } from './missing.js';
import {
  BUILTIN_FOLDER,
  findNamespaces,
  systemFolders,
  type FoundNamespace,
} from './search-path.js';

/** Where to look for GIR files. */
export interface SearchOptions {
  /** Folders to search first. */
  readonly girDirs?: readonly string[];
  /** Search the built-in set instead of the installed files. */
  readonly builtin?: boolean;
  /** Names, ids or globs of namespaces that no input selects, and that may be missing as includes. */
  readonly ignore?: readonly string[];
}

export interface Selection {
  /** The files that the inputs name. */
  readonly files: readonly string[];
  /** Where their includes come from. */
  readonly available: readonly FoundNamespace[];
}

type Named = Pick<FoundNamespace, 'id' | 'name'>;

const isGlob = (input: string): boolean => /[*?]/.test(input);
export const isPath = (input: string): boolean => /[\\/]|\.(gir|xml|typelib)$/i.test(input);

function globPattern(glob: string): RegExp {
  const source = glob
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  return new RegExp(`^${source}$`);
}

/** Whether a name, id or glob such as `Gtk`, `Gtk-4.0` or `Gtk*` covers a namespace. */
function matchesNamespace(pattern: string, { id, name }: Named): boolean {
  const expression = globPattern(pattern);
  return expression.test(id) || expression.test(name);
}

export function isIgnored(namespace: Named, ignore: readonly string[] = []): boolean {
  return ignore.some((pattern) => matchesNamespace(pattern, namespace));
}

/** The namespaces on the search path. `beside` are the folders of files given by path. */
export function listNamespaces(
  { girDirs = [], builtin }: SearchOptions = {},
  beside: readonly string[] = [],
): FoundNamespace[] {
  for (const folder of girDirs) {
    if (existsSync(folder) && statSync(folder).isDirectory()) continue;
    const hint = 'Pass a folder that holds .gir files.';
    throw new GirdocError({ code: 'not-found', file: folder, message: 'no such folder', hint });
  }
  return findNamespaces([...girDirs, ...beside, ...(builtin ? [BUILTIN_FOLDER] : systemFolders())]);
}

/** Turns names, globs and paths into files. */
export function selectInputs(inputs: readonly string[], options: SearchOptions): Selection {
  const available = listNamespaces(options, inputs.filter(isPath).map(dirname));
  const selectable = available.filter((found) => !isIgnored(found, options.ignore));
  const files = inputs.flatMap((input) => {
    const matches = isPath(input) ? filesAt(input) : filesNamed(input, selectable);
    if (matches.length > 0) return matches;
    if (filesNamed(input, available).length > 0) return [];
    if (!isGlob(input)) throw notFound(input, available, options);
    const hint = '`girdoc list` shows the namespaces that were found.';
    throw new GirdocError({ code: 'not-found', message: `nothing matches ${input}`, hint });
  });
  return { files: [...new Map(files.map((file) => [resolve(file), file])).values()], available };
}

function filesAt(path: string): string[] {
  const folder = dirname(path);
  if (!isGlob(basename(path)) || existsSync(path) || !existsSync(folder)) return [path];
  const pattern = globPattern(basename(path));
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function filesNamed(input: string, available: readonly FoundNamespace[]): string[] {
  const matches = available.filter((found) => matchesNamespace(input, found));
  if (matches.length === 0 && existsSync(input) && statSync(input).isFile()) return [input];
  return (isGlob(input) ? matches : matches.slice(-1)).map(({ file }) => file);
}
