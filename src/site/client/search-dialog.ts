/** The dialog is part of the main script, so that nothing typed is lost while the index loads. */
import { assetPath } from '../addresses/routes.js';
import type { Hit } from '../areas/search/candidates.js';
import type { Search } from '../areas/search/search.browser.js';
import { element, parsed } from './dom.js';
import { addressOf, currentLanguage } from './language.js';
import { load } from './load.js';

const HINT = 'Type a name in C or in your language, or words from a guide.';

function optionOf(hit: Hit, index: number): HTMLAnchorElement {
  const detail = hit.summary || hit.symbol;
  return element(
    'a',
    { id: `search-hit-${index}`, role: 'option', href: addressOf(hit.path), tabindex: '-1' },
    element('span', { class: hit.deprecated ? 'hit-name deprecated' : 'hit-name' }, hit.name),
    element('span', { class: 'tag' }, hit.label),
    element('span', { class: 'hit-detail' }, detail ? `${hit.kind} · ${detail}` : hit.kind),
  );
}

function createDialog(): (query?: string) => void {
  const input = element('input', {
    type: 'text',
    role: 'combobox',
    placeholder: 'Search',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    'aria-label': 'Search',
    'aria-controls': 'search-hits',
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
  });
  const close = element('button', { type: 'button' }, 'Close');
  const list = element('div', {
    id: 'search-hits',
    role: 'listbox',
    'aria-label': 'Results',
    tabindex: '-1',
    hidden: '',
  });
  const status = element('p', { role: 'status' }, HINT);
  const dialog = element(
    'dialog',
    { class: 'search', 'aria-label': 'Search' },
    element('div', {}, input, close),
    list,
    status,
  );
  document.body.append(dialog);

  let options: HTMLAnchorElement[] = [];
  let active = 0;
  let updating = Promise.resolve();

  const activate = (index: number): void => {
    options[active]?.removeAttribute('aria-selected');
    active = options.length > 0 ? (index + options.length) % options.length : 0;
    const option = options[active];
    if (!option) return input.removeAttribute('aria-activedescendant');
    option.setAttribute('aria-selected', 'true');
    option.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', option.id);
  };

  const update = async (): Promise<void> => {
    const query = input.value.trim();
    if (query && options.length === 0) status.textContent = 'Searching…';
    const hits = await load<Search>(assetPath('search.js'))
      .then((search) => search(query, currentLanguage()))
      .catch(() => undefined);
    if (query !== input.value.trim()) return;
    options = hits?.map(optionOf) ?? [];
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    input.setAttribute('aria-expanded', String(!list.hidden));
    activate(0);
    if (!hits) status.textContent = 'The search index could not be loaded.';
    else if (!query) status.textContent = HINT;
    else if (hits.length === 0) status.textContent = `Nothing matches “${query}”.`;
    else
      status.textContent = `${hits.length === 1 ? 'One result' : `${hits.length} results`}. ↑ and ↓ choose, Enter opens.`;
  };

  input.addEventListener('input', () => (updating = update()));
  input.addEventListener('keydown', (event) => {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    // A key acts on the hits for what has been typed, which may still be on their way.
    void updating.then(() => {
      if (event.key !== 'Enter') activate(active + (event.key === 'ArrowDown' ? 1 : -1));
      else if (dialog.open) options[active]?.click();
    });
  });
  dialog.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
    const isHit = target instanceof Element && target.closest('a') && !ctrlKey && !metaKey;
    if (isHit || target === dialog || target === close) dialog.close();
  });

  return (query = input.value) => {
    input.value = query;
    if (!dialog.open) dialog.showModal();
    input.select();
    updating = update();
  };
}

function isTyping(target: EventTarget | undefined): boolean {
  if (!(target instanceof HTMLElement)) return false;
  return (
    target.isContentEditable || target.matches('textarea, input:not([type=checkbox], [type=radio])')
  );
}

export function startSearch(): void {
  let open: ((query?: string) => void) | undefined;
  const asked = new URLSearchParams(location.search).get('q');
  if (asked) void parsed.then(() => (open ??= createDialog())(asked));
  addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('.search-button[aria-keyshortcuts]'))
      (open ??= createDialog())();
  });
  addEventListener('keydown', (event) => {
    const isShortcut =
      event.ctrlKey || event.metaKey
        ? event.key === 'k' && !event.altKey
        : event.key === '/' && !isTyping(event.composedPath()[0]);
    if (!isShortcut || event.defaultPrevented) return;
    event.preventDefault();
    (open ??= createDialog())();
  });
}
