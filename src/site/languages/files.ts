/**
 * The files that hold a page's other languages. They all share one, unless that would be too much to
 * download. The data is deflated, as it repeats itself so much that plain text would double the site's size.
 */
import { deflateRawSync } from 'node:zlib';
import type { OutputFile } from '../../model/file-set.js';
import { languageFilePath } from '../addresses/routes.js';

/** With the page's own script, this keeps within the budget of 30 kB. */
const MOST_BYTES = 20_000;
/** No markup deflates by more than this factor, so longer text is split without trying. */
const BEST_RATIO = 16;

/** A language's id, and the markup that it puts in each placeholder. 0 stands for the page's own. */
export type LanguageContents = readonly [id: string, contents: readonly (string | 0 | undefined)[]];

export interface LanguageFiles {
  readonly files: readonly OutputFile[];
  /** The ids of each file's languages. */
  readonly groups: readonly (readonly string[])[];
}

/** Data as a classic script, which a page can load from disk, where `fetch` is refused. */
export function dataFile(path: string, value: readonly unknown[] | string): OutputFile {
  return { path, content: `document.currentScript.value=${JSON.stringify(value)}\n` };
}

interface Member {
  readonly id: string;
  readonly json: string;
}

function packed(members: readonly Member[], limit: number): { ids: string[]; bytes: Buffer }[] {
  const isAlone = members.length === 1;
  if (isAlone || members.reduce((sum, { json }) => sum + json.length, 0) <= limit * BEST_RATIO) {
    const text = `{${members.map(({ id, json }) => `"${id}":${json}`).join()}}`;
    const bytes = deflateRawSync(text, { level: isAlone ? 6 : 2 });
    if (isAlone || bytes.length <= limit) return [{ ids: members.map(({ id }) => id), bytes }];
  }
  const half = Math.ceil(members.length / 2);
  return [members.slice(0, half), members.slice(half)].flatMap((part) => packed(part, limit));
}

/** @param limit - The size in bytes past which the languages are shared out among several files. */
export function languageFiles(
  path: string,
  languages: readonly LanguageContents[],
  limit = MOST_BYTES,
): LanguageFiles {
  const members = languages.map(([id, contents]) => ({ id, json: JSON.stringify(contents) }));
  const groups = members.length > 0 ? packed(members, limit) : [];
  return {
    files: groups.map(({ bytes }, index) =>
      dataFile(languageFilePath(index, path), bytes.toString('base64')),
    ),
    groups: groups.map(({ ids }) => ids),
  };
}
