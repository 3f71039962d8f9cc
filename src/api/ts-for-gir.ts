/** ts-for-gir's settings. */
import type { TsForGirConfig } from '../run/config/ts-for-gir-config.js';

export { INERT_TS_FOR_GIR_OPTIONS, underRoot } from '../run/config/ts-for-gir-options.js';
export type { TsForGirConfig };

/**
 * Reads a `.ts-for-girrc.js` as girdoc's own settings. The file is a program, and is run.
 *
 * @param root - The folder that its paths start from, instead of the one that it names.
 * @throws GirdocError if the file fails, or a setting has the wrong type.
 */
export async function readTsForGirConfig(file: string, root?: string): Promise<TsForGirConfig> {
  return (await import('../run/config/ts-for-gir-config.js')).tsForGirConfigOf(file, root);
}
