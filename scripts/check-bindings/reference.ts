/** The bindings' own references, from the packages of the Debian release that is installed. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'girdoc-references');

const versions = new Map<string, string | undefined>();

function candidateOf(name: string): string | undefined {
  const env = { ...process.env, LC_ALL: 'C' };
  const { stdout, error } = spawnSync('apt-cache', ['policy', name], { encoding: 'utf8', env });
  if (error) throw new Error(`The check needs Debian's apt, to fetch ${name}.`, { cause: error });
  // apt-cache takes a name that it doesn't know for a pattern.
  const isExact = stdout.startsWith(`${name}:\n`);
  return isExact ? /Candidate: (?:\d+:)?(\d\S*)/.exec(stdout)?.[1] : undefined;
}

/** The version in which this release packages something, or undefined if it doesn't. */
export function packagedVersion(name: string): string | undefined {
  if (!versions.has(name)) versions.set(name, candidateOf(name));
  const version = versions.get(name);
  // Without apt's lists, every check would be skipped as if its reference were not packaged.
  if (!version && (name === 'valac' || !packagedVersion('valac'))) {
    throw new Error('apt has no lists of packages. Run "apt-get update" first.');
  }
  return version;
}

export function whyNotPackaged(name: string): string | undefined {
  return packagedVersion(name) ? undefined : `this release has no ${name}`;
}

/** The folder that holds a Debian package's files. The first call fetches it, without installing. */
export function unpackedPackage(name: string): string {
  const folder = join(CACHE, `${name}_${packagedVersion(name)}`);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, 'download-'));
  try {
    execFileSync('apt-get', ['download', name], { cwd: work, stdio: 'pipe' });
    const [archive = ''] = readdirSync(work);
    execFileSync('dpkg', ['-x', archive, 'files'], { cwd: work, stdio: 'pipe' });
    if (!existsSync(folder)) renameSync(join(work, 'files'), folder);
  } catch (cause) {
    throw new Error(`Could not fetch ${name}. Run "apt-get update" first.`, { cause });
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return folder;
}
