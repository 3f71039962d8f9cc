import { execFileSync } from 'node:child_process';
import { listNamespaces } from '../../src/gir/find/inputs.js';

const output = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim();

/** The release of an installed library, such as `4.18.6` for `gtk4`, by its pkg-config name. */
export const installedRelease = (name) => output('pkg-config', '--modversion', name);

/** The release of the installed `gjs`, such as `1.82.3`. */
export const gjsRelease = () => output('gjs', '--version').split(' ').at(-1);

/** Whether a release is `since` or later, as `4.18.6` is `4.10` or later. */
export const isAtLeast = (release, since) =>
  release.localeCompare(since, 'en', { numeric: true }) >= 0;

/** Leaves a test out, with the file's name as the reason, where the release packages no such file. */
export function needGir(context, id) {
  const isInstalled = listNamespaces().some((found) => found.id === id);
  context.skip(!isInstalled, `this release has no ${id}.gir`);
}
