import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** The command and the library, in a few chunks that load only when a command needs them. */
export default async function buildCode() {
  rmSync('dist/chunks', { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: {
      girdoc: 'src/cli/main.ts',
      'girdoc-docgen': 'src/cli/docgen/main.ts',
      index: 'src/index.ts',
      worker: 'src/run/worker.ts',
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
  const hash = createHash('sha256').update(readFileSync('package.json'));
  const additions = readdirSync('src/typings/gjs', { recursive: true })
    .filter((path) => path.endsWith('.d.ts'))
    .map((path) => `src/typings/gjs/${path}`);
  for (const file of [
    ...Object.keys(metafile.outputs),
    ...additions,
    'content/gtk3-properties.tsv',
  ].sort())
    hash.update(readFileSync(file));
  writeFileSync('dist/build-id', hash.digest('hex'));
}
