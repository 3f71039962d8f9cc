import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'girdoc-references');

/** The folder that holds a Debian package's files. The first call fetches it, without installing. */
export function unpackedPackage(name: string): string {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, 'download-'));
  try {
    execFileSync('apt-get', ['download', name], { cwd: work, stdio: 'pipe' });
    const [archive = ''] = readdirSync(work);
    execFileSync('dpkg', ['-x', archive, 'files'], { cwd: work, stdio: 'pipe' });
    if (!existsSync(folder)) renameSync(join(work, 'files'), folder);
  } catch (cause) {
    throw new Error(`Could not fetch ${name}. This needs Debian 12, after "apt-get update".`, {
      cause,
    });
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return folder;
}
