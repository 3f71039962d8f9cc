import { build as bundle } from 'esbuild';

/** The Astro renderer, as one file that needs no node_modules. */
export default async function buildRenderer() {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const { build } = await import('astro');
  await build({ logLevel: 'error' });
  await bundle({
    entryPoints: ['.astro/build/server/entry.mjs'],
    outfile: 'dist/site/renderer.js',
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    logLevel: 'error',
  });
}
