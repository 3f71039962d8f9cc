import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import { sdkFolders } from './flatpak.js';
import { notFound } from './missing.js';
import {
  BUILTIN_FOLDER,
  findNamespaces,
  systemFolders,
  type FoundNamespace,
} from './search-path.js';
import { foldersAt, globPattern, isGlob } from './wildcards.js';

/** Where to look for GIR files. */
export interface SearchOptions {
  /** Folders to search first. They may have wildcards, and one that is absent gives a warning. */
  readonly girDirs?: readonly string[];
  /** Search the built-in set instead of the installed files. */
  readonly builtin?: boolean;
  /** Search this branch of Flatpak's GNOME SDK, such as `50`, instead of the installed files. */
  readonly sdk?: string;
  /** Names, ids or globs of namespaces that no input selects, and that may be missing as includes. */
  readonly ignore?: readonly string[];
}

export interface Selection {
  /** The files that the inputs name. */
  readonly files: readonly string[];
  /** Those of them that are named outright, not by a glob alone. */
  readonly named: ReadonlySet<string>;
  /** Where their includes come from. */
  readonly available: readonly FoundNamespace[];
}

type Named = Pick<FoundNamespace, 'id' | 'name'>;

export const isPath = (input: string): boolean => /[\\/]|\.(gir|xml|typelib)$/i.test(input);

/** Whether a name, id or glob such as `Gtk`, `Gtk-4.0` or `Gtk*` covers a namespace. */
function matchesNamespace(pattern: string, { id, name }: Named): boolean {
  const expression = globPattern(pattern);
  return expression.test(id) || expression.test(name);
}

/** Whether a namespace matches one of the names, ids or globs of an `ignore` option. */
export function isIgnored(namespace: Named, ignore: readonly string[] = []): boolean {
  return ignore.some((pattern) => matchesNamespace(pattern, namespace));
}

/** A warning for each of `girDirs` that names no folder. */
export function absentFolders({ girDirs = [] }: SearchOptions): Diagnostic[] {
  return girDirs
    .filter((folder) => foldersAt(folder).length === 0)
    .map((file) => ({
      code: 'no-such-folder',
      file,
      message: 'no such folder',
      hint: 'The search for GIR files goes on without it.',
    }));
}

/** The namespaces on the search path. `beside` are the folders of files given by path. */
export function listNamespaces(
  { girDirs = [], builtin, sdk }: SearchOptions = {},
  beside: readonly string[] = [],
): FoundNamespace[] {
  const installed = (): string[] => (sdk === undefined ? systemFolders() : sdkFolders(String(sdk)));
  const last = builtin ? [BUILTIN_FOLDER] : installed();
  return findNamespaces([...girDirs.flatMap(foldersAt), ...beside, ...last]);
}

/** Turns names, globs and paths into files. */
export function selectInputs(inputs: readonly string[], options: SearchOptions): Selection {
  const available = listNamespaces(options, inputs.filter(isPath).map(dirname));
  const selectable = available.filter((found) => !isIgnored(found, options.ignore));
  const filesFor = (input: string): string[] => {
    const matches = isPath(input) ? filesAt(input) : filesNamed(input, selectable);
    if (matches.length > 0) return matches;
    if (filesNamed(input, available).length > 0) return [];
    if (!isGlob(input)) throw notFound(input, available, options);
    const hint = '`girdoc list` shows the namespaces that were found.';
    throw new GirdocError({ code: 'not-found', message: `nothing matches ${input}`, hint });
  };
  const matches = inputs.flatMap((input) => filesFor(input).map((file) => ({ file, input })));
  const files = new Map(matches.map(({ file }) => [resolve(file), file]));
  const named = matches
    .filter(({ file, input }) => !isGlob(input) || file === input)
    .flatMap(({ file }) => files.get(resolve(file)) ?? []);
  return { files: [...files.values()], named: new Set(named), available };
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
