import { copyFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { filesIn } from './files.js';

const ICON = 'src/site/styles/icons/site.svg';
const entryPoints = () => filesIn('src/site', /\.browser\.(ts|css)$/);

export const sources = () => [...entryPoints(), ICON];
export const outputs = ['dist/site/assets'];

/**
 * What browsers load: under src/site, NAME.browser.ts becomes assets/NAME.js and NAME.browser.css
 * becomes assets/NAME.css. The scripts are classic ones, as a page on disk can load no module.
 */
export default async function buildAssets() {
  const { metafile } = await build({
    entryPoints: entryPoints().map((file) => ({ in: file, out: basename(file).split('.')[0] })),
    metafile: true,
    outdir: 'dist/site/assets',
    bundle: true,
    minify: true,
    format: 'iife',
    loader: { '.svg': 'dataurl' },
    target: ['chrome111', 'firefox115', 'safari16.4'],
    logLevel: 'warning',
  });
  copyFileSync(ICON, 'dist/site/assets/icon.svg');
  return Object.keys(metafile.inputs);
}
