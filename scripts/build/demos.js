import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';

const BROWSERS = { bundle: true, minify: true, target: 'es2023', logLevel: 'warning' };

async function styleSheet(path) {
  if (!existsSync(path)) return '""';
  const { outputFiles } = await build({ ...BROWSERS, entryPoints: [path], write: false });
  return JSON.stringify(outputFiles[0].text);
}

/** A classic script, since a page on disk can load no module. */
function script(name, contents, options) {
  const stdin = { contents, resolveDir: '.' };
  return build({
    ...BROWSERS,
    stdin,
    format: 'iife',
    outfile: `dist/demos/${name}.js`,
    ...options,
  });
}

/** One that loads when asked for, and leaves its exports where the site's `load` finds them. */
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
  await script('host', `import './src/demos/native/host/main.js';`, {
    minify: false,
    target: 'firefox102',
  });
}
