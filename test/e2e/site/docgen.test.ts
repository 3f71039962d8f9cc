// The installed gi-docgen and ours, on installed files that between them have every kind of page.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { listNamespaces } from '../../../src/gir/find/inputs.js';
import { importLibrary } from '../../../src/gir/load.js';
import { targetsOf } from '../../../src/model/entries.js';
import { scopeOf } from '../../../src/model/library.js';
import { docgenAddress } from '../../../src/site/addresses/docgen-names.js';
import { deadEnds } from '../../site/crawl.js';
import { accessibilityViolations, launchChromium, serveFolder } from '../../support/browser.js';
import { girdoc, run } from '../../support/command.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';
import { openPage, overflowOf } from './pages.js';

const IDS = ['GObject-2.0', 'GdkPixbuf-2.0'];

const cwd = scratchFolder({
  'docs.toml':
    '[library]\ndescription = "A library"\nsearch_index = true\ndevhelp = true\n[extra]\ncontent_files = ["guide.md"]',
  'guide.md':
    'Title: A guide\n\n[TOC]\n\n## Content\n\n<table><tr><td colspan="2">a</td></tr></table>\n\n## Version 1.4\n\n## Version 1.4\n\n## On `a_b()` & more\n',
});
const fileOf = (id) => listNamespaces().find((each) => each.id === id).file;
const read = (...path) => readFileSync(join(cwd, ...path), 'utf8');
const idsIn = (html) => Array.from(html.matchAll(/<[a-z][^<>]*?\sid="([^"]*)"/g), ([, id]) => id);

/** Runs both tools. Debian keeps some GIR files in a folder that older gi-docgens don't search. */
function both(command, id, flagsFor = () => []) {
  const includes = new Set(
    listNamespaces().map(({ file }) => `--add-include-path=${join(file, '..')}`),
  );
  const args = (tool) => [
    command,
    '--quiet',
    '-C',
    'docs.toml',
    ...includes,
    ...flagsFor(tool),
    fileOf(id),
  ];
  return Promise.all([
    run('gi-docgen', args('theirs'), { cwd }),
    girdoc(['docgen', ...args('ours')], { cwd }),
  ]);
}

let browser, server;
beforeAll(async () => {
  for (const id of IDS) {
    const results = await both('generate', id, (tool) => ['--output-dir', tool]);
    for (const { status, stderr } of results) expect(status, stderr).toBe(0);
  }
  [browser, server] = await Promise.all([
    launchChromium(),
    serveFolder(join(cwd, 'ours'), '/docs/'),
  ]);
});
afterAll(async () => {
  server?.close();
  await browser?.close();
});

