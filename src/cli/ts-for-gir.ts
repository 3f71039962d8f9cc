/** What ts-for-gir's command lines have that commander cannot parse. */
import { INERT_TS_FOR_GIR_OPTIONS } from '../api/ts-for-gir.js';

const SWITCHES = ['ignoreVersionConflicts', 'noComments', 'package'];
const LISTS = ['girDirectories', 'ignore', 'modules'];

/**
 * Gives the arguments of `types` or `generate` in girdoc's forms. ts-for-gir's switches may have
 * `true` or `false` after them, its lists may start after `=`, and some options change nothing here.
 */
export function translateArguments(args: readonly string[]): string[] {
  const translated: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] as string;
    if (arg === '--') return [...translated, ...args.slice(index)];
    const [, key = '', given] = /^--(\w+)(?:=(.*))?$/.exec(arg === '-v' ? '--verbose' : arg) ?? [];
    const isSwitch = SWITCHES.includes(key);
    if (isSwitch || INERT_TS_FOR_GIR_OPTIONS.includes(key)) {
      const hasValue = key === 'depVersionFormat' || /^(true|false)$/.test(args[index + 1] ?? '');
      const value = given ?? (hasValue ? args[++index] : 'true');
      if (isSwitch && value !== 'false') translated.push(value === 'true' ? `--${key}` : arg);
    } else if (LISTS.includes(key) && given && args[0] === 'generate') {
      translated.push(`--${key}`, given);
    } else translated.push(arg);
  }
  return translated;
}
