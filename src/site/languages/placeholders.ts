/**
 * A page carries its default language. Whatever differs in another stands in a numbered placeholder,
 * `<span data-l="3">`, and the page's language file lists the placeholders' other contents.
 */
import type { Binding } from '../../bindings/binding.js';
import { html, joinHtml, trusted, type Html } from '../html/html.js';
import { languageFiles, type LanguageFiles } from './files.js';

/** One piece of markup in each of the site's languages, in their order. */
export type Spellings = readonly Html[];

export interface Speller {
  /**
   * Markup that follows the language switch. The same `Spellings` array fills one placeholder however
   * often it is used. Placeholders don't nest, except through `share`.
   */
  spell(source: Spellings | ((binding: Binding) => Html), tag?: 'span' | 'code' | 'div'): Html;
  /** Prose for use inside `spell`. The page holds it once, and language files only point at it. */
  share(content: Html): (binding: Binding) => Html;
}

export interface Placeholders extends Speller {
  /** A `<template>` with the shared prose that the default language leaves out. */
  spare(): Html;
  files(path: string): LanguageFiles;
}

export function createPlaceholders(bindings: readonly Binding[]): Placeholders {
  const placeholders = new Map<Spellings, number>();
  const shared: { readonly markup: Html; shown: boolean }[] = [];
  return {
    spell(source, tag = 'span') {
      const spellings = typeof source === 'function' ? bindings.map(source) : source;
      const first = spellings[0];
      let placeholder = placeholders.get(spellings);
      if (placeholder === undefined) {
        if (spellings.every((each) => each === first)) return trusted(`<${tag}>${first}</${tag}>`);
        placeholders.set(spellings, (placeholder = placeholders.size));
      }
      return trusted(`<${tag} data-l="${placeholder}">${first}</${tag}>`);
    },
    share(content) {
      const pointer = html`<div data-p=${shared.length}></div>`;
      const piece = { markup: html`<div data-p="${shared.length}">${content}</div>`, shown: false };
      shared.push(piece);
      return (binding) => {
        if (binding !== bindings[0]) return pointer;
        piece.shown = true;
        return piece.markup;
      };
    },
    spare() {
      const unused = shared.filter(({ shown }) => !shown).map(({ markup }) => markup);
      return html`${unused.length > 0 && html`<template id="spare-prose">${joinHtml(unused)}</template>`}`;
    },
    files(path) {
      const all = [...placeholders.keys()];
      const others = all.length > 0 ? bindings.slice(1) : [];
      return languageFiles(
        path,
        others.map(({ id }, index) => [
          id,
          all.map((each) => (each[index + 1] === each[0] ? 0 : each[index + 1])),
        ]),
      );
    },
  };
}
