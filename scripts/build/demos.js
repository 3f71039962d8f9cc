import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';

const BROWSERS = { bundle: true, minify: true, target: 'es2023', logLevel: 'warning' };

/** A classic script, since a page on disk can load no module. */
async function bundleForBrowsers(programs) {
  const entryPoints = ['src/demos/theme/index.css'];
  const theme = await build({ ...BROWSERS, entryPoints, write: false });
  const contents = `import { definePlayground } from './src/demos/playground/index.js';
    definePlayground(new Map([${programs}]), ${JSON.stringify(theme.outputFiles[0].text)});`;
  await build({
    ...BROWSERS,
    stdin: { contents, resolveDir: '.' },
    format: 'iife',
    outfile: 'dist/demos/browser.js',
  });
}

/**
 * Each program two ways: as a module that `gjs -m` runs, and inside browser.js,
 * as a function whose imports the rendition supplies.
 */
export default async function buildDemos() {
  rmSync('dist/demos', { recursive: true, force: true });
  const programs = [];
  for (const name of readdirSync('content/demos').sort()) {
    mkdirSync(`dist/demos/${name}`, { recursive: true });
    for (const path of [`${name}/gtk3`, `${name}/gtk4`]) {
      const source = readFileSync(`content/demos/${path}.ts`, 'utf8');
      const compile = async (format) => (await transform(source, { loader: 'ts', format })).code;
      writeFileSync(`dist/demos/${path}.js`, await compile());
      programs.push(`['${path}', (require) => {${await compile('cjs')}}]`);
    }
  }
  await bundleForBrowsers(programs);
}
