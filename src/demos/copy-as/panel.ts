import type { Recipe } from '../widgets/recipe.js';
import { FORMS, type Form } from './forms.js';
import { printRecipes } from './index.js';

export interface CopyPanel {
  /** Copies the form that a button stands for, and shows it. */
  choose(button: HTMLElement): Promise<void>;
  /** Keeps the code that is shown in step with the widgets. */
  refresh(): void;
}

/** `panel` is the markup of CopyAs.astro. */
export function createCopyPanel(panel: HTMLElement, recipes: () => readonly Recipe[]): CopyPanel {
  const [figure, caption, code, status] = ['figure', 'figcaption', 'code', '[aria-live]'].map(
    (selector) => panel.querySelector(selector),
  ) as [HTMLElement, HTMLElement, HTMLElement, HTMLElement];
  let form: Form | undefined;

  function refresh(): void {
    const text = form ? printRecipes(form, recipes()) : '';
    if (code.textContent === text) return;
    code.textContent = text;
    status.textContent = '';
  }

  return {
    refresh,
    async choose(button) {
      form = button.dataset.form as Form;
      caption.textContent = FORMS[form];
      figure.hidden = false;
      refresh();
      try {
        await navigator.clipboard.writeText(code.textContent ?? '');
        status.textContent = `Copied as ${FORMS[form]}.`;
      } catch {
        // The clipboard is unavailable over plain HTTP, so the reader copies the selection instead.
        getSelection()?.selectAllChildren(code);
        status.textContent = 'The code is selected, for you to copy.';
      }
    },
  };
}
