/** The languages of code blocks. Nothing here loads Shiki. */

/** Each grammar that girdoc can load, with its label and then its other names. */
const LANGUAGES = {
  c: ['C', 'h'],
  cpp: ['C++', 'c++', 'cxx'],
  css: ['CSS'],
  diff: ['Diff', 'patch'],
  glsl: ['GLSL'],
  haskell: ['Haskell', 'hs'],
  ini: ['INI', 'desktop', 'keyfile'],
  java: ['Java'],
  javascript: ['JavaScript', 'js', 'gjs'],
  json: ['JSON'],
  python: ['Python', 'py'],
  raku: ['Raku'],
  rust: ['Rust', 'rs'],
  shellscript: ['Shell', 'sh', 'bash', 'shell', 'console'],
  swift: ['Swift'],
  toml: ['TOML'],
  typescript: ['TypeScript', 'ts'],
  vala: ['Vala'],
  xml: ['XML', 'ui', 'svg'],
  yaml: ['YAML', 'yml'],
} as const;

export type Grammar = keyof typeof LANGUAGES;

const GRAMMARS = new Map(
  Object.entries(LANGUAGES).flatMap(([grammar, [, ...aliases]]) =>
    [grammar, ...aliases].map((name) => [name, grammar as Grammar] as const),
  ),
);

export function grammarOf(language: string): Grammar | undefined {
  return GRAMMARS.get(language.toLowerCase());
}

/** `JavaScript` for `js`. A language that girdoc doesn't know keeps its name. */
export function languageLabel(language: string): string {
  const grammar = grammarOf(language);
  return grammar ? LANGUAGES[grammar][0] : language;
}
