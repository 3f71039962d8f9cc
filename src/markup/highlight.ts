/** Syntax colours. This is the one module that loads Shiki, so index.ts leaves it out. */
import type { HighlighterCore, LanguageInput, ThemeRegistration } from 'shiki/core';
import { grammarOf, type Grammar } from './languages.js';
import { escapeHtml } from './render/escape.js';
import type { Highlight } from './render/html.js';

const GRAMMARS: Record<Grammar, LanguageInput> = {
  c: () => import('shiki/langs/c.mjs'),
  // C++ uses C's grammar, since its own is ten times the size and slow to compile.
  cpp: () => import('shiki/langs/c.mjs'),
  css: () => import('shiki/langs/css.mjs'),
  diff: () => import('shiki/langs/diff.mjs'),
  glsl: () => import('shiki/langs/glsl.mjs'),
  haskell: () => import('shiki/langs/haskell.mjs'),
  ini: () => import('shiki/langs/ini.mjs'),
  java: () => import('shiki/langs/java.mjs'),
  javascript: () => import('shiki/langs/javascript.mjs'),
  json: () => import('shiki/langs/json.mjs'),
  python: () => import('shiki/langs/python.mjs'),
  raku: () => import('shiki/langs/raku.mjs'),
  rust: () => import('shiki/langs/rust.mjs'),
  shellscript: () => import('shiki/langs/shellscript.mjs'),
  swift: () => import('shiki/langs/swift.mjs'),
  toml: () => import('shiki/langs/toml.mjs'),
  typescript: () => import('shiki/langs/typescript.mjs'),
  vala: () => import('shiki/langs/vala.mjs'),
  xml: () => import('shiki/langs/xml.mjs'),
  yaml: () => import('shiki/langs/yaml.mjs'),
};

/** The grammar scopes for each highlight class of markup.css. The first group gets no class. */
const CLASSES = Object.entries({
  '': 'keyword.operator, meta.template.expression, punctuation.definition.tag',
  k: 'keyword, storage, keyword.operator.new, keyword.operator.expression, variable.language, markup.deleted',
  s: 'string, markup.inserted',
  c: 'comment',
  n: 'constant, support.constant, keyword.other.unit',
  f: 'entity.name.function, support.function',
  t: 'entity.name.type, entity.name.class, entity.name.tag, entity.other.inherited-class, support.type, support.class',
  a: 'entity.other.attribute-name, support.type.property-name',
});

const colourOf = (index: number): string => `#00000${index}`;
const CLASS_OF_COLOUR = new Map(CLASSES.map(([name], index) => [colourOf(index), name]));

/**
 * A theme whose colours only stand for CSS classes, so one pass serves the light and dark themes.
 */
const THEME: ThemeRegistration = {
  name: 'classes',
  fg: colourOf(0),
  bg: '#ffffff',
  settings: CLASSES.map(([, scope], index) => ({
    scope,
    settings: { foreground: colourOf(index) },
  })),
};

/** Grammars can take more than linear time on a line. Longer lines and blocks stay plain. */
const LONGEST_LINE = 300;
const LONGEST_BLOCK = 50_000;

async function createShiki(): Promise<HighlighterCore> {
  const [{ createHighlighterCore }, { createOnigurumaEngine }] = await Promise.all([
    import('shiki/core'),
    import('shiki/engine/oniguruma'),
  ]);
  const engine = createOnigurumaEngine(import('shiki/wasm'));
  return createHighlighterCore({ themes: [THEME], langs: [], engine });
}

let starting: Promise<HighlighterCore> | undefined;
const loading = new Map<Grammar, Promise<void>>();

function colour(shiki: HighlighterCore, code: string, grammar: Grammar): string {
  const lines = shiki.codeToTokensBase(code, {
    lang: grammar === 'cpp' ? 'c' : grammar,
    theme: 'classes',
    tokenizeMaxLineLength: LONGEST_LINE,
    // A time limit would make the output depend on the machine's load.
    tokenizeTimeLimit: 0,
  });
  const span = ({ content, color = '' }: { content: string; color?: string }): string => {
    const name = content.trim() && CLASS_OF_COLOUR.get(color);
    return name ? `<span class="hl-${name}">${escapeHtml(content)}</span>` : escapeHtml(content);
  };
  return lines.map((tokens) => tokens.map(span).join('')).join('\n');
}

/** Loads the grammars of these languages. Code in any other is escaped and left plain. */
export async function loadHighlighter(languages: Iterable<string>): Promise<Highlight> {
  const grammars = new Set([...languages].flatMap((language) => grammarOf(language) ?? []));
  if (grammars.size === 0) return (code) => escapeHtml(code);
  const shiki = await (starting ??= createShiki());
  for (const grammar of grammars) {
    if (!loading.has(grammar)) loading.set(grammar, shiki.loadLanguage(GRAMMARS[grammar]));
    await loading.get(grammar);
  }
  return (code, language) => {
    const grammar = grammarOf(language);
    const canColour = grammar && grammars.has(grammar) && code.length <= LONGEST_BLOCK;
    return canColour ? colour(shiki, code, grammar) : escapeHtml(code);
  };
}
