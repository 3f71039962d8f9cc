import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { scratchFolder } from '../support/folders.js';
import { girText } from '../support/gir.js';

async function problemWith(content, prepare = () => {}) {
  const file = join(scratchFolder({ 'Demo-1.0.gir': content }), 'Demo-1.0.gir');
  prepare(file);
  const { diagnostic } = await importLibrary([file], { builtin: true }).catch((error) => error);
  expect(diagnostic.file).toBe(file);
  expect(diagnostic.hint).toBeTruthy();
  return diagnostic;
}

const nested = (depth) => girText('<a>'.repeat(depth - 2) + '</a>'.repeat(depth - 2));
const chain = (length) =>
  girText(Array.from({ length }, (_, n) => `<class name="C${n}" parent="C${n + 1}"/>`).join('\n'));

describe('a broken file', () => {
  // girText puts the body on line 4.
  it.each([
    ['is empty', ' \n', /empty/],
    [
      'is cut short between tags',
      girText('<class name="A">').split('</namespace>')[0],
      /cut short.*<class>.*line 4/,
      5,
      1,
    ],
    ['is cut short in a tag', girText('<class name="A"/>').split('"A"')[0], /cut short/, 4, 13],
    ['is cut short in a comment', girText('<!-- a'), /cut short/, 7, 1],
    [
      'closes the wrong element',
      girText('<class name="A"></record>'),
      /<\/record>.*<class>/,
      4,
      17,
    ],
    ['lacks quotes', girText('<class name=A/>'), /<class>.*attribute/, 4, 7],
    ['repeats an attribute', girText('<class name="A" name="B"/>'), /<class>.*attribute twice/, 4],
    ['has a fault after accents', girText('<doc>àé</doc><à></é>'), /<\/é>.*<à>/, 4, 17],
    ['has a bare <', girText('<doc>a < b</doc>'), /&lt;|"<"/, 4, 8],
    ['has a bare &', girText('<doc>a\nb & c</doc>'), /"&"/, 5],
    ['has an HTML entity', girText('<doc>&nbsp;</doc>'), /&nbsp;/, 4],
    ['goes on after its end', `${girText('')}<repository/>`, /follows the end/, 7, 1],
    ['is JSON', '{"name": "Gtk"}', /not a GIR file/, 1, 1],
    ['is other XML', '<interface/>', /not a GIR file.*<interface>/, 1],
    ['has no namespace', '<repository/>', /no <namespace>/, 1],
    ['is a typelib', Buffer.from('GOBJ\nMETADATA\r\n\x1a\x04\0\xff', 'latin1'), /typelib/],
    [
      'is Latin-1 without saying so',
      Buffer.from(girText('<doc>é</doc>'), 'latin1'),
      /not valid UTF-8/,
      4,
      6,
    ],
    ['declares an unknown encoding', '<?xml version="1.0" encoding="x-none"?><a/>', /x-none/, 1],
    ['has a path for a name', girText('', { name: '../x' }), /not a valid name/, 3],
    ['has no version', girText('', { version: '' }), /no version/, 3],
    [
      'has a cycle of parents',
      girText('<class name="A" parent="B"/>\n<class name="B" parent="A"/>'),
      /cycle of parents: Demo.A → Demo.B → Demo.A/,
      4,
    ],
    [
      'has a cycle of aliases',
      girText('<alias name="A"><array><type name="A"/></array></alias>'),
      /cycle of aliases/,
      4,
    ],
    [
      'has a cycle of prerequisites',
      girText('<interface name="A"><prerequisite name="A"/></interface>'),
      /cycle/,
      4,
    ],
  ])('is refused if it %s', async (_, content, message, line, column) => {
    const diagnostic = await problemWith(content);
    expect(diagnostic.message).toMatch(message);
    expect([diagnostic.line, diagnostic.column]).toEqual([line, column]);
  });
});

describe('the limits', () => {
  it('refuse a file over 128 MB without reading it', async () => {
    const { message } = await problemWith('', (file) => truncateSync(file, 2 ** 27 + 1));
    expect(message).toContain('128 MB');
  });

  it('allow 64 levels of nesting and refuse 65', async () => {
    const folder = scratchFolder({ 'Demo-1.0.gir': nested(64) });
    expect((await importLibrary(['Demo'], { girDirs: [folder] })).library.roots).toHaveLength(1);
    expect((await problemWith(nested(65))).message).toContain('64 levels');
    expect((await problemWith(nested(200_000))).message).toContain('64 levels');
  });

  it('refuse a longer chain of parents than that', async () => {
    expect((await problemWith(chain(20_000))).message).toContain('64 levels of parents');
  });

  it.each([
    '<!DOCTYPE repository [<!ENTITY a "b">]>',
    '<!DOCTYPE repository [<!-- ] > --><!ELEMENT a ANY><!ENTITY a SYSTEM "other.txt">]>',
  ])('refuse the entity definition in %s', async (doctype) => {
    const { message } = await problemWith(girText('').replace('?>', `?>${doctype}`));
    expect(message).toContain('entity definitions');
  });
});
