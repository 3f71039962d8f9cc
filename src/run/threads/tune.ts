import { setFlagsFromString } from 'node:v8';

/** Only flags that V8 reads afresh each time. Others, such as `--single-threaded-gc`, crash it. */
const FLAGS = [
  // Optimise later and more cheaply, and leave Shiki's WebAssembly to the baseline compiler.
  '--interrupt-budget=1000000',
  '--no-turbo-inlining',
  '--no-use-osr',
  '--liftoff-only',
  '--no-parallel-scavenge',
];

/**
 * V8's defaults suit a program that runs for hours. In one that runs for seconds on every core, its
 * background threads take time from girdoc's own. V8 complains of a flag that it has
 * dropped, so this holds only for Node 20's, on which it was measured.
 */
export function tuneForShortRuns(): void {
  if (process.versions.v8.startsWith('11.3.')) FLAGS.forEach((flag) => setFlagsFromString(flag));
}
