/** The files under some paths, without those that Git would ignore. */
import { existsSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { readInputFile } from '../../gir/files/read-file.js';
import { GirdocError } from '../../model/diagnostics.js';
import { compareText } from '../../model/library.js';
import type { PassedOver } from '../../scan/index.js';
import { decodeSource } from './source-file.js';

/** Folders that never hold a project's own code, and are skipped whatever `.gitignore` says. */
const NEVER = new Set(['.git', '.hg', '.svn', 'node_modules', '.flatpak-builder', '__pycache__']);

export interface Listing {
  /** `isNamed` if the user gave this very file. */
  readonly files: readonly { readonly path: string; readonly isNamed: boolean }[];
  readonly unreadable: readonly PassedOver[];
  readonly ignored: number;
}

/** One `.gitignore`, with the folder that its patterns start from. */
interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

function rulesIn(folder: string): Rules[] {
  const file = join(folder, '.gitignore');
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  const text = decodeSource(readInputFile(file), file);
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }];
}

/** The `.gitignore` rules of the folders above, nearest first, up to the repository's root. */
function rulesAbove(folder: string): Rules[] {
  const above: string[] = [];
  for (let at = folder; !existsSync(join(at, '.git')); above.push((at = dirname(at)))) {
    if (at === dirname(at)) return [];
  }
  return above.flatMap(rulesIn);
}

function isIgnored(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const verdict = patterns.test(withSlashes(relative(folder, path)) + (isFolder ? '/' : ''));
    if (verdict.ignored || verdict.unignored) return verdict.ignored;
  }
  return false;
}

/** Links are not followed, so that nothing is read twice or outside the project. */
export function listFiles(paths: readonly string[]): Listing {
  const files = new Map<string, Listing['files'][number]>();
  const unreadable: PassedOver[] = [];
  let ignored = 0;

  function walk(path: string, outer: readonly Rules[]): void {
    let entries: Dirent[];
    try {
      entries = readdirSync(path, { withFileTypes: true });
    } catch {
      unreadable.push({
        file: withSlashes(path),
        reason: 'unreadable',
        detail: "the folder can't be read",
      });
      return;
    }
    // A Python environment holds other people's packages.
    if (entries.some(({ name }) => name === 'pyvenv.cfg')) return;
    const rules = [...rulesIn(resolve(path)), ...outer];
    for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
      const inner = join(path, entry.name);
      if (NEVER.has(entry.name) || (!entry.isFile() && !entry.isDirectory())) continue;
      if (isIgnored(rules, resolve(inner), entry.isDirectory())) ignored++;
      else if (entry.isDirectory()) walk(inner, rules);
      else if (!files.has(resolve(inner)))
        files.set(resolve(inner), { path: inner, isNamed: false });
    }
  }

  for (const path of paths) {
    if (!existsSync(path)) {
      const hint = 'Name the folders or files of your source code.';
      throw new GirdocError({
        code: 'unreadable',
        file: path,
        message: 'the path was not found',
        hint,
      });
    }
    if (statSync(path).isDirectory()) {
      // A folder that is named outright is read, even where it is ignored from above.
      const above = rulesAbove(resolve(path));
      walk(path, isIgnored(above, resolve(path), true) ? [] : above);
    } else files.set(resolve(path), { path: join(path), isNamed: true });
  }
  return { files: [...files.values()], unreadable, ignored };
}
