import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { filesIn } from './files.js';

/** What the code reads as it runs, and cached results depend on. */
export const sources = () => [
  'package.json',
  'content/gtk3-properties.tsv',
  ...filesIn('src/typings/gjs'),
];
export const outputs = ['dist/chunks', 'dist/build-id'];

/** The command and the library, in a few chunks that load only when a command needs them. */
export default async function buildCode() {
  const { metafile } = await build({
    entryPoints: {
      girdoc: 'src/cli/main.ts',
      'girdoc-docgen': 'src/cli/docgen/main.ts',
      index: 'src/index.ts',
      worker: 'src/run/threads/worker.ts',
    },
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    metafile: true,
    logLevel: 'warning',
  });
  for (const command of ['girdoc', 'girdoc-docgen']) chmodSync(`dist/${command}.js`, 0o755);

  // The cache is keyed by this, so that no entry outlives the code that wrote it.
  const hash = createHash('sha256');
  for (const file of [...Object.keys(metafile.outputs).sort(), ...sources()])
    hash.update(readFileSync(file));
  writeFileSync('dist/build-id', hash.digest('hex'));
  return Object.keys(metafile.inputs);
}
