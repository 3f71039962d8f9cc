import { build as bundle } from 'esbuild';
import { filesIn } from './files.js';

export const sources = () => [...filesIn('src/site', /\.astro$/), 'astro.config.mjs'];
export const outputs = ['dist/site/renderer.js'];

/** The Astro renderer, as one file that needs no node_modules. */
export default async function buildRenderer() {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const { build } = await import('astro');
  const read = [];
  const listModules = {
    name: 'list-modules',
    buildEnd() {
      read.push(...this.getModuleIds());
    },
  };
  await build({ logLevel: 'error', vite: { plugins: [listModules] } });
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
  return read.filter((id) => id.endsWith('.ts') && !id.startsWith('\0'));
}
