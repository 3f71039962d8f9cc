import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageFile } from '../../src/package-files.js';
import { CAFE } from '../support/cafe.js';
import { girdoc, run } from '../support/command.js';
import { filesUnder, scratchFolder } from '../support/folders.js';

const PROJECT = '--config=cafe.toml --content-dir doc';

async function docgen(line, files = {}) {
  const cwd = scratchFolder({ ...CAFE, 'girdoc.config.json': 'not read', ...files });
  return { cwd, ...(await girdoc(['docgen', ...line.split(' ')], { cwd })) };
}

it('writes into a folder named after the namespace, in C, over what is there', async () => {
  const old = { 'out/Cafe-1.0/class.Cup.html': 'old' };
  const { cwd, status, stderr } = await docgen(
    `generate -q ${PROJECT} --add-include-path=absent --output-dir out Cafe-1.0.gir`,
    old,
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(readFileSync(join(cwd, 'out/Cafe-1.0/class.Cup.html'), 'utf8')).toContain(
    'data-default-language="c"',
  );
  expect(existsSync(join(cwd, 'out/Cafe-1.0/Cafe-1.0.devhelp2'))).toBe(true);
});

it.each([
  ['-q', '[class@Cafe.Mug]', 0, 'warning:'],
  ['-q --fatal-warnings', '[class@Cafe.Mug]', 1, 'warning:'],
  ['--no-namespace-dir', '[class@Cafe.Mug]', 1, 'warning:'],
  ['-q --fatal-warnings', '[a](gone.html)', 0, 'note:'],
  ['-q --fatal-warnings', '[method@Tea.Pot.fill]', 0, 'note:'],
  ['-q --strict', '[a](gone.html)', 1, 'warning:'],
])('with %s and the link %s, exits %i', async (flags, link, status, label) => {
  const result = await docgen(`generate ${flags} ${PROJECT} --output-dir=out Cafe-1.0.gir`, {
    'doc/about beans.md': link,
  });
  expect(result.stderr).toContain(`${label} doc/about beans.md:1: `);
  expect(result.status).toBe(status);
});

it('names each flag that it ignores', async () => {
  const { cwd, status, stderr } = await docgen(
    'generate -q --dry-run --templates-dir t --section=classes --novel 3 Cafe-1.0.gir --theme-name mine',
  );
  expect(stderr.match(/(?<=^warning: )\S+/gm)).toEqual([
    '--templates-dir',
    '--theme-name',
    '--section',
    '--novel',
  ]);
  expect(status).toBe(0);
  expect(existsSync(join(cwd, 'Cafe-1.0'))).toBe(false);
});

it('exits 2 on a bad TOML file, with its line and cause', async () => {
  const { status, stderr } = await docgen(`generate -q ${PROJECT} Cafe-1.0.gir`, {
    'cafe.toml': '[library]\nversion 1',
  });
  expect(stderr).toMatch(/^error: cafe\.toml:2:\d+: this is not valid TOML: /);
  expect(status).toBe(2);
});

it('fails the check on a missing comment, without the content folder', async () => {
  const line = 'check -q -C cafe.toml Cafe-1.0.gir';
  expect(await docgen(line)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cafe_cup_pour has no comment'),
  });
  const lenient = { 'cafe.toml': `${CAFE['cafe.toml']}\n[check]\nignore_deprecated = true` };
  expect(await docgen(line, lenient)).toMatchObject({ status: 0, stderr: '' });
});

it('lists what the reference is made from', async () => {
  const { cwd } = await docgen(`gen-deps ${PROJECT} Cafe-1.0.gir deps.txt`);
  expect(readFileSync(join(cwd, 'deps.txt'), 'utf8').split('\n')).toEqual([
    ...['cafe.toml', 'Cafe-1.0.gir', 'doc/brewing.md', 'doc/about beans.md'],
    ...['doc/art/cup.svg', 'doc/favicon-32x32.svg', 'doc/urlmap.js', ''],
  ]);
});

it('writes the index alone', async () => {
  const { cwd } = await docgen(`gen-index ${PROJECT} --output-dir out Cafe-1.0.gir`);
  expect(filesUnder(join(cwd, 'out'))).toEqual(['index.json']);
  const { symbols } = JSON.parse(readFileSync(join(cwd, 'out/index.json'), 'utf8'));
  expect(symbols).toContainEqual(
    expect.objectContaining({ type: 'content', name: 'Brewing', href: 'brewing.html' }),
  );
});

it('gives builds one version to compare, as a program and through pkg-config', async () => {
  const { stdout } = await run(packageFile('dist', 'girdoc-docgen.js'), ['--version']);
  expect(stdout).toMatch(/^20\d\d\.\d+\n$/);
  expect(readFileSync(packageFile('content', 'pkgconfig', 'gi-docgen.pc'), 'utf8')).toContain(
    `Version: ${stdout}`,
  );
});
