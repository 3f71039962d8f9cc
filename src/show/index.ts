import type { Binding } from '../bindings/binding.js';
import { findBinding } from '../bindings/index.js';
import { textOf } from '../bindings/tokens.js';
import { itemOf } from '../model/entries.js';
import { scopeOf, type Library, type Scope } from '../model/library.js';
import { printable } from '../model/printable.js';
import type { Target } from '../model/types.js';
import { allSymbols, findSymbols } from './find.js';
import { namespaceText } from './listings.js';
import { NO_COLORS, type ShowColors } from './screen.js';
import { symbolText } from './symbol.js';

/** How to show symbols. */
export interface ShowOptions {
  /** The language's id. The default is `typescript`. */
  readonly binding?: string;
  readonly format?: 'text' | 'json';
  /** The number of columns that text wraps to. The default is 80. */
  readonly width?: number;
  readonly colors?: ShowColors;
}

function jsonText(library: Library, binding: Binding, targets: readonly Target[]): string {
  const symbols = targets.map((target) => {
    const shown = binding.present(scopeOf(library, target.entry.namespaceId), target);
    const declarations = shown.available ? shown.declarations.map(textOf) : [];
    return { symbol: itemOf(target).symbol, declarations };
  });
  return printable(JSON.stringify(symbols, null, 2));
}

/**
 * The reference of some symbols, as `girdoc show` prints it.
 *
 * @param names - Such as `Popover.popup` or `gtk_popover_popup`. With none, the whole namespace.
 * @throws GirdocError if a symbol or the language is unknown.
 */
export function formatSymbols(
  library: Library,
  names: readonly string[],
  { binding: id = 'typescript', format, width = 80, colors = NO_COLORS }: ShowOptions = {},
): string {
  const binding = findBinding(id);
  const scopes = library.roots.map((root) => scopeOf(library, root.id));
  const found = names.flatMap((name) => findSymbols(scopes, binding, name));
  if (format === 'json')
    return `${jsonText(library, binding, names.length > 0 ? found : library.roots.flatMap(allSymbols))}\n`;

  const screen = (scope: Scope) => ({ scope, library, binding, width, colors });
  const pages =
    names.length > 0
      ? found.map((target) =>
          symbolText(screen(scopeOf(library, target.entry.namespaceId)), target),
        )
      : scopes.map((scope) => namespaceText(screen(scope)));
  return `${pages.join(`\n\n${colors.dim('─'.repeat(width))}\n\n`)}\n`;
}
