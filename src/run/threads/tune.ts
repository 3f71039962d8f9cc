import { setFlagsFromString } from 'node:v8';

/** The flag for each V8 release. Other releases get none, as V8 complains of unknown flags. */
const FLAGS: Partial<Record<string, string>> = {
  // Node 20 has only the costly optimising compiler, so it should start on fewer functions.
  '11.3': '--interrupt-budget=1000000',
  // Node 24 also has a cheaper optimising compiler, Maglev, which is enough.
  '13.6': '--no-turbofan',
};

/**
 * V8's defaults suit a program that runs for hours. In one that runs for seconds on every core, its
 * background compiler takes time from girdoc's own threads.
 */
export function tuneForShortRuns(): void {
  const flag = FLAGS[process.versions.v8.split('.', 2).join('.')];
  if (flag) setFlagsFromString(flag);
}
