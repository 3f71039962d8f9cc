import { copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createCache } from '../../src/run/cache/store.js';
import { scratchFolder } from '../support/folders.js';

it('keys an entry by its content and by the build', () => {
  const key = (build, ...content) => createCache('unused', build).keyOf(...content);
  const keys = [key('1', 'ab'), key('2', 'ab'), key('1', 'ac'), key('1', 'a', 'b')];
  expect(new Set(keys).size).toBe(4);
  expect(key('1', Buffer.from('ab'))).toBe(keys[0]);
});

it.each([
  ['is cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 2))],
  ['has a changed byte', (path) => writeFileSync(path, readFileSync(path).fill('x', 6, 7))],
  ["is another key's", (path, other) => copyFileSync(other, path)],
])('misses an entry that %s', (_, damage) => {
  const folder = scratchFolder();
  const cache = createCache(folder, 'build');
  const keys = ['one', 'two'].map((text) => cache.keyOf(text));
  for (const key of keys) cache.write(key, Buffer.from('content'));
  damage(...keys.map((key) => join(folder, key)));
  expect(keys.map((key) => cache.read(key)?.toString())).toEqual([undefined, 'content']);
});

it('drops the entries used longest ago, and no file of anyone else', () => {
  const folder = scratchFolder({ 'notes.txt': 'x'.repeat(1000) });
  const cache = createCache(folder, 'build', 250);
  const keys = ['a', 'b', 'c'].map((text) => cache.keyOf(text));
  keys.forEach((key, index) => {
    cache.write(key, Buffer.alloc(100));
    utimesSync(join(folder, key), index + 1, index + 1);
  });
  cache.read(keys[0]);
  cache.prune();
  expect(readdirSync(folder).sort()).toEqual([keys[0], keys[2], 'notes.txt'].sort());
});
