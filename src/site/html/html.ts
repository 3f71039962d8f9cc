import { escapeHtml } from '../../markup/render/escape.js';

declare const SAFE: unique symbol;

/** Markup that is safe to put in a page. The compiler keeps plain strings out of it. */
export type Html = string & { readonly [SAFE]: true };

export const NOTHING = '' as Html;

/** Text, for an element's content or a double-quoted attribute. */
export function escaped(text: string): Html {
  return escapeHtml(text) as Html;
}

/** Vouches for markup made elsewhere, such as the comment renderer's. */
export function trusted(markup: string): Html {
  return markup as Html;
}

/**
 * A template tag for markup: `` html`<b>${escaped(name)}</b>` ``. `undefined` and `false` leave
 * nothing.
 */
export function html(
  strings: TemplateStringsArray,
  ...pieces: (Html | number | undefined | false)[]
): Html {
  let markup = strings[0] ?? '';
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    if (piece !== undefined && piece !== false) markup += piece;
    markup += strings[index + 1] ?? '';
  }
  return markup as Html;
}

export function joinHtml(pieces: readonly Html[], separator = NOTHING): Html {
  return pieces.join(separator) as Html;
}

/** A link, or just its label where there is nothing to link to. */
export function linked(label: Html, href: string | undefined): Html {
  return href === undefined ? label : html`<a href="${escaped(href)}">${label}</a>`;
}
