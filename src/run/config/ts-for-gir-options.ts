/** What ts-for-gir's command line and its config file share. */
import { isAbsolute, join } from 'node:path';

/** ts-for-gir's options that girdoc accepts and ignores, as they don't affect its typings. */
export const INERT_TS_FOR_GIR_OPTIONS: readonly string[] = [
  'depVersionFormat',
  'noPrettyPrint',
  'promisify',
  'verbose',
  'workspace',
];

/** Resolves a relative path against `root`, if there is one, as ts-for-gir does. */
export function underRoot(root: string | undefined, path: string): string {
  return root === undefined || isAbsolute(path) ? path : join(root, path);
}
