/** What ts-for-gir's command line and its config file share. */
import { isAbsolute, join } from 'node:path';

/** ts-for-gir's options that have nothing to change in girdoc's typings, and are let pass. */
export const INERT_TS_FOR_GIR_OPTIONS: readonly string[] = [
  'depVersionFormat',
  'noPrettyPrint',
  'promisify',
  'verbose',
  'workspace',
];

/** A path as ts-for-gir reads it: a relative one starts from `root`, or else from the working folder. */
export function underRoot(root: string | undefined, path: string): string {
  return root === undefined || isAbsolute(path) ? path : join(root, path);
}
