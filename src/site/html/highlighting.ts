import { readFileSync } from 'node:fs';
import { loadHighlighter } from '../../markup/highlight.js';
import { escapeHtml, type Highlight } from '../../markup/index.js';
import { grammarOf } from '../../markup/languages.js';
import { packageFile } from '../../package-files.js';

const loaded = new Map<string, Highlight>();

/** girdoc's own code, coloured when the package was built. */
let shipped: ReadonlyMap<string, string> | undefined;

class MissingGrammar extends Error {}

/** Colours code. It may only be called under `withGrammars`. */
export const highlight: Highlight = (code, language) => {
  const grammar = grammarOf(language);
  if (!grammar) return escapeHtml(code);
  shipped ??= new Map(JSON.parse(readFileSync(packageFile('dist', 'highlights.json'), 'utf8')));
  const ready = shipped.get(`${language} ${code}`);
  if (ready !== undefined) return ready;
  const colour = loaded.get(grammar);
  if (!colour) throw new MissingGrammar(grammar);
  return colour(code, language);
};

/**
 * Grammars load asynchronously and only when needed, while prose is written synchronously. So the
 * first work to meet a language stops there, and starts again once its grammar has loaded.
 */
export async function withGrammars<Result>(write: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await write();
    } catch (error) {
      if (!(error instanceof MissingGrammar)) throw error;
      loaded.set(error.message, await loadHighlighter([error.message]));
    }
  }
}
