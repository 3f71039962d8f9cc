import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';
import { filesIn } from './files.js';

export const sources = () => [...filesIn('content/demos'), ...filesIn('src/demos')];
export const outputs = ['dist/demos'];

/** The files that the scripts import. */
const read = [];

const BROWSERS = { bundle: true, minify: true, target: 'es2023', logLevel: 'warning' };

async function styleSheet(path) {
  if (!existsSync(path)) return '""';
  const { outputFiles } = await build({ ...BROWSERS, entryPoints: [path], write: false });
  return JSON.stringify(outputFiles[0].text);
}

/** A classic script, since a page on disk can load no module. */
async function script(name, contents, options) {
  const stdin = { contents, resolveDir: '.' };
  const { metafile } = await build({
    ...BROWSERS,
    metafile: true,
    stdin,
    format: 'iife',
    outfile: `dist/demos/${name}.js`,
    ...options,
  });
  read.push(...Object.keys(metafile.inputs));
}

/** A script that loads on demand, and leaves its exports where the site's `load` finds them. */
function lateScript(name, module, options) {
  const contents = `import * as all from '${module}'; document.currentScript.value = all;`;
  return script(name, contents, options);
}

async function bundleForBrowsers(programs) {
  await script(
    'browser',
    `import { definePlayground } from './src/demos/playground/index.js';
    import { load } from './src/site/client/load.js';
    const theme = ${await styleSheet('src/demos/theme/index.css')};
    definePlayground(new Map([${programs}]), theme, (name) => load(\`assets/demo-\${name}.js\`));`,
  );
  await script('live', `import './src/demos/live/index.js';`);
  await lateScript('copy', './src/demos/copy-as/rendition.js');
  await lateScript('editor', './src/demos/editor/index.js', {
    define: { FULL_THEME: await styleSheet('src/demos/theme/full.css') },
  });
}

/**
 * Each program two ways: as a module that `gjs -m` runs, and inside browser.js, as a function
 * whose imports the rendition supplies. host.js is what shows a live widget under `gjs`.
 */
export default async function buildDemos() {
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
  await script('host', `import './src/demos/native/host/main.js';`, {
    minify: false,
    target: 'firefox102',
  });
  return read;
}
