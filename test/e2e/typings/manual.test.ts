import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { girdoc, run } from '../../support/command.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';

const manual = readFileSync(packageFile('docs', 'typings.md'), 'utf8');
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, text]) => text,
  );
const [main, ...examples] = blocks('ts');
const imports = ['Gtk', 'Gio', 'GLib', 'GObject'].map(
  (name) => `import ${name} from 'gi://${name}';`,
);

it.each([
  { args: ['Gtk-4.0'], examples },
  { args: ['--builtin'], examples: [] },
])("compiles the manual's examples after `girdoc types $args`", async ({ args, examples }) => {
  const cwd = scratchFolder({
    'tsconfig.json': blocks('json')[0],
    'src/main.ts': main,
    ...Object.fromEntries(
      examples.map((text, n) => [`src/${n}.ts`, [...imports, text].join('\n')]),
    ),
  });
  expect(await girdoc(['types', ...args], { cwd })).toMatchObject({ status: 0 });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const result = await run(process.execPath, [tsc, '--skipLibCheck'], { cwd });
  expect(result).toMatchObject({ status: 0, stdout: '' });
  expect(filesUnder(cwd)).toContain('dist/main.js');
});
