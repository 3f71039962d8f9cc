import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readDocgenConfig } from '../../src/index.js';
import { siteOptionsFrom } from '../../src/run/write/site-options.js';
import { createSite } from '../../src/site/index.js';
import { CAFE } from '../support/cafe.js';
import { scratchFolder } from '../support/folders.js';
import { girText, libraryOf } from '../support/gir.js';
import { deadEnds } from './crawl.js';
import { memberIn, renderSite, textOf, valueOf } from './render.js';

const library = libraryOf(CAFE['Cafe-1.0.gir']);

async function cafeSite(overrides = {}, changedFiles = {}) {
  const folder = scratchFolder({ ...CAFE, ...changedFiles });
  const { settings } = await readDocgenConfig(join(folder, 'cafe.toml'), {
    contentDirs: [join(folder, 'doc')],
  });
  const all = { ...settings, out: 'cafe-1', bindings: ['c', 'python'], ...overrides };
  return { folder, render: async () => renderSite(library, await siteOptionsFrom(library, all)) };
}

describe.each([
  ["gi-docgen's", true, 'class.Cup.html', 'brewing.html'],
  ["girdoc's", false, 'Cafe-1.0/Cup.html', 'guides/brewing.html'],
])("a library's site at %s addresses", (_, oldAddresses, cupPath, guidePath) => {
  let site, files, parts, diagnostics, cup;
  beforeAll(async () => {
    ({ site, files, parts, diagnostics } = await (await cafeSite({ oldAddresses })).render());
    cup = files.get(cupPath);
  });
  const up = oldAddresses ? '' : '../';

  it('has no warning, dead link or repeated id', () => {
    expect(diagnostics).toEqual([]);
    expect(deadEnds([...files.keys()], (path) => files.get(path))).toEqual([]);
  });

  it('can be served file by file', () => {
    expect([...parts].filter(([path, part]) => site.partOf(path) !== part)).toEqual([]);
  });

  it('opens on what the library is, then its guides in order, then its reference', () => {
    const home = files.get('index.html');
    expect(textOf(home.slice(home.indexOf('<main')))).toMatch(
      /1\.4\.0 Hot drinks for GObject .*The Cafe project .*MIT .*cafe\.example .*code\.example\/cafe .*Guides Brewing Fill a CafeCup with care\. About beans .*Reference .*Classes CafeCup .*Tea The other drink/,
    );
    expect(home).toContain('<link rel="icon" href="favicon-32x32.svg" sizes="32x32">');
  });

  it("has none of girdoc's own pages or search hits", () => {
    expect(site.parts.filter((name) => name.startsWith('api/'))).toEqual([]);
    const [, others] = valueOf(files.get('search/index.js'));
    expect(others.map(({ name }) => name)).toEqual(['Cafe-1.0', 'Brewing', 'About beans']);
  });

  it('leads from a comment to a guide, a file, a section and the source', () => {
    expect(cup).toContain(`href="${up}${guidePath}#version-14"`);
    expect(files.get(/href="(?:\.\.\/)?([^"]*)">the menu/.exec(cup)[1])).toBe('Espresso');
    expect(cup).toContain('Cup.html#vfuncs">its ways');
    expect(cup).toContain(`src="${up}cup.svg"`);
    expect(cup).toContain('href="https://code.example/cafe/blob/main/src/cup.c#L7"');
    expect(files.get(guidePath)).toContain(
      'href="https://code.example/cafe/blob/main/doc/brewing.md"',
    );
  });

  it('lets a heading have the name of a part of the layout', () => {
    expect(files.get(guidePath)).toContain(
      '<h2 id="sidebar-2"><span id="sidebar"></span>Sidebar</h2>',
    );
  });

  it('gives hidden symbols no place, and still shows what names them', () => {
    expect([...files.keys()].filter((path) => /Till|debug/.test(path))).toEqual([]);
    expect(cup).not.toContain('debug');
    expect(textOf(memberIn(cup, 'method-get_till'))).toContain('CafeTill *');
  });

  it('keeps cast macros and private structs out of lists and search, at their addresses', () => {
    const listing = ['index.html', 'Cafe-1.0/index.html', 'search/Cafe-1.0.js'];
    for (const path of listing)
      expect(files.get(path)).not.toMatch(/CupPrivate|CAFE_CUP\b|macros\.html/);
    expect(files.get('Cafe-1.0/macros.html')).toContain(
      '<article class="member unlisted" id="macro-CUP"',
    );
    expect(files.has('Cafe-1.0/CupPrivate.html')).toBe(true);
  });

  it('marks what is newer than the release as unstable', () => {
    expect(memberIn(cup, 'method-warm')).toContain('Unstable');
    expect(memberIn(cup, 'method-fill')).not.toContain('Unstable');
  });

  it('lists what each release added, and what is deprecated', () => {
    expect(textOf(files.get('Cafe-1.0/new-by-release.html'))).toMatch(
      /1\.10 1 symbol cafe_cup_warm\(\) method Warms it\. 1\.2 2 symbols cafe_cup_fill\(\) .* CafeSize enumeration A size\./,
    );
    expect(files.get('Cafe-1.0/deprecated-symbols.html')).toMatch(
      /cafe_cup_pour.*Use <a href="[^"]*Cup.html#method-fill"/s,
    );
  });

  it('has a Devhelp book that starts with the guides', () => {
    const book = files.get(oldAddresses ? 'cafe-1.devhelp2' : 'Cafe-1.0/Cafe-1.0.devhelp2');
    expect(book).toContain(`<chapters>\n    <sub name="Brewing" link="${up}${guidePath}"/>`);
    expect(book).toContain('author="The Cafe project"');
  });

  it("has gi-docgen's files only when asked", () => {
    const old = [
      'method.Cup.fill.html',
      'func.open.html',
      'about beans.html',
      'classes_hierarchy.html',
      'index.json',
      'opensearch.xml',
    ];
    expect(old.filter((path) => files.has(path))).toEqual(oldAddresses ? old : []);
  });
});

