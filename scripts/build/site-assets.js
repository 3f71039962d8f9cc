import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

/**
 * What browsers load: under src/site, NAME.browser.ts becomes assets/NAME.js and NAME.browser.css
 * becomes assets/NAME.css. The scripts are classic ones, as a page on disk can load no module.
 */
export default async function buildAssets() {
  rmSync('dist/site/assets', { recursive: true, force: true });
  await build({
    entryPoints: readdirSync('src/site', { recursive: true })
      .filter((file) => /\.browser\.(ts|css)$/.test(file))
      .map((file) => ({ in: join('src/site', file), out: basename(file).split('.')[0] })),
    outdir: 'dist/site/assets',
    bundle: true,
    minify: true,
    format: 'iife',
    loader: { '.svg': 'dataurl' },
    target: ['chrome111', 'firefox115', 'safari16.4'],
    logLevel: 'warning',
  });
  copyFileSync('src/site/styles/icons/site.svg', 'dist/site/assets/icon.svg');
}
