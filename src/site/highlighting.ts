import { loadHighlighter } from '../markup/highlight.js';
import { escapeHtml, type Highlight } from '../markup/index.js';
import { grammarOf } from '../markup/languages.js';

const loaded = new Map<string, Highlight>();

/**
 * Runs `write` with syntax colours. Grammars load asynchronously and only when needed, so the first
 * work to meet a language is done again once its grammar is there.
 */
export async function withHighlighting<Result>(
  write: (highlight: Highlight) => Promise<Result>,
): Promise<Result> {
  const missing = new Set<string>();
  const result = await write((code, language) => {
    const grammar = grammarOf(language);
    const highlight = grammar && loaded.get(grammar);
    if (grammar && !highlight) missing.add(grammar);
    return highlight ? highlight(code, language) : escapeHtml(code);
  });
  if (missing.size === 0) return result;
  for (const grammar of missing) loaded.set(grammar, await loadHighlighter([grammar]));
  return withHighlighting(write);
}
