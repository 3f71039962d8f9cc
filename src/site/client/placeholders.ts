/** Refills the placeholders that src/site/languages/placeholders.ts puts in a page. */
import { languageFilePath } from '../addresses/routes.js';
import { all } from './dom.js';
import { load } from './load.js';

/** The markup of each placeholder. 0 stands for the page's own. */
export type Contents = readonly (string | 0)[];

const { dataset } = document.documentElement;
export const DEFAULT_LANGUAGE = dataset.defaultLanguage ?? '';

const ownPlaceholders: string[] = [];
const sharedProse: string[] = [];
const ownLists = new Map<Element, string>();

async function inflated(base64: string): Promise<Record<string, Contents>> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate-raw'));
  return new Response(stream).json();
}

/** The page's placeholders in a language, or those of the list at a path that pages share. */
export async function contentsIn(language: string, list?: string): Promise<Contents> {
  const path = list ?? dataset.spelled;
  if (language === DEFAULT_LANGUAGE || path === undefined) return [];
  const groups = list === undefined ? dataset.languageFiles?.split(' ') : undefined;
  const index = groups?.findIndex((ids) => ids.split(',').includes(language)) ?? 0;
  return (await inflated(await load(languageFilePath(index, path))))[language] ?? [];
}

function keepOriginals(): void {
  if (ownPlaceholders.length > 0) return;
  const spare = document.querySelector<HTMLTemplateElement>('#spare-prose')?.content;
  for (const root of spare ? [document, spare] : [document]) {
    for (const placeholder of all('[data-l]', root))
      ownPlaceholders[Number(placeholder.dataset.l)] = placeholder.innerHTML;
    for (const prose of all('[data-p]', root))
      sharedProse[Number(prose.dataset.p)] = prose.innerHTML;
  }
}

export function markupOf(placeholder: HTMLElement, contents: Contents): string {
  keepOriginals();
  const index = Number(placeholder.dataset.l);
  const markup = contents[index];
  return typeof markup === 'string' ? markup : (ownPlaceholders[index] ?? '');
}

export function fillPlaceholders(contents: Contents, root: ParentNode = document): void {
  for (const placeholder of all('[data-l]', root)) {
    if (!placeholder.isConnected) continue;
    placeholder.innerHTML = markupOf(placeholder, contents);
    for (const prose of all('[data-p]', placeholder)) {
      prose.innerHTML = sharedProse[Number(prose.dataset.p)] ?? '';
      fillPlaceholders(contents, prose);
    }
  }
}

export function fillList(list: Element, [markup]: Contents): void {
  if (!ownLists.has(list)) ownLists.set(list, list.innerHTML);
  list.innerHTML = markup || (ownLists.get(list) ?? '');
}
