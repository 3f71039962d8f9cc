import { mkdirSync, writeFileSync } from 'node:fs';
import { modulesOf } from '../api/modules.js';
import { readDeclarations } from '../api/read.js';

/** What GJS adds and girdoc's own library, as the data that src/site/api shows. */
export default async function buildApi() {
  const modules = modulesOf(await readDeclarations());
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/api.json', JSON.stringify(modules));
}
