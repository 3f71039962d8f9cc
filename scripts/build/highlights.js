import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { load } from 'js-yaml';
import { filesIn } from './files.js';

const SCRATCH = 'dist/highlighter.js';

export const sources = () => [...filesIn('content'), ...filesIn('src/markup'), 'dist/api.json'];
export const outputs = ['dist/highlights.json'];

async function importMarkup() {
  const contents = `export * from './src/markup/index.js'; export * from './src/markup/highlight.js';`;
  const options = { bundle: true, packages: 'external', format: 'esm', platform: 'node' };
  await build({ ...options, stdin: { contents, resolveDir: '.' }, outfile: SCRATCH });
  return import(`../../${SCRATCH}`).finally(() => rmSync(SCRATCH));
}

function textsIn(folder, extension) {
  const files = filesIn(folder).filter((file) => file.endsWith(extension));
  return files.map((file) => readFileSync(file, 'utf8'));
}

/** The code of each example, at any depth of a file of notes. */
function examplesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  if (typeof value.before !== 'string') return Object.values(value).flatMap(examplesIn);
  const { language = 'c', before, after } = value;
  return [before, after].map((text) => ({ language, text: text.trimEnd() }));
}

/**
 * Colours the code that ships with girdoc: demos, guides, notes and, after the `api` step, its examples.
 * Compiling TypeScript's grammar takes half a second, which every thread of every run would pay.
 */
export default async function buildHighlights() {
  const { loadHighlighter, parseGuide, walk } = await importMarkup();
  const prose = textsIn('content/guides', '.md');
  JSON.parse(readFileSync('dist/api.json', 'utf8'), (_, value) => {
    if (typeof value === 'string' && value.includes('```')) prose.push(value);
  });
  for (const stub of textsIn('content/pygobject', '.pyi')) {
    for (const [block, indent] of stub.matchAll(/^( *)```python$[^]*?```/gm)) {
      prose.push(block.replaceAll(`\n${indent}`, '\n').trim());
    }
  }
  const blocks = textsIn('content/demos', '.ts').map((text) => ({
    language: 'ts',
    text: text.trimEnd(),
  }));
  blocks.push(...textsIn('content/porting', '.yaml').flatMap((text) => examplesIn(load(text))));
  for (const text of prose) {
    walk(parseGuide(text), (node) => {
      if (node.kind === 'code-block' && node.language) blocks.push(node);
    });
  }
  const highlight = await loadHighlighter(blocks.map(({ language }) => language));
  const entries = blocks.map(({ language, text }) => [
    `${language} ${text}`,
    highlight(text, language),
  ]);
  writeFileSync('dist/highlights.json', JSON.stringify(entries));
}
