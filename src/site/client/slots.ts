/** Refills the slots that src/site/languages.ts puts in a page. */
import { languageFilePath } from '../routes.js';
import { all } from './dom.js';
import { load } from './load.js';

/** The markup of each slot. 0 stands for the page's own. */
export type Contents = readonly (string | 0)[];

const { dataset } = document.documentElement;
export const DEFAULT_LANGUAGE = dataset.defaultLanguage ?? '';

const ownSlots: string[] = [];
const sharedProse: string[] = [];
const ownLists = new Map<Element, string>();

async function inflated(base64: string): Promise<Record<string, Contents>> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate-raw'));
  return new Response(stream).json();
}

/** The page's slots in a language, or those of the list at a path that pages share. */
export async function contentsIn(language: string, list?: string): Promise<Contents> {
  const path = list ?? dataset.spelled;
  if (language === DEFAULT_LANGUAGE || path === undefined) return [];
  const groups = list === undefined ? dataset.languageFiles?.split(' ') : undefined;
  const index = groups?.findIndex((ids) => ids.split(',').includes(language)) ?? 0;
  return (await inflated(await load(languageFilePath(index, path))))[language] ?? [];
}

function keepOriginals(): void {
  if (ownSlots.length > 0) return;
  const spare = document.querySelector<HTMLTemplateElement>('#spare-prose')?.content;
  for (const root of spare ? [document, spare] : [document]) {
    for (const slot of all('[data-l]', root)) ownSlots[Number(slot.dataset.l)] = slot.innerHTML;
    for (const prose of all('[data-p]', root))
      sharedProse[Number(prose.dataset.p)] = prose.innerHTML;
  }
}

export function markupOf(slot: HTMLElement, contents: Contents): string {
  keepOriginals();
  const index = Number(slot.dataset.l);
  const markup = contents[index];
  return typeof markup === 'string' ? markup : (ownSlots[index] ?? '');
}

export function fillSlots(contents: Contents, root: ParentNode = document): void {
  for (const slot of all('[data-l]', root)) {
    if (!slot.isConnected) continue;
    slot.innerHTML = markupOf(slot, contents);
    for (const prose of all('[data-p]', slot)) {
      prose.innerHTML = sharedProse[Number(prose.dataset.p)] ?? '';
      fillSlots(contents, prose);
    }
  }
}

export function fillList(list: Element, [markup]: Contents): void {
  if (!ownLists.has(list)) ownLists.set(list, list.innerHTML);
  list.innerHTML = markup || (ownLists.get(list) ?? '');
}
