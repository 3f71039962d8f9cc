import { all, element } from './dom.js';

async function copy(code: HTMLElement, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
  } catch {
    // Plain HTTP has no clipboard. The code is then left selected, for the reader to copy.
    getSelection()?.selectAllChildren(code);
    return;
  }
  button.classList.add('done');
  button.setAttribute('aria-label', 'Copied');
  setTimeout(() => {
    button.classList.remove('done');
    button.setAttribute('aria-label', 'Copy the code');
  }, 1500);
}

export function addCopyButtons(): void {
  for (const figure of all('figure.code')) {
    const code = figure.querySelector('pre');
    if (!code) continue;
    const button = element('button', {
      type: 'button',
      class: 'icon-button copy',
      'aria-label': 'Copy the code',
    });
    button.addEventListener('click', () => void copy(code, button));
    // Any old button is replaced: one that was restored as markup by a language switch has no
    // listener.
    figure.querySelector(':scope > .copy')?.remove();
    figure.append(button);
  }
}
