/** New files first go to a folder beside the old output, which stays whole until all are there. */
import { mkdirSync, mkdtempSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { OutputFile, Rendered } from '../../model/file-set.js';
import { writingTo } from './errors.js';
import { inspect, type Occupant } from './inspect.js';
import { digestOf, isInside } from './manifest.js';

const PREFIX = '.girdoc-staging-';

export interface Staging {
  /** The output folder. */
  readonly folder: string;
  /**
   * The staging folder. It is inside the output folder, so that moving a file into place never
   * crosses file systems or needs more space.
   */
  readonly temporary: string;
  readonly wasEmpty: boolean;
  /** The outermost folder that had to be made for the output. */
  readonly created?: string;
}

export interface StagedFile {
  readonly path: string;
  readonly digest: string;
  readonly occupant: Occupant;
}

export interface Staged {
  readonly files: readonly StagedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function openStaging(folder: string): Staging {
  return writingTo(folder, () => {
    const created = mkdirSync(resolve(folder), { recursive: true });
    const names = readdirSync(folder);
    for (const name of names) {
      // Removes the staging folders that killed runs left behind.
      const pid = new RegExp(`^\\${PREFIX}(\\d+)-\\w{6}$`).exec(name)?.[1];
      if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { recursive: true });
    }
    const temporary = mkdtempSync(join(folder, `${PREFIX}${process.pid}-`));
    return { folder, temporary, wasEmpty: names.length === 0, created };
  });
}

/** Removes the staging folder, and the output folder too if this run made it and it is empty. */
export function closeStaging({ folder, temporary, created }: Staging): void {
  rmSync(temporary, { recursive: true, force: true });
  if (created === undefined) return;
  for (let path = resolve(folder); path.startsWith(created); path = dirname(path)) {
    if (readdirSync(path).length > 0) return;
    rmdirSync(path);
  }
}

export function isUnchanged({ occupant, digest }: StagedFile): boolean {
  return occupant.kind === 'file' && occupant.digest === digest;
}

function stageFile(staging: Staging, { path, content }: OutputFile): StagedFile {
  if (!isInside(path)) throw new Error(`the path ${JSON.stringify(path)} leaves the output folder`);
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const occupant: Occupant = staging.wasEmpty ? { kind: 'nothing' } : inspect(staging.folder, path);
  const file = { path, digest: digestOf(bytes), occupant };
  if (isUnchanged(file)) return file;
  const target = join(staging.temporary, path);
  try {
    writeFileSync(target, bytes);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  }
  return file;
}

export function stageFiles(staging: Staging, { files, diagnostics }: Rendered): Staged {
  return {
    files: writingTo(staging.folder, () => files.map((file) => stageFile(staging, file))),
    diagnostics,
  };
}
