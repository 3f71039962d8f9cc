/** From a script's text to plain data. This needs no GIR file, so any thread can do it. */
import type { Source } from '../use.js';
import { lowerJavaScript } from './javascript.js';
import { parseScript, type Range, type SyntaxNode } from './parser.js';
import { lowerPython } from './python.js';
import type { Expression } from './syntax.js';

export interface LoweredScript {
  readonly code: Expression;
  readonly comments: readonly Range[];
  /** The strings that hold GtkBuilder XML. */
  readonly uiStrings: readonly Range[];
  /** Some of the code was nested too deeply to read. */
  readonly isCut: boolean;
}

const HOLDS_UI = /<(object|template)\s+class=/;

function uiStringsIn(text: string, { type, start, end, children }: SyntaxNode): Range[] {
  if (!HOLDS_UI.test(text.slice(start, end))) return [];
  if (type.endsWith('string')) return [[start, end]];
  return children.flatMap((child) => uiStringsIn(text, child));
}

export async function lowerScript(source: Source): Promise<LoweredScript> {
  const { root, comments, isCut } = await parseScript(source);
  const lower = source.language === 'python' ? lowerPython : lowerJavaScript;
  const [code, uiStrings] = [lower(root, source.text), uiStringsIn(source.text, root)];
  return { code, comments, uiStrings, isCut };
}
