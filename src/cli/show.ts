import type { Binding } from '../bindings/binding.js';
import { findBinding } from '../bindings/index.js';
import { textOf } from '../bindings/tokens.js';
import { itemOf } from '../model/entries.js';
import { scopeOf, type Library, type Scope } from '../model/library.js';
import { printable } from '../model/printable.js';
import type { Target } from '../model/types.js';
import type { Action } from './session.js';
import { allSymbols, findSymbols } from './show/find.js';
import { namespaceText } from './show/listings.js';
import { symbolText } from './show/symbol.js';

export interface ShowOptions {
  readonly binding?: string;
  readonly format: 'text' | 'json';
}

/** Prose is hard to read in longer lines, however wide the terminal is. */
const WIDEST = 100;
const PIPE_WIDTH = 80;

function jsonText(library: Library, binding: Binding, targets: readonly Target[]): string {
  const symbols = targets.map((target) => {
    const shown = binding.present(scopeOf(library, target.entry.namespaceId), target);
    const declarations = shown.available ? shown.declarations.map(textOf) : [];
    return { symbol: itemOf(target).symbol, declarations };
  });
  return printable(JSON.stringify(symbols, null, 2));
}

export const run: Action<ShowOptions> = async (session, [input = '', ...names], options) => {
  const binding = findBinding(options.binding ?? session.config.defaultBinding ?? 'typescript');
  const library = await session.load([input]);
  const scopes: Scope[] = library.roots.map(({ id }) => scopeOf(library, id));
  const found = names.flatMap((name) => findSymbols(scopes, binding, name));

  if (options.format === 'json') {
    const targets = names.length > 0 ? found : library.roots.flatMap(allSymbols);
    return session.print(`${jsonText(library, binding, targets)}\n`);
  }
  const width = Math.max(40, Math.min(WIDEST, process.stdout.columns || PIPE_WIDTH));
  const screen = (scope: Scope) => ({ scope, library, binding, width, colors: session.colors });
  const pages =
    names.length > 0
      ? found.map((target) =>
          symbolText(screen(scopeOf(library, target.entry.namespaceId)), target),
        )
      : scopes.map((scope) => namespaceText(screen(scope)));
  session.print(`${pages.join(`\n\n${session.colors.dim('─'.repeat(width))}\n\n`)}\n`);
};
