import { writeFileSync } from 'node:fs';
import { filesIn } from './files.js';

export const sources = () => [
  ...filesIn('src/typings/gjs'),
  ...filesIn('scripts/api'),
  'src/index.ts',
];
export const outputs = ['dist/api.json'];

/** What GJS adds and girdoc's own library, as the data that src/site/areas/api shows. */
export default async function buildApi() {
  const { readDeclarations } = await import('../api/read.js');
  const { modulesOf } = await import('../api/modules.js');
  const declarations = await readDeclarations();
  writeFileSync('dist/api.json', JSON.stringify(modulesOf(declarations)));
  return [...new Set(declarations.map(({ node }) => node.getSourceFile().fileName))];
}
