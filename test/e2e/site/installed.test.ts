import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { listNamespaces } from '../../../src/gir/find/inputs.js';
import { deadEnds } from '../../site/crawl.js';
import { memberIn, textOf } from '../../site/render.js';
import { accessibilityViolations, launchChromium, serveFolder } from '../../support/browser.js';
import { filesUnder } from '../../support/folders.js';
import { installedRelease, needGir } from '../../support/release.js';
import { installedToolkits } from '../../support/toolkits.js';
import { buildSite, inLanguage, openPage, overflowOf, searchFor } from './pages.js';

const INPUTS = installedToolkits();

let folder, paths, browser, server;
beforeAll(async () => {
  folder = await buildSite(INPUTS);
  paths = filesUnder(folder);
  [browser, server] = await Promise.all([launchChromium(), serveFolder(folder)]);
});
afterAll(async () => {
  server?.close();
  await browser?.close();
});

const read = (path) => readFileSync(join(folder, path), 'utf8');
const open = (path, options) => openPage(browser, server.url + path, options);

const RAW_MARKUP = {
  'a gi-docgen link': /\[`?[a-z]+@[A-Za-z]|\[(?:property|method|class|signal|func)[A-Z]\w+\./,
  'a gtk-doc type': /(?<![\w/&])#(?:G|Gtk|Gdk|Adw|Pango|Atk)[A-Z][a-z]/,
  'a gtk-doc constant': /(?<![\w%])%(?:TRUE|FALSE|NULL|[A-Z]+_[A-Z])/,
  'a gtk-doc parameter': /(?:^|[\s(])@[a-z]\w*[\s,.)]/,
  'a code fence': /\|\[|\]\||```/,
  'a heading': /\{#[\w-]+\}|^#{1,3} [A-Z]/m,
  'a Markdown link or image': /\w\]\[[a-zA-Z][\w-]{3,}\]|\]\((?:https?:|[\w-]+\.(?:html|png))/,
  'a DocBook tag':
    /<\/?(?:para|literal|emphasis|link|ulink|programlisting|itemizedlist|note|refsect2)\b[^<>]*>/,
  'an entity': /&(?:[a-z]{2,6}|#\d+);/,
};

/** A page's text without its code, a line for each block. */
function proseOf(html) {
  return html
    .slice(html.indexOf('<main'))
    .replace(/<(pre|code|h3|dt)\b.*?<\/\1>/gs, '…')
    .split(/<(?:p|li|dd|td)\b[^>]*>/)
    .map(textOf)
    .join('\n');
}

describe('a crawl', () => {
  it('finds a page for every type', () => {
    const exists = new Set(paths);
    const TYPE =
      /^ {4}<(?:class|interface|record|union|enumeration|bitfield|alias|callback) name="(\w+)"/gm;
    for (const id of INPUTS) {
      const gir = readFileSync(`/usr/share/gir-1.0/${id}.gir`, 'utf8');
      const wanted = Array.from(gir.matchAll(TYPE), ([, name]) => `${id}/${name}.html`);
      expect(wanted.length).toBeGreaterThan(100);
      expect(wanted.filter((path) => !exists.has(path))).toEqual([]);
    }
    expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
  });

  it('finds no dead link, anchor or image in any language', () => {
    expect(deadEnds(paths, read).slice(0, 30)).toEqual([]);
  });

  it('finds no markup left raw in prose', () => {
    const found = paths
      .filter((path) => path.endsWith('.html'))
      .flatMap((path) => {
        const prose = proseOf(read(path));
        return Object.entries(RAW_MARKUP).flatMap(([name, pattern]) => {
          const index = prose.search(pattern);
          return index < 0
            ? []
            : `${path} has ${name}: ${prose.slice(Math.max(0, index - 30), index + 40)}`;
        });
      });
    expect(found).toEqual([]);
  });
});

describe('the faults of published references', () => {
  const menuButton = () => read('Gtk-4.0/MenuButton.html');

  it('links a property, and spells constants and parameters', () => {
    const setter = memberIn(menuButton(), 'method-set_popover');
    expect(setter).toContain('href="MenuButton.html#property-menu-model"');
    expect(textOf(setter)).toContain('If popover is null, the button is disabled.');
    expect(textOf(setter)).toContain('when the menu_button is clicked');
  });

  it('keeps <child> in a CSS node tree, and the tags of an XML example', () => {
    expect(textOf(read('Gtk-4.0/Popover.html'))).toContain('╰── <child>');
    expect(textOf(read('Gtk-4.0/Popover.html'))).toContain('<attribute name="display-hint">');
  });

  it('shows the whole table of images', () => {
    expect(/<table>.*?<\/table>/s.exec(menuButton())[0].match(/<img /g)).toHaveLength(12);
    expect(read('Gtk-3.0/MenuButton.html').match(/<img /g).length).toBeGreaterThanOrEqual(12);
  });

  it('describes each property, and the class once', () => {
    expect(textOf(memberIn(menuButton(), 'property-label'))).toContain('The label for the button.');
    const { file } = listNamespaces().find(({ id }) => id === 'Gtk-4.0');
    const opening = /<class name="MenuButton"[^>]*>\s*<doc[^>]*>(.*)/.exec(
      readFileSync(file, 'utf8'),
    );
    const lastWords = opening[1].split(' ').slice(-4).join(' ');
    expect(textOf(menuButton()).split(lastWords)).toHaveLength(2);
  });

  it.each(['Gtk-3.0', 'Gtk-4.0'])('leaves no C name in the Python prose of %s', async (id) => {
    for (const type of ['MenuButton', 'Popover', 'Button']) {
      const { page } = await open(`${id}/${type}.html?lang=python`);
      await inLanguage(page, 'python');
      // After a dot, `gtk_` starts a property's own name: `Gtk.Settings.props.gtk_button_images`.
      const prose = await page.locator('.lead, .prose p, .toc').allTextContents();
      expect(
        prose.join('\n').match(/(?<![.\w])(?:gtk_\w+|GTK_\w+|Gtk[A-Z]\w+|NULL|TRUE|FALSE)\b/g),
      ).toBeNull();
    }
  });
});

describe('a page', () => {
  const gzipped = (path) => gzipSync(read(path)).length;

  it('is at most 30 kB gzipped', () => {
    expect(gzipped('Gtk-4.0/Popover.html')).toBeLessThanOrEqual(30_000);
  });

  it('without a demo loads at most 30 kB of gzipped script, its language included', async () => {
    const { page, requests } = await open('Gtk-4.0/Label.html?lang=haskell');
    await inLanguage(page, 'haskell');
    const scripts = requests
      .filter((url) => url.endsWith('.js'))
      .map((url) => url.slice(server.url.length));
    expect(scripts).toEqual([
      'assets/site.js',
      expect.stringMatching(/^lang\/\d\/Gtk-4.0\/Label.js$/),
    ]);
    expect(scripts.reduce((sum, path) => sum + gzipped(path), 0)).toBeLessThanOrEqual(30_000);
  });

  it('stays within that script budget in every language, however long it is', () => {
    const files = paths.filter((path) => /^lang\/\d+\/[^/]+-[\d.]+\/[^/]+$/.test(path));
    const sizeOf = (path) => statSync(join(folder, path)).size;
    const large = files.filter((path) => sizeOf(path) > 10_000);
    expect(large).toContain('lang/0/Gtk-4.0/Widget.js');
    expect(large.filter((path) => gzipped(path) + gzipped('assets/site.js') > 30_000)).toEqual([]);
  });

  it('has one language file, unless it is long', async () => {
    const count = (pattern) => paths.filter((path) => pattern.test(path)).length;
    expect(count(/^lang\//)).toBeLessThan(1.25 * count(/\.html$/));
    expect(count(/^lang\/\d\/Gtk-4.0\/Widget.js$/)).toBeGreaterThan(1);
    for (const [language, name] of [
      ['c', 'gtk_widget_grab_focus'],
      ['haskell', 'widgetGrabFocus'],
      ['java', 'grabFocus'],
    ]) {
      const { page } = await open(`Gtk-4.0/Widget.html?lang=${language}`);
      await inLanguage(page, language);
      expect(await page.locator('#method-grab_focus h3').innerText()).toContain(name);
    }
  });

  it.each([
    ['Gtk-3.0/Popover.html', 'Gtk', 'gtk+-3.0'],
    ['Gtk-4.0/Popover.html', 'Gtk', 'gtk4'],
    ['Adw-1/index.html', 'Adw', 'libadwaita-1'],
  ])('%s names the release that pkg-config reports', (path, name, pkg) => {
    // A release such as 1.10.0 may call itself 1.10.beta, or just 1.10.
    const release = /^\d+\.\d+(\.\d+)?/.exec(installedRelease(pkg))[0];
    expect(textOf(read(path))).toContain(`The text comes from ${name} ${release}`);
  });

  it('has CSS nodes and accessibility in its table of contents', async () => {
    const { page } = await open('Gtk-4.0/MenuButton.html');
    expect(await page.locator('.toc .nested').allInnerTexts()).toEqual([
      'CSS nodes',
      'Accessibility',
    ]);
  });

  const SAMPLES = [
    'index.html',
    'Adw-1/index.html',
    'Adw-1/class-tree.html',
    'Adw-1/functions.html?lang=c',
    'Gtk-2.0/ArrowType.html',
    'Gtk-3.0/Popover.html?lang=java',
    'Gtk-4.0/MenuButton.html',
    'Gtk-4.0/Actionable.html?lang=rust',
    'guides/keyboard.html',
  ];

  it.for(SAMPLES)(
    '%s passes axe in both themes, and fits a 380 px screen',
    async (path, context) => {
      if (path.startsWith('Gtk-2.0')) needGir(context, 'Gtk-2.0');
      const { page } = await open(path);
      await page.waitForSelector('html[data-language]');
      await page.evaluate(() => {
        for (const fold of ['.fold', '.languages'])
          document.querySelector(fold)?.setAttribute('open', '');
      });
      expect(await accessibilityViolations(page)).toEqual([]);
      await page.getByRole('button', { name: 'Dark theme' }).click();
      await page.setViewportSize({ width: 380, height: 700 });
      expect(await accessibilityViolations(page)).toEqual([]);
      expect(await overflowOf(page)).toBe(0);
    },
  );
});

it('finds the best hit among the symbols of every namespace', async () => {
  const { page } = await open('index.html');
  for (const [query, path] of [
    ['gtk_popover_set_offset', 'Gtk-4.0/Popover.html#method-set_offset'],
    ['cascade popdown', 'Gtk-4.0/Popover.html#property-cascade-popdown'],
    ['g_idle_add', 'GLib-2.0/functions-i.html#function-idle_add'],
    ['button', 'Gtk-4.0/Button.html'],
  ]) {
    await searchFor(page, query);
    await page.waitForURL(server.url + path);
  }
});
