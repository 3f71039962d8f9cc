// What users stored with a released girdoc opens whole. stored/ is a project as commit 58bcd68 read it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readConfig } from '../../src/index.js';
import { girdoc } from '../support/command.js';
import { scratchFolder } from '../support/folders.js';
import { STORED } from './observe.js';
import output from './released/output.json';

const inProject = (...args) => girdoc(args, { cwd: STORED });

it('reads every key of a config file of format 1', async () => {
  const at = (path) => join(STORED, path);
  expect(await readConfig(at('girdoc.config.json'))).toMatchObject({
    inputs: [at('Shop-1.0.gir'), at('Shop-2.0.gir')],
    girDirs: [at('gir')],
    title: 'Corner Shop',
    logo: at('logo.svg'),
    guides: [at('guides')],
    images: [at('images')],
    sourceLink: 'https://example.org/shop/{file}#L{line}',
    upstream: { 'Stock-1.0': 'https://example.org/stock/' },
    deps: false,
    bindings: ['c', 'python'],
    defaultBinding: 'python',
    notes: [at('notes.yaml')],
  });
});

it('reads porting notes of format 1', async () => {
  const sides = ['Shop-1.0.gir', 'Shop-2.0.gir'];
  const { status, stdout } = await inProject('diff', ...sides, '--format', 'json', '--strict');
  const { changes, ...report } = JSON.parse(stdout);
  expect([status, report]).toMatchObject([0, { schema: 1, old: 'Shop-1.0', new: 'Shop-2.0' }]);
  expect(changes.find(({ kind }) => kind === 'removed')).toMatchObject({
    symbol: 'shop_cart_empty',
    breaking: true,
    successors: ['shop_cart_clear'],
    note: 'Clearing also forgets the coupons.',
    noteSource: 'notes',
    example: { language: 'c', before: 'shop_cart_empty (cart);', after: 'shop_cart_clear (cart);' },
  });
  expect(changes.find(({ kind }) => kind === 'behaviour-changed')).toMatchObject({
    symbol: 'ShopCart:open',
    note: 'A new cart now starts closed.',
  });
});

describe('guides', () => {
  const site = scratchFolder();
  const page = (name) => readFileSync(join(site, `guides/${name}.html`), 'utf8');
  const textOf = (name) => page(name).replace(/<[^>]*>/g, '');
  beforeAll(async () => expect((await inProject('site', '-o', site, '--strict')).status).toBe(0));

  it('keep all of their text', () => {
    const texts = ['Setting up shop', 'Note: call', 'Bread', 'A List&lt;Goods&gt;, and nothing'];
    const code = ['const cart = Shop.Cart.new();', /(?<!const )cart = Shop\.Cart\.new\(\)/];
    for (const text of [...texts, ...code]) expect(textOf('setup')).toMatch(text);
    expect(textOf('paying')).toContain('Warning: prices include tax.');
  });

  it('keep their links and pictures', () => {
    expect(page('setup')).toContain('href="paying.html#by-card"');
    expect(page('setup')).toContain('href="../Shop-2.0/Cart.html"');
    const [, picture] = /<img[^>]* src="([^"]*plan[^"]*)"/.exec(page('setup'));
    expect(existsSync(join(site, 'guides', picture))).toBe(true);
  });
});

describe.each([
  ['site', 'shop', 'index.html', 'Shop-2.0/Size.html'],
  ['types', 'types', 'index.d.ts', 'shop-2.0.d.ts'],
])('the manifest that %s wrote', (command, name, replaced, dropped) => {
  const write = async (files) => {
    const out = join(scratchFolder(files), name);
    const { status } = await inProject(command, 'Shop-1.0.gir', '-o', out);
    return { out, status, text: readFileSync(join(out, replaced), 'utf8') };
  };

  it('lets girdoc replace and remove its own files', async () => {
    const { out, status, text } = await write(output);
    expect(status).toBe(0);
    expect(text).not.toBe(output[`${name}/${replaced}`]);
    expect(existsSync(join(out, dropped))).toBe(false);
  });

  it('protects a file that has been edited', async () => {
    const edited = await write({ ...output, [`${name}/${replaced}`]: 'Mine.' });
    expect(edited).toMatchObject({ status: 2, text: 'Mine.' });
  });
});
