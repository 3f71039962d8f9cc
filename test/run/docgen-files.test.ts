import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findMissingComments, readConfig, readDocgenConfig } from '../../src/index.js';
import { CAFE } from '../support/cafe.js';
import { scratchFolder } from '../support/folders.js';
import { girText, libraryOf } from '../support/gir.js';

function read(toml, files = {}) {
  const folder = scratchFolder({ ...files, 'a.toml': toml });
  return readDocgenConfig(join(folder, 'a.toml'), { contentDirs: [join(folder, 'doc')] });
}

const failureOf = (reading) =>
  reading.then(
    () => undefined,
    ({ diagnostic }) => diagnostic,
  );
const linesOf = ({ diagnostics }) => diagnostics.map(({ line, message }) => `${line} ${message}`);

describe('the TOML file', () => {
  it('says nothing that girdoc.config.json cannot', async () => {
    const { settings, check, diagnostics } = await read(CAFE['cafe.toml'], CAFE);
    expect(diagnostics).toEqual([]);
    const json = JSON.stringify({ ...settings, ...check });
    const folder = scratchFolder({ 'girdoc.config.json': json });
    expect(await readConfig(join(folder, 'girdoc.config.json'))).toEqual(JSON.parse(json));
  });

  it.each([
    ['[library]\nversion = "1\n', 2, 'not valid TOML'],
    ['[library]\nname = "a"\nname = "b"', 3, 'already defined'],
    ['[library]\n\ndevhelp = "yes"', 3, '"library.devhelp" must be true or false'],
    ['library = 1', 1, '"library" must be a table'],
    ['[extra]\ncontent_files = [\n  1,\n]', 2, '"extra.content_files" must be text'],
    [
      '[[object]]\nname = "A"\n[[object]]\n[[object.method]]\nname = "a"\n[[object.method]]\npattern = "("',
      7,
      '"object.method.pattern" is no regular expression',
    ],
    ['[extra]\ncontent_files = ["gone.md"]', 2, 'gone.md, which was not found'],
    [`a = ${'['.repeat(100_000)}`, 1, 'not valid TOML'],
  ])('is refused with its line and cause: %#', async (toml, line, cause) => {
    expect(await failureOf(read(toml))).toMatchObject({
      line,
      message: expect.stringContaining(cause),
    });
  });

  it('has each key that is ignored named in a warning', async () => {
    const config = await read(
      '[library]\nlicence = "MIT"\nwebsite_url = "javascript:a()"\nlogo_url = "../../secret.png"\n[theme]\nname = "mine"\n["__proto__"]\npolluted = true',
    );
    expect(linesOf(config).sort()).toEqual([
      expect.stringMatching(/^2 "library.licence" is not a key/),
      expect.stringMatching(/^3 "library.website_url" is ignored/),
      expect.stringMatching(/^4 "library.logo_url" is ignored/),
      expect.stringMatching(/^6 "theme.name" is ignored/),
      expect.stringMatching(/^7 "__proto__" is not a key/),
    ]);
    expect(config.diagnostics.find(({ line }) => line === 2).hint).toContain('license');
    expect(config.settings).toMatchObject({ website: undefined, logo: undefined });
    expect({}.polluted).toBeUndefined();
  });
});

describe('the URL map', () => {
  const readMap = (script) => read('[extra]\nurlmap_file = "map.js"', { 'doc/map.js': script });

  it.each(['baseURLs', 'const baseURLs', 'window.baseURLs'])('may set %s', async (name) => {
    const config = await readMap(
      `/* a */ ${name} = [['A', "https://a.example/"], // b\n [\`B\`, 'http://b.example/',],];`,
    );
    expect(config.settings.upstream).toEqual({ A: 'https://a.example/', B: 'http://b.example/' });
    expect(config.diagnostics).toEqual([]);
  });

  it('is never run', async () => {
    const mark = join(scratchFolder(), 'ran');
    const write = `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(mark)}, '')`;
    const config = await readMap(
      `${write};\nbaseURLs = [\n['A', ${write}],\n['B', 'javascript:a()'],\n['C', 'https://c.example/']]`,
    );
    expect(existsSync(mark)).toBe(false);
    expect(config.settings.upstream).toEqual({ C: 'https://c.example/' });
    expect(config.diagnostics.map(({ line }) => line)).toEqual([1, 3, 4]);
  });

  it.each(['\nbaseURLs = [[', `\nbaseURLs = ${'['.repeat(100_000)}`])(
    'is refused if it is broken: %#',
    async (script) => {
      expect(await failureOf(readMap(script))).toMatchObject({
        code: 'config',
        message: expect.stringContaining('not valid JavaScript'),
      });
    },
  );
});

describe('the check for comments', () => {
  const library = libraryOf(CAFE['Cafe-1.0.gir']);
  const missing = async (settings) =>
    (await findMissingComments(library, settings)).map(({ message }) =>
      message.replace(' has no comment', ''),
    );

  it('wants one for each symbol, parameter and return value', async () => {
    expect(await missing()).toEqual([
      'cafe_cup_pour',
      'the parameter amount of cafe_cup_pour',
      'the return value of cafe_cup_pour',
      'cafe_cup_debug',
      'CafeTill',
    ]);
  });

  it('passes over what is hidden, exempt or deprecated, by the first rule that matches', async () => {
    const members = [{ pattern: '(?i)DEB', checkIgnore: true }];
    const symbols = [
      { name: 'Cup', members },
      { pattern: 'ill', hidden: false },
      { pattern: '.', hidden: true },
    ];
    expect(await missing({ symbols })).toHaveLength(3);
    expect(await missing({ symbols, requireComments: { ignoreDeprecated: true } })).toEqual([]);
  });

  it('gives up on a pattern that would never end', async () => {
    const long = libraryOf(girText(`<class name="${'a'.repeat(60)}"/>`));
    const failure = await failureOf(
      findMissingComments(long, { symbols: [{ pattern: '(a+)+b' }] }),
    );
    expect(failure.message).toContain('"(a+)+b" takes more than');
  });
});