describe.each(IDS)('%s', (id) => {
  const theirPages = () =>
    filesUnder(join(cwd, 'theirs', id)).filter((name) => name.endsWith('.html'));

  it('has every page that gi-docgen writes, its book and its index', () => {
    expect(theirPages().length).toBeGreaterThan(150);
    const wanted = [...theirPages(), 'index.json', `${id}.devhelp2`];
    expect(wanted.filter((name) => !existsSync(join(cwd, 'ours', id, name)))).toEqual([]);
  });

  it("has the anchors of every type's and guide's page", () => {
    const layout = /^(main|search.*|btn-to-top|body-wrapper|toc.*)$/;
    // gi-docgen takes a sentence's line that happens to start with `#gdouble` for a heading.
    const sigils = readFileSync(fileOf(id), 'utf8').match(/(?<=^#)[a-z]+(?=\W)/gm) ?? [];
    const isAccident = (each) => sigils.some((word) => each.startsWith(`${word}-`));
    const lost = theirPages()
      .filter((name) => !read('ours', id, name).includes('http-equiv="refresh"'))
      .flatMap((name) => {
        const ours = idsIn(read('ours', id, name));
        const theirs = idsIn(read('theirs', id, name).replace(/<svg.*?<\/svg>/gs, ''));
        return theirs
          .filter((each) => !ours.includes(each) && !layout.test(each) && !isAccident(each))
          .map((each) => `${name}#${each}`);
      });
    expect(lost).toEqual([]);
  });

  it('has no redirect that leads nowhere', () => {
    const paths = filesUnder(join(cwd, 'ours', id));
    const faults = deadEnds(paths, (path) => read('ours', id, path));
    // The comments link to guides that only the library's source has.
    expect(faults.filter((fault) => !/ leads to (\.\.\/|[\w-]+\.html)/.test(fault))).toEqual([]);
  });

  it('links, from other sites, only to pages that gi-docgen writes', async () => {
    const { library } = await importLibrary([id]);
    const scope = scopeOf(library, id);
    const addresses = new Set(
      targetsOf(scope.namespace).flatMap(
        (target) => docgenAddress(scope, target)?.split('#')[0] ?? [],
      ),
    );
    const written = new Set(theirPages());
    expect([...addresses].filter((name) => !written.has(name))).toEqual([]);
  });

  it('has the symbols of index.json, with their fields', () => {
    const [theirs, ours] = ['theirs', 'ours'].map((tool) =>
      JSON.parse(read(tool, id, 'index.json')),
    );
    const rows = ({ symbols }) =>
      symbols.map((each) =>
        ['type', 'type_name', 'name', 'struct_for', 'ident', 'ctype', 'href']
          .map((key) => each[key])
          .join(' '),
      );
    expect(rows(ours)).toEqual(expect.arrayContaining(rows(theirs)));
    expect(ours.meta).toMatchObject({ ns: theirs.meta.ns, version: theirs.meta.version });
    expect(Object.keys(ours)).toEqual(Object.keys(theirs));
  });

  it('misses as many comments as gi-docgen does', async () => {
    const [theirs, ours] = await both('check', id);
    expect(ours.stderr.match(/has no comment/g)?.length).toBe(
      theirs.stderr.match(/is not documented/g)?.length,
    );
    expect(ours.status).toBe(theirs.status);
  });
});

/** One address of each kind, and what the reader must then be looking at. */
const JOURNEYS = [
  ['GObject-2.0/class.Object.html#virtual-methods', /^Virtual functions/],
  ['GObject-2.0/class.Object.html#vfunc-dispose', /^dispose/],
  ['GObject-2.0/iface.TypePlugin.html#methods', /^Methods/],
  ['GObject-2.0/struct.Value.html#type-functions', /^Static functions/],
  ['GObject-2.0/union.TypeCValue.html#declaration', /GTypeCValue/],
  ['GObject-2.0/alias.Type.html#declaration', /GType/],
  ['GObject-2.0/callback.Callback.html#declaration', /GCallback/],
  ['GObject-2.0/flags.ParamFlags.html#construct-only', /^G_PARAM_CONSTRUCT_ONLY/],
  ['GdkPixbuf-2.0/enum.InterpType.html#bilinear', /^GDK_INTERP_BILINEAR/],
  ['GdkPixbuf-2.0/error.PixbufError.html#corrupt_image', /^GDK_PIXBUF_ERROR_CORRUPT_IMAGE/],
  ['GObject-2.0/const.PARAM_USER_SHIFT.html', /^G_PARAM_USER_SHIFT/],
  ['GObject-2.0/func.type_name.html#parameters', /^g_type_name\b/],
  ['GObject-2.0/func.signal_connect.html', /^g_signal_connect\b/],
  ['GdkPixbuf-2.0/ctor.Pixbuf.new.html', /^gdk_pixbuf_new\b/],
  ['GObject-2.0/method.Object.ref.html#return-value', /^g_object_ref\b/],
  [
    'GObject-2.0/type_func.Object.interface_find_property.html',
    /^g_object_interface_find_property/,
  ],
  ['GObject-2.0/class_method.Object.install_property.html', /^g_object_class_install_property\b/],
  ['GObject-2.0/vfunc.Object.finalize.html', /^finalize/],
  ['GObject-2.0/property.Binding.source-property.html', /source-property/],
  ['GObject-2.0/signal.Object.notify.html', /notify/],
  ['GObject-2.0/guide.html#version-14_1', /^Version 1\.4/],
  ['GObject-2.0/guide.html#content', /^Content$/],
  ['GObject-2.0/index.html#classes', /^Classes$/],
];

it.each([
  ['from disk, without JavaScript', () => `${pathToFileURL(join(cwd, 'ours'))}/`, false],
  ['from a host, with JavaScript', () => server.url, true],
])('leads from each kind of address to its subject, %s', async (_, root, javaScriptEnabled) => {
  const { page } = await openPage(browser, 'about:blank', { javaScriptEnabled });
  for (const [address, subject] of JOURNEYS) {
    await page.goto(root() + address, { waitUntil: 'commit' });
    // An id of gi-docgen's is on an empty element, in or just before what it names.
    const target = page
      .locator(':is(.member, h2, h3):is(:target, :has(> :target)), main:has(> :target) h1')
      .first();
    const heading = target.locator('h3').or(target).last();
    expect((await heading.innerText()).trim(), address).toMatch(subject);
  }
});

it('starts a search from ?q=', async () => {
  const { page } = await openPage(browser, `${server.url}GObject-2.0/index.html?q=g_object_unref`);
  await page.getByRole('option').and(page.locator('a')).first().click();
  await page.waitForURL(/class\.Object\.html#method-unref$/);
});

it.each([
  'index.html',
  'guide.html',
  'GdkPixbuf-2.0/new-by-release.html',
  'GdkPixbuf-2.0/deprecated-symbols.html',
])('%s passes axe in both themes, and fits a 380 px screen', async (path) => {
  const { page } = await openPage(browser, `${server.url}GdkPixbuf-2.0/${path}`);
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.setViewportSize({ width: 380, height: 700 });
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await overflowOf(page)).toBe(0);
});
