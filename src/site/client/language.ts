import { all, parsed } from './dom.js';
import { siteUrl } from './load.js';
import { preference, remember } from './preferences.js';
import { contentsIn, DEFAULT_LANGUAGE, fillList, fillPlaceholders } from './placeholders.js';

const root = document.documentElement;
const offered = root.dataset.languages?.split(' ') ?? [];
let wanted = DEFAULT_LANGUAGE;

function withLanguage(address: string, language: string): string {
  const url = new URL(address);
  if (language === DEFAULT_LANGUAGE) url.searchParams.delete('lang');
  else url.searchParams.set('lang', language);
  return url.href;
}

export function currentLanguage(): string {
  return wanted;
}

/** A path of the site as an address that keeps the reader's language. */
export function addressOf(path: string): string {
  return withLanguage(new URL(siteUrl(path), location.href).href, wanted);
}

async function respellList(list: HTMLElement): Promise<void> {
  const language = wanted;
  if ((list.dataset.language ?? DEFAULT_LANGUAGE) === language) return;
  const contents = await contentsIn(language, list.dataset.from);
  if (language !== wanted) return;
  fillList(list, contents);
  list.dataset.language = language;
}

/** Makes a change without moving what the reader is looking at. */
function keepingPlace(change: () => void): void {
  const landmark =
    scrollY > 0
      ? all('h2, .member').find((each) => each.getBoundingClientRect().top >= 0)
      : undefined;
  const before = landmark?.getBoundingClientRect().top ?? 0;
  change();
  if (landmark) scrollBy(0, landmark.getBoundingClientRect().top - before);
}

async function show(language: string): Promise<void> {
  wanted = language;
  const [contents] = await Promise.all([contentsIn(language).catch(() => undefined), parsed]);
  if (language !== wanted) return;
  const shown = root.dataset.language ?? DEFAULT_LANGUAGE;
  if (!contents) wanted = shown;
  else if (language !== shown) keepingPlace(() => fillPlaceholders(contents));
  root.dataset.language = wanted;
  root.classList.remove('respelling');
  const select = document.querySelector<HTMLSelectElement>('#language-switch');
  if (select) select.value = wanted;
  history.replaceState(history.state, '', withLanguage(location.href, wanted));
  document.dispatchEvent(new Event('languagechange'));
  await Promise.all(all('details[open] > [data-from]').map(respellList));
}

/** Links carry the language too: for sharing, and for browsers that keep nothing for pages on disk. */
function carryLanguage({ target }: Event): void {
  const link = target instanceof Element ? target.closest('a') : null;
  if (!link || /^(#|\w+:)/.test(link.dataset.href ?? link.getAttribute('href') ?? '#')) return;
  if (wanted === DEFAULT_LANGUAGE && link.dataset.href === undefined) return;
  link.dataset.href ??= link.getAttribute('href') ?? '';
  link.href = withLanguage(link.href, wanted);
}

/**
 * The language to start with. The address decides, except on going back, when the stored choice may
 * be newer.
 */
function firstLanguage(): string {
  const asked = new URLSearchParams(location.search).get('lang')?.toLowerCase();
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const wishes = [asked, preference('language')];
  if (visit?.type === 'back_forward') wishes.reverse();
  const language = wishes.find((id) => id && offered.includes(id));
  if (language) remember('language', language);
  return language ?? DEFAULT_LANGUAGE;
}

export async function startLanguage(): Promise<void> {
  const language = firstLanguage();
  addEventListener('pageshow', ({ persisted }) => {
    const chosen = preference('language');
    if (persisted && chosen && offered.includes(chosen)) void show(chosen);
  });
  if (language !== DEFAULT_LANGUAGE) root.classList.add('respelling');
  for (const type of ['click', 'auxclick', 'contextmenu'])
    addEventListener(type, carryLanguage, true);
  addEventListener('change', ({ target }) => {
    if (!(target instanceof HTMLSelectElement) || target.id !== 'language-switch') return;
    remember('language', target.value);
    void show(target.value);
  });
  document.addEventListener(
    'toggle',
    ({ target }) => {
      if (target instanceof HTMLDetailsElement && target.open) {
        for (const list of all(':scope > [data-from]', target)) void respellList(list);
      }
    },
    true,
  );
  await show(language);
}
