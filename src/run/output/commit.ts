/** Moves staged files into place, and removes the stale ones that girdoc wrote before. */
import { existsSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GirdocError } from '../../model/diagnostics.js';
import { writingTo } from './errors.js';
import { inspect } from './inspect.js';
import { printManifest, readManifest, type Manifest } from './manifest.js';
import { isUnchanged, type StagedFile, type Staging } from './stage.js';

/** What a run did to its output folder. */
export interface Written {
  /** The paths of the output's files, relative to the folder. */
  readonly files: readonly string[];
  /** How many of them were already there as they should be. */
  readonly unchanged: number;
  /** The stale files of an earlier run that were removed. */
  readonly removed: readonly string[];
}

export function commit(
  staging: Staging,
  files: readonly StagedFile[],
  manifestName: string,
  force: boolean,
): Written {
  const { folder, temporary } = staging;
  const before = readManifest(join(folder, manifestName));
  const changed = files.filter((file) => !isUnchanged(file));
  refuseConflicts(folder, changed, before, force);

  return writingTo(folder, () => {
    const after: Manifest = new Map(files.map(({ path, digest }) => [path, [digest]]));
    // Until the last file has moved, both the old content and the new count as girdoc's. So a run
    // that is killed halfway leaves nothing that the next one would take for the user's.
    const during = new Map(before);
    for (const { path, digest } of changed) during.set(path, [...(before.get(path) ?? []), digest]);
    const interim = join(temporary, `${manifestName}.interim`);
    writeFileSync(join(temporary, manifestName), printManifest(after));
    writeFileSync(interim, printManifest(during));
    renameSync(interim, join(folder, manifestName));

    const blockers = changed.flatMap(({ occupant }) =>
      occupant.kind === 'other' ? occupant.path : [],
    );
    for (const path of new Set(blockers)) rmSync(join(folder, path));
    moveInto(temporary, folder, manifestName);
    const removed = [...before].flatMap(([path, digests]) =>
      !after.has(path) && removeStale(folder, path, digests) ? path : [],
    );
    renameSync(join(temporary, manifestName), join(folder, manifestName));
    return { files: [...after.keys()], unchanged: files.length - changed.length, removed };
  });
}

function refuseConflicts(
  folder: string,
  changed: readonly StagedFile[],
  before: Manifest,
  force: boolean,
): void {
  const blocked = changed.find(({ occupant }) => occupant.kind === 'folder');
  if (blocked) {
    const message = 'a folder stands where a file must go';
    throw new GirdocError({
      code: 'conflict',
      file: join(folder, blocked.path),
      message,
      hint: 'Move it away.',
    });
  }
  const conflicts = changed.filter(({ path, occupant }) =>
    occupant.kind === 'file'
      ? !before.get(path)?.includes(occupant.digest)
      : occupant.kind === 'other',
  );
  const [first] = conflicts;
  if (force || !first) return;
  const { occupant, path } = first;
  const cause = before.has(path)
    ? 'this was changed since girdoc wrote it'
    : "girdoc didn't write this";
  const more = conflicts.length > 1 ? ` (and ${conflicts.length - 1} more like it)` : '';
  throw new GirdocError({
    code: 'conflict',
    file: join(folder, occupant.kind === 'other' ? occupant.path : path),
    message: `${cause}${more}, so nothing was overwritten`,
    hint: 'Choose another folder with -o, or pass --force to overwrite.',
  });
}

/** Moves a folder's content into another. A subfolder that is new there takes one rename. */
function moveInto(source: string, destination: string, except?: string): void {
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    if (entry.name === except) continue;
    const [from, to] = [join(source, entry.name), join(destination, entry.name)];
    if (entry.isDirectory() && existsSync(to)) moveInto(from, to);
    else renameSync(from, to);
  }
}

/** Removes a stale file and the folders that this empties. A file that the user edited stays. */
function removeStale(folder: string, path: string, digests: readonly string[]): boolean {
  const occupant = inspect(folder, path);
  if (occupant.kind !== 'file' || !digests.includes(occupant.digest)) return false;
  rmSync(join(folder, path));
  try {
    for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
      rmdirSync(join(folder, parent));
    }
  } catch {
    // Removing a folder that isn't empty fails, which ends the loop.
  }
  return true;
}
