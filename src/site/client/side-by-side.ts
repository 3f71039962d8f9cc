import { all, element } from './dom.js';
import { contentsIn, markupOf } from './placeholders.js';

async function fill(fold: HTMLDetailsElement): Promise<void> {
  const placeholder = fold.parentElement?.querySelector<HTMLElement>('.declarations > div');
  if (!placeholder || fold.querySelector('dl')) return;
  const list = fold.appendChild(element('dl'));
  const rows = all<HTMLOptionElement>('#language-switch option').map(async ({ value, text }) => {
    const cell = element('dd', { class: 'code' });
    const contents = await contentsIn(value).catch(() => undefined);
    if (!contents) cell.append('This language could not be loaded.');
    else
      cell.innerHTML = placeholder.dataset.l
        ? markupOf(placeholder, contents)
        : placeholder.innerHTML;
    return element('div', {}, element('dt', {}, text), cell);
  });
  list.append(...(await Promise.all(rows)));
}

/** Fetches the other languages when the reader unfolds "All languages". */
export function startSideBySide(): void {
  document.addEventListener(
    'toggle',
    ({ target }) => {
      if (target instanceof HTMLDetailsElement && target.matches('.languages[open]'))
        void fill(target);
    },
    true,
  );
}
