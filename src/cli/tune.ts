import { setFlagsFromString } from 'node:v8';

/**
 * V8's defaults suit a program that runs for hours. In one that runs for seconds on every core,
 * its background compiler and collector take the time that girdoc's own threads need. The flags
 * are for the command alone, since a library has no business with them, and for the V8 versions
 * that they were measured on, since V8 complains of a flag that it has dropped.
 */
export function tuneForShortRuns(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  for (const flag of (process.env.FL ?? '').split(' ')) if (flag) setFlagsFromString(flag);
}
