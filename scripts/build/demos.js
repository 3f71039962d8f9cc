import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { transform } from 'esbuild';

/** Each demo as a module that `gjs -m` runs. */
export default async function buildDemos() {
  rmSync('dist/demos', { recursive: true, force: true });
  for (const name of readdirSync('content/demos').sort()) {
    mkdirSync(`dist/demos/${name}`, { recursive: true });
    for (const version of ['gtk3', 'gtk4']) {
      const source = readFileSync(`content/demos/${name}/${version}.ts`, 'utf8');
      const { code } = await transform(source, { loader: 'ts', charset: 'utf8' });
      writeFileSync(`dist/demos/${name}/${version}.js`, code);
    }
  }
}