it('loads a logo from its address, and from no other', async () => {
  const { files } = await (await cafeSite({ logo: 'https://art.example/a"b.png?c&d' })).render();
  expect(files.get('index.html')).toContain("img-src 'self' file: data: https://art.example;");
  expect(files.get('index.html')).toMatch(
    /<img src="https:\/\/art\.example\/a%22b\.png\?c&(#38;|amp;)?d"/,
  );
});

it('reports each dead link, anchor and image with its file and line', async () => {
  const faults = [
    '[a](gone.html)',
    '![b](missing.png)',
    '[c](brewing.md#nowhere)',
    '[d](#nowhere)',
    '<video src="gone.webm"></video>',
    '[e](class.Cup.html#nowhere)',
    '[f](.secret)',
    '[g](outside.txt)',
    '[h](index.html#nowhere)',
  ];
  const { folder, render } = await cafeSite(
    {},
    {
      'doc/about beans.md': `Title: Beans\n\n${faults.join('\n')}\n[fine](../tea/index.html) [too](index.html#classes)`,
      'doc/.secret': 'a',
    },
  );
  symlinkSync(join(folder, 'cafe.toml'), join(folder, 'doc/outside.txt'));
  const { diagnostics, files } = await render();
  expect(diagnostics.map(({ code, line }) => `${line} ${code}`)).toEqual([
    ...['3 dead-link', '4 missing-image', '5 dead-anchor', '6 dead-anchor'],
    ...['7 missing-image', '8 dead-anchor', '9 dead-link', '10 dead-link', '11 dead-anchor'],
  ]);
  expect(new Set(diagnostics.map(({ file }) => file))).toEqual(
    new Set([join(folder, 'doc/about beans.md')]),
  );
  expect([...files.keys()].filter((path) => /secret|outside/.test(path))).toEqual([]);
});

it('lets a guide link to any page of the site by its address', async () => {
  const { render } = await cafeSite(
    { oldAddresses: false },
    {
      'doc/about beans.md': '[a](../Cafe-1.0/deprecated-symbols.html) [b](../index.html#reference)',
    },
  );
  const { diagnostics, files } = await render();
  expect(diagnostics).toEqual([]);
  expect(files.get('guides/about_beans.html')).toContain(
    '<a href="../Cafe-1.0/deprecated-symbols.html">a</a>',
  );
});

it("lets no file of the user's replace a page", async () => {
  const folder = scratchFolder({ 'index.html': 'mine', 'class.Cup.html': 'mine' });
  const taken = ['index.html', 'class.Cup.html'].map((name) => join(folder, name));
  const { files, diagnostics } = await renderSite(library, {
    oldAddresses: true,
    files: taken,
    bindings: ['c'],
  });
  expect([...files.values()]).not.toContain('mine');
  expect(diagnostics.filter(({ code }) => code === 'name-taken').map(({ file }) => file)).toEqual(
    taken,
  );
});

it('makes no address that runs out of a link that starts with a folder of the site', async () => {
  const gir = girText(
    '<function name="a" c:identifier="demo_a"><doc>[a](Demo-1.0/javascript:a())</doc></function>',
  );
  const { files } = await createSite(libraryOf(gir), { oldAddresses: true }).render(
    'Demo-1.0/functions.html',
  );
  expect(Buffer.from(files[0].content).toString()).toContain('href="../Demo-1.0/javascript:a()"');
});
