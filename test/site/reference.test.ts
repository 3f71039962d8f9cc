import { beforeAll, describe, expect, it } from 'vitest';
import { createSite } from '../../src/site/index.js';
import { girText, libraryOf, versionConstants } from '../support/gir.js';
import { SHOP } from '../support/shop.js';
import { deadEnds } from './crawl.js';
import { languagesOf, memberIn, renderSite, textOf } from './render.js';

const SOURCE_LINK = 'https://example.org/shop/{file}?plain=1&x=2#L{line}';

it('says on every page which release the file describes', async () => {
  const gir = girText(`${versionConstants('1.24.3')}<record name="Box" c:type="DemoBox"/>`);
  const { files } = await renderSite(libraryOf(gir), { bindings: ['c'] });
  const pages = [...files].filter(([path]) => path.endsWith('.html'));
  expect(pages.length).toBeGreaterThan(3);
  for (const [path, html] of pages) expect(textOf(html), path).toContain('Demo 1.24.3');
  expect(textOf(files.get('Demo-1.0/index.html'))).toContain('Release 1.24.3');
});

describe('the site of a library', () => {
  let shop, cart;
  beforeAll(async () => {
    shop = await renderSite(libraryOf(SHOP), { sourceLink: SOURCE_LINK });
    cart = shop.files.get('Shop-1.0/Cart.html');
  });

  it('has a page for each type, list and topic', () => {
    const pages = [...shop.files.keys()].filter((path) => /^Shop-1.0\/.*html$/.test(path));
    const stems =
      'Cart CartClass Error Price Sellable Tag Thing Visit Wrap class-tree constants deprecated-symbols index macros new-by-release topic-intro';
    expect(pages.sort()).toEqual(stems.split(' ').map((stem) => `Shop-1.0/${stem}.html`));
  });

  it('leads nowhere that is not there', () => {
    const api = shop.site.parts.filter((name) => name.startsWith('api/'));
    const paths = [...shop.files.keys(), ...api];
    expect(deadEnds(paths, (path) => shop.files.get(path) ?? '')).toEqual([]);
  });

  it('knows the part of each file, and of no other', () => {
    for (const [path, part] of shop.parts) expect(shop.site.partOf(path), path).toBe(part);
    expect(shop.site.partOf('Shop-1.0/Nothing.html')).toBeUndefined();
    expect(shop.site.partOf('../package.json')).toBeUndefined();
  });

  it('gives the same bytes whatever the order of the parts', async () => {
    const again = createSite(libraryOf(SHOP), { sourceLink: SOURCE_LINK });
    for (const part of [...new Set(shop.parts.values())].reverse()) {
      for (const { path, content } of (await again.render(part)).files) {
        expect(Buffer.from(content).toString(), path).toBe(shop.files.get(path));
      }
    }
  });

  it('states deprecation, nullability, ownership and errors', () => {
    const text = textOf(memberIn(cart, 'method-list'));
    expect(text).toContain('Deprecated since 1.4. Use visit.');
    expect(text).toContain('Can be null. The caller owns the container, but not its items.');
    expect(text).toContain('Errors Can fail with GError');
  });

  it("states a property's access, default and accessors, and a signal's flags", () => {
    expect(textOf(memberIn(cart, 'property-total'))).toContain(
      'Access Read; write only at construction Default 0 Accessors get_total',
    );
    expect(textOf(memberIn(cart, 'signal-item-added'))).toContain(
      'The default handler runs last; takes a detail',
    );
  });

  it('prints the summary once, then the description', () => {
    const main = textOf(cart.slice(cart.indexOf('<main')));
    expect(main.match(/A café's cart/g)).toHaveLength(1);
    expect(main).toContain('Description Second paragraph.');
  });

  it('draws the hierarchy in both directions', () => {
    const hierarchy = (html) => textOf(/<h2 id="hierarchy">.*?<\/section>/s.exec(html)[0]);
    expect(hierarchy(cart)).toContain('Shop.Thing Shop.Cart implements Shop.Sellable');
    expect(hierarchy(shop.files.get('Shop-1.0/Thing.html'))).toContain('Subclasses Shop.Cart');
  });

  it('links to the source and credits the library', () => {
    expect(cart).toContain('href="https://example.org/shop/cart.c?plain=1&amp;x=2#L12"');
    expect(textOf(cart)).toContain('The text comes from Shop 1.0');
    expect(cart).not.toContain('subset');
  });

  it('writes a Devhelp book', () => {
    const book = shop.files.get('Shop-1.0/Shop-1.0.devhelp2');
    expect(book).toContain('<sub name="ShopCart" link="Cart.html"/>');
    expect(book).toContain(
      '<keyword type="function" name="shop_cart_list" link="Cart.html#method-list" deprecated="1.4"/>',
    );
    expect(book.match(/"shop_error_quark"/g)).toHaveLength(1);
  });

  it('keeps prose out of the language files', () => {
    const python = languagesOf(shop.files, 'Shop-1.0/Cart').python.join('\n');
    expect(python).toContain('<strong>get_total</strong>');
    expect(python).not.toContain('The caller owns');
  });
});

describe('the languages on offer', () => {
  it('can be limited, with another as the default', async () => {
    const options = { bindings: ['python', 'c'], defaultBinding: 'python' };
    const { files } = await renderSite(libraryOf(SHOP), options);
    const languages = [...files.keys()].filter((path) => path.endsWith('/Cart.js'));
    expect(languages).toEqual(['lang/0/Shop-1.0/Cart.js']);
    expect(Object.keys(languagesOf(files, 'Shop-1.0/Cart'))).toEqual(['c']);
    const cart = files.get('Shop-1.0/Cart.html');
    expect(textOf(cart)).toContain('from gi.repository import Shop');
    expect(Array.from(cart.matchAll(/<option value="(\w+)"/g), ([, id]) => id)).toEqual([
      'c',
      'python',
    ]);
  });

  it('need no switch when there is one', async () => {
    const { files } = await renderSite(libraryOf(SHOP), { bindings: ['c'] });
    expect(files.get('Shop-1.0/Cart.html')).not.toMatch(/language-switch|All languages|data-l=/);
  });
});

describe('an included library', () => {
  const app = girText(
    `<class name="Till" c:type="DemoTill" parent="Shop.Cart"><doc>See [method@Shop.Cart.list].</doc></class>`,
    { includes: ['Shop-1.0'] },
  );
  const till = async (options) => {
    const { files } = await renderSite(libraryOf(app, SHOP), options);
    return { files, html: files.get('Demo-1.0/Till.html') };
  };

  it('gets pages, and its members are listed where they are inherited', async () => {
    const { html, files } = await till({});
    expect(html).toContain('<a href="../Shop-1.0/Cart.html#method-get_total">get_total</a>');
    const [list] = languagesOf(files, 'Demo-1.0/inherited/Shop-1.0/Cart').c;
    expect(list).toContain('#method-get_total">shop_cart_get_total</a>');
    expect(files.get('Shop-1.0/Cart.html')).toContain('href="../Demo-1.0/Till.html"');
  });

  it('is linked upstream without deps', async () => {
    const { html, files } = await till({
      deps: false,
      upstream: { Shop: 'https://example.org/shop' },
    });
    expect(files.has('Shop-1.0/Cart.html')).toBe(false);
    expect(html).toContain('href="https://example.org/shop/method.Cart.list.html"');
    expect(html).toContain('href="https://example.org/shop/class.Cart.html"');
  });

  it("is linked by girdoc's own paths when its address ends in index.html", async () => {
    const upstream = { 'Shop-1.0': 'https://example.org/Shop-1.0/index.html' };
    const { html } = await till({ deps: false, upstream });
    expect(html).toContain('href="https://example.org/Shop-1.0/Cart.html#method-list"');
  });

  it('is plain text when its address is unknown or no web address', async () => {
    for (const upstream of [{}, { Shop: 'javascript:alert(1)' }]) {
      const { html } = await till({ deps: false, upstream });
      expect(html).not.toMatch(/href="[^"]*(Cart|javascript)/);
      expect(textOf(html)).toContain('See Shop.Cart.list()');
    }
  });
});

it('reports a bad link in an input, and not in an include', async () => {
  const bad = (name) =>
    `<record name="Box" c:type="${name}Box"><doc>[class@Nothing]</doc></record>`;
  const library = libraryOf(
    girText(bad('Demo'), { includes: ['Base-1.0'] }),
    girText(bad('Base'), { name: 'Base' }),
  );
  const { diagnostics } = await renderSite(library);
  expect(diagnostics).toMatchObject([{ code: 'unresolved-link', symbol: 'DemoBox', line: 4 }]);
});

it('opens a page with the first sentence of a long paragraph, and loses none of the rest', async () => {
  const rest = `It has ${'many, '.repeat(30)}sides.`;
  const gir = girText(
    `<record name="Box" c:type="DemoBox"><doc>A *big* box. ${rest}</doc></record>`,
  );
  const html = (await renderSite(libraryOf(gir), { bindings: ['c'] })).files.get(
    'Demo-1.0/Box.html',
  );
  expect(html).toContain('<p class="lead">A <em>big</em> box.</p>');
  expect(html).toContain(`<p>${rest}</p>`);
});

it('splits a long list by initial', async () => {
  const constants = Array.from({ length: 402 }, (_, index) => {
    const name = `${index % 2 ? 'A' : 'B'}${index}`;
    return `<constant name="${name}" value="1" c:type="DEMO_${name}"><type name="gint"/></constant>`;
  });
  const { files } = await renderSite(libraryOf(girText(constants.join(''))), { bindings: ['c'] });
  expect(files.get('Demo-1.0/constants.html')).toContain('href="constants-a.html#constant-A1"');
  expect(files.get('Demo-1.0/constants-b.html').match(/<article/g)).toHaveLength(201);
});
