import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { createSite } from '../../src/site/index.js';
import { scratchFolder } from '../support/folders.js';
import { girText, libraryOf } from '../support/gir.js';
import { SHOP } from '../support/shop.js';
import { languagesOf, renderSite, textOf, valueOf } from './render.js';

const START = `# Getting started

Fill a [class@Shop.Cart], then read [on](going%20on.md#later) or [away](missing.md).

## Call [method@Shop.Cart.get_total]

![A plan](art/plan.svg)

[method@Shop.Cart.lst]

::demo buton
`;

describe("the user's guides", () => {
  let files, diagnostics, start;
  beforeAll(async () => {
    const folder = scratchFolder({ 'art/plan.svg': '<svg/>' });
    const guide = (name, text) => ({ name, text, file: join(folder, `${name}.md`) });
    const guides = [guide('start', START), guide('going on', '## Later'), guide('START', 'Loud.')];
    ({ files, diagnostics } = await renderSite(libraryOf(SHOP), { guides }));
    start = files.get('guides/start.html');
  });

  it('get safe paths, and a place on the home page and in search', () => {
    const pages = [...files.keys()].filter((path) => path.startsWith('guides/'));
    expect(pages).toEqual(['guides/start.html', 'guides/going_on.html', 'guides/START-2.html']);
    expect(files.get('index.html')).toContain('<a href="guides/start.html">Getting started</a>');
    const [, others] = valueOf(files.get('search/index.js'));
    expect(others).toContainEqual(
      expect.objectContaining({ name: 'Getting started', kind: 'guide' }),
    );
  });

  it('link to symbols, to each other and to the images beside them', () => {
    expect(start).toContain('href="../Shop-1.0/Cart.html"');
    expect(start).toContain('<a href="going_on.html#later">on</a> or away.');
    expect(start).toContain('src="../images/guides/start/plan.svg"');
    expect(files.get('images/guides/start/plan.svg')).toBe('<svg/>');
  });

  it("have a table of contents in the reader's language", () => {
    expect(textOf(/<nav class="toc".*?<\/nav>/s.exec(start)[0])).toContain(
      'Call Shop.Cart.get_total()',
    );
    expect(languagesOf(files, 'guides/start').c).toContain('Call shop_cart_get_total()');
  });

  it('have bad links and unknown demos reported by line', () => {
    expect(diagnostics).toMatchObject([
      { code: 'dead-link', line: 3, message: expect.stringContaining('missing.md') },
      { code: 'unresolved-link', line: 9 },
      { code: 'unknown-demo', line: 11, hint: expect.stringContaining('button') },
    ]);
  });
});

describe("girdoc's own guides", () => {
  it('come with GTK, link to the version that has a symbol, and show both demos', async () => {
    const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true });
    const { files } = await createSite(library).render('guides/buttons.html');
    const html = Buffer.from(files[0].content).toString();
    expect(html).toContain('href="../Gtk-4.0/CheckButton.html"');
    expect(html).toContain('href="../Gtk-3.0/RadioButton.html"');
    for (const gtk of [3, 4]) expect(html).toContain(`data-demo="order-form" data-gtk="${gtk}"`);
  });

  it('stay away from other libraries', () => {
    const { parts } = createSite(libraryOf(girText('')));
    expect(parts.filter((name) => name.startsWith('guides/'))).toEqual([]);
  });
});
