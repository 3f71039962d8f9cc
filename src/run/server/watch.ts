import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const INTERVAL_MS = 250;

/** What can be seen of a file, or of the files in a folder, without reading them. */
function stateOf(path: string, isTop = true): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory() || !isTop) return `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
    return readdirSync(path)
      .map((name) => name + stateOf(join(path, name), false))
      .join();
  } catch {
    return 'missing';
  }
}

/**
 * Calls `onChange` once some of the paths have changed and come to rest. It polls: there are few
 * inputs, and that follows a file through being deleted, renamed over or rebuilt with its folder.
 *
 * @param onChange - Gives the paths to watch from then on.
 * @returns A function that ends the watch.
 */
export function watchPaths(
  initial: readonly string[],
  onChange: () => Promise<readonly string[]>,
): () => void {
  const snapshot = (paths: readonly string[]): Map<string, string> =>
    new Map(paths.map((path) => [path, stateOf(path)]));
  const differ = (a: Map<string, string>, b: Map<string, string>): boolean =>
    [...a].some(([path, state]) => b.get(path) !== state);
  let handled = snapshot(initial);
  let previous = handled;
  let isBusy = false;

  const timer = setInterval(async () => {
    if (isBusy) return;
    const now = snapshot([...handled.keys()]);
    const isAtRest = !differ(now, previous);
    previous = now;
    if (!isAtRest || !differ(now, handled)) return;
    isBusy = true;
    const paths = await onChange();
    // A file that changed again while it was being read must still count as changed.
    handled = new Map(paths.map((path) => [path, now.get(path) ?? stateOf(path)]));
    isBusy = false;
  }, INTERVAL_MS);
  return () => clearInterval(timer);
}
