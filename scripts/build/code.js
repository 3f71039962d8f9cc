import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

/** The command and the library, in a few chunks that load only when a command needs them. */
export default async function buildCode() {
  rmSync('dist/chunks', { recursive: true, force: true });
  await build({
    entryPoints: { girdoc: 'src/cli/main.ts', index: 'src/index.ts' },
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    logLevel: 'warning',
  });
  chmodSync('dist/girdoc.js', 0o755);
}
