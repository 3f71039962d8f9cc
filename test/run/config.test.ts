import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readConfig } from '../../src/run/config/file.js';
import { scratchFolder } from '../support/folders.js';

const fileWith = (content) =>
  join(scratchFolder({ 'girdoc.config.json': content }), 'girdoc.config.json');

it('takes paths from the folder of the file, and names as they are', async () => {
  const file = fileWith('{ "inputs": ["Gtk-4.0", "build/Foo-1.0.gir"], "guides": "docs" }');
  expect(await readConfig(file)).toEqual({
    inputs: ['Gtk-4.0', join(file, '../build/Foo-1.0.gir')],
    guides: [join(file, '../docs')],
  });
});

it('takes the name of a language in any case, as the flags do', async () => {
  const file = fileWith('{ "bindings": ["C", "Python"], "defaultBinding": "Python" }');
  expect(await readConfig(file)).toEqual({ bindings: ['c', 'python'], defaultBinding: 'python' });
});

it.each([
  ['a byte-order mark and CRLF', '\ufeff{\r\n"title": "Café"\r\n}'],
  ['UTF-16', Buffer.from('\ufeff{ "title": "Café" }', 'utf16le')],
  ['comments and a trailing comma', '// ours\n{ "title": "Café", /* so far */ }'],
])('reads a file with %s', async (_, content) => {
  expect(await readConfig(fileWith(content))).toEqual({ title: 'Café' });
});

it.each([
  ['{\n  "title": 3\n}', /:2:12: "title" must be text/],
  ['{ "inputs": ["a", 1] }', /"inputs\[1\]" must be text/],
  ['{ "deps": "no" }', /"deps" must be true or false/],
  ['{ "bindings": ["c", "cobol"] }', /"bindings\[1\]" must be one of .*\bc\b/],
  ['{ "upstream": { "Gtk": "javascript:alert(1)" } }', /"upstream.Gtk" must be an http/],
  ['{ "sourceLink": "https://example.org/src" }', /"sourceLink" must contain \{file\}/],
  ['{ "format": 2 }', /"format" must be 1/],
  ['{ "title": "a", "title": "b" }', /"title" is given twice/],
  ['{ "title": "a"\n  "logo": "b" }', /:2:3: this is not valid JSON: comma expected/],
  ['[]', /no JSON object/],
  ['', /empty/],
  ['['.repeat(100_000), /nested too deeply/],
])('names the fault in a bad file (%#)', async (content, message) => {
  await expect(readConfig(fileWith(content))).rejects.toThrow(message);
});

it('suggests the key that a misspelt one meant', async () => {
  const { diagnostic } = await readConfig(fileWith('{ "titel": "a" }')).catch((error) => error);
  expect(diagnostic).toMatchObject({
    message: '"titel" is not a config key',
    hint: 'Did you mean title?',
  });
});
