import { posix } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import * as girdoc from '../../src/index.js';
import { api } from '../../src/site/areas/api/index.js';
import { createContext } from '../../src/site/page/context.js';
import { createSite } from '../../src/site/index.js';

let library, site, hits;
const pages = new Map();

const apiPartsOf = ({ parts }) => parts.filter((part) => part.startsWith('api/'));

async function pageAt(path) {
  if (!pages.has(path)) {
    const { files } = await site.render(site.partOf(path));
    pages.set(path, Buffer.from(files.find((file) => file.path === path).content).toString());
  }
  return pages.get(path);
}

async function expectPlace(address) {
  const [path, anchor] = address.split('#');
  const page = await pageAt(path);
  if (anchor) expect(page.split(` id="${anchor}"`), address).toHaveLength(2);
}

beforeAll(async () => {
  ({ library } = await importLibrary(['Gtk-4.0'], { builtin: true }));
  site = createSite(library);
  hits = api.search(createContext(library, {}, [api]));
});

describe("TypeDoc's pages", () => {
  it('show GObject.registerClass with both overloads, and offer it to search', async () => {
    const path = 'api/gjs-GObject-2.0.html';
    expect(hits.find(({ name }) => name === 'GObject.registerClass')).toMatchObject({
      label: 'GJS',
      path: `${path}#function-registerClass`,
    });
    const page = await pageAt(path);
    expect(page.match(/<strong>registerClass<\/strong>/g)).toHaveLength(2);
    expect(page).toContain('#interface-MetaInfo">MetaInfo</a>');
  });

  it.each(['print', 'system.exit', 'gettext.gettext', 'cairo.Context.moveTo', 'GLib.Variant.new'])(
    'have %s',
    (name) => expect(hits.map((hit) => hit.name)).toContain(name),
  );

  it('have all that the library exports', () => {
    const names = hits.filter(({ label }) => label === 'girdoc').map(({ name }) => name);
    expect(Object.keys(girdoc).filter((name) => !names.includes(name))).toEqual([]);
  });

  it('have one place for each search hit and each link', async () => {
    for (const { path } of hits) await expectPlace(path);
    for (const path of apiPartsOf(site)) {
      const links = (await pageAt(path)).matchAll(/<a href="([^":]+)"/g);
      for (const href of new Set([...links].map(([, each]) => each))) {
        await expectPlace(href.startsWith('#') ? path + href : posix.join('api', href));
      }
    }
  });

  it('are reached from the type that GJS adds to', async () => {
    expect(await pageAt('GLib-2.0/Variant.html')).toContain(
      '../api/gjs-GLib-2.0.html#method-Variant.deepUnpack',
    );
  });

  it('leave out a version that is not loaded, and GJS on a site without TypeScript', () => {
    expect(apiPartsOf(site)).not.toContain('api/gjs-Gtk-3.0.html');
    expect(apiPartsOf(createSite(library, { bindings: ['c'] }))).toEqual(['api/girdoc.html']);
  });
});
