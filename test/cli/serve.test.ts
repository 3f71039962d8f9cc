import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { eventually, girdoc, rawRequest, serve } from '../support/command.js';
import { filesUnder, scratchFolder } from '../support/folders.js';
import { SHOP } from '../support/shop.js';

const cwd = scratchFolder({
  'Shop-1.0.gir': SHOP,
  'girdoc.config.json': '{ "inputs": "Shop-1.0.gir", "guides": "guides" }',
  'guides/start.md': '# Start\n\nHello.',
  'private.txt': 'not part of the site',
});
let server;
beforeAll(async () => (server = await serve([], { cwd })));
afterAll(() => server.stop());

const get = (path, options) => rawRequest(server.url, path, options);

it('listens on loopback, and answers to no other host name', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await get('/', { headers: { Host: 'docs.example' } })).status).toBe(403);
  expect((await get('/', { headers: { Host: 'localhost' } })).status).toBe(200);
});

it('serves every file that `site` writes, adding only its reload script', async () => {
  const out = scratchFolder();
  await girdoc(['site', '-o', out], { cwd });
  const paths = filesUnder(out).filter((path) => !path.startsWith('.'));
  expect(paths).toContain('Shop-1.0/Cart.html');
  for (const path of paths) {
    const served = (await get(encodeURI(`/${path}`))).text.replace(
      /<script src="\/_live[^>]*><\/script>/,
      '',
    );
    expect(served === readFileSync(join(out, path), 'utf8'), path).toBe(true);
  }
});

it("leads from a folder's address to its index", async () => {
  expect((await get('/Shop-1.0')).headers.location).toBe('/Shop-1.0/');
  expect((await get('/Shop-1.0/?lang=c')).headers['content-type']).toBe('text/html; charset=utf-8');
});

it.each([
  '/private.txt',
  '/../private.txt',
  '/images/..%2fprivate.txt',
  '/assets/../../package.json',
  '/%',
  '/_native/start',
])('serves nothing at %s', async (path) => expect([400, 404]).toContain((await get(path)).status));

it('says so when the port is taken', async () => {
  const { port } = new URL(server.url);
  const { status, stderr } = await girdoc(['serve', '--port', port], { cwd });
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`error: port ${port} is already in use`),
  ]);
});

it('reloads when an input changes, and keeps the site while one is broken', async () => {
  const version = (await get('/_live/version')).text;
  writeFileSync(join(cwd, 'Shop-1.0.gir'), SHOP.slice(0, 900));
  await eventually(() => expect(server.stderr()).toContain('cut short'));
  expect((await get('/Shop-1.0/Cart.html')).text).toContain('Second paragraph');

  writeFileSync(join(cwd, 'Shop-1.0.gir'), SHOP.replace('Second paragraph', 'Edited paragraph'));
  await eventually(async () =>
    expect((await get('/Shop-1.0/Cart.html')).text).toContain('Edited paragraph'),
  );
  expect((await get('/_live/version')).text).not.toBe(version);

  writeFileSync(join(cwd, 'guides/more.md'), '# More');
  await eventually(async () => expect((await get('/guides/more.html')).status).toBe(200));
  writeFileSync(
    join(cwd, 'girdoc.config.json'),
    '{ "inputs": "Shop-1.0.gir", "title": "Renamed" }',
  );
  await eventually(async () => expect((await get('/')).text).toContain('Renamed'));
});
