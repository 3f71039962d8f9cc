import { readFile } from 'node:fs/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { typescript } from '../../../src/bindings/typescript/index.js';
import { importLibrary } from '../../../src/gir/load.js';
import * as markup from '../../../src/markup/index.js';
import { itemOf, targetsOf } from '../../../src/model/entries.js';
import { scopeOf } from '../../../src/model/library.js';
import { findSymbol } from '../../../src/model/symbols.js';
import { needGir } from '../../support/release.js';
import { installedToolkits } from '../../support/toolkits.js';

let library;
const comments = [];

function htmlOf(scope, target, doc) {
  const context = markup.contextOf(scope, target, library);
  return markup.renderHtml(markup.parseComment(doc.text), context, {
    mention: (each) => `<code>${markup.escapeHtml(markup.spellMention(each, typescript))}</code>`,
    href: () => 'page.html',
    image: (file) => ({ src: file }),
  }).html;
}

function htmlFor(id, symbol) {
  const scope = scopeOf(library, id);
  const target = findSymbol(scope, symbol);
  return htmlOf(scope, target, itemOf(target).doc);
}

beforeAll(async () => {
  ({ library } = await importLibrary(installedToolkits()));
  for (const scope of library.scopes.values()) {
    for (const target of targetsOf(scope.namespace)) {
      for (const doc of markup.docsOf(itemOf(target))) {
        const html = htmlOf(scope, target, doc);
        const prose = html.replace(/<code>[^]*?<\/code>|<a href="(.*?)">\1<\/a>|<img [^>]*>/g, '§');
        const where = `${scope.namespace.id} ${itemOf(target).symbol}`;
        comments.push({ where, text: doc.text, html, prose: prose.replace(/ href="[^"]*"/g, '') });
      }
    }
  }
});

const count = (text, pattern) => text.match(pattern)?.length ?? 0;

describe('the comments of GTK 2, 3 and 4, libadwaita and their includes', () => {
  it("include GTK 2's, which are mostly DocBook", (context) => {
    needGir(context, 'Gtk-2.0');
    expect(comments.filter(({ where }) => where.startsWith('Gtk-2.0 ')).length).toBeGreaterThan(
      5000,
    );
  });

  it('are many', () => expect(comments.length).toBeGreaterThan(80_000));

  it.each([
    ['a gi-docgen link', /\[`?[a-z]+@|\[(?:class|method|property|signal)[A-Z]/],
    ['a type', /#[A-Z][A-Za-z]+[a-z]|#g[a-z]{3}/],
    ['a constant', /%[A-Z][A-Z_]{2}/],
    // Two comments are about strings that start with `@`, and quote them.
    ['a parameter', /(?<![\w§]|&quot;|['"“])@[a-z_]/],
    ['a function', /\b[a-z]+_\w+ ?\(\)/],
    ['a listing', /\|\[|\]\||&lt;!--/],
    ['a backtick', /`/],
    ['a link or image', /\]\(|!\[|[a-z§]\]\[[a-zA-Z][\w-]{3,}\]/],
    ['a heading', /\{#|(?:^|<p>)#+ /m],
    ['an admonition or table', /(?:^|<p>):::|\| ?---/m],
    ['an entity', /&amp;(?:#?\w+;|[lg]t\b)/],
    [
      'DocBook',
      /&lt;\/?(?:para|literal|emphasis|link|ulink|xref|note|title|listitem|programlisting|informal\w+|refsect\d|inlinegraphic|keycap|row|entry)\b/,
    ],
    ['HTML', /&lt;\/?(?:kbd|img|picture|source)\b/],
  ])('leave no markup of %s in prose', (_, pattern) => {
    const raw = comments.filter(({ prose }) => pattern.test(prose));
    expect(raw.map(({ where, prose }) => `${where}: ${pattern.exec(prose)[0]}`)).toEqual([]);
  });

  it('leave no C name in prose that the reader could not respell', () => {
    const raw = comments.flatMap(({ where, prose }) => {
      const scope = scopeOf(library, where.split(' ')[0]);
      const words = prose.match(/(?<=^|[ \n(>])(?:Gtk[A-Z]|gtk_|GTK_)\w+(?=[ \n,<)]|\.\s)/g) ?? [];
      return words.filter((word) => findSymbol(scope, word)).map((word) => `${where}: ${word}`);
    });
    expect(raw).toEqual([]);
  });

  it.each(['child', 'object', 'property', 'item', 'Control'])('keep every <%s>', (tag) => {
    const lost = comments.filter(
      ({ text, html }) =>
        count(html, new RegExp(`&lt;${tag}\\b`, 'g')) < count(text, new RegExp(`<${tag}\\b`, 'g')),
    );
    expect(lost.map(({ where }) => where)).toEqual([]);
  });

  it('keep every image, those in tables too', () => {
    const lost = comments.filter(
      ({ text, html }) =>
        count(html, /<img /g) < count(text, /!\[[^\]]*\]\(|<img |<inlinegraphic /g),
    );
    expect(lost.map(({ where }) => where)).toEqual([]);
    expect(count(htmlFor('Gdk-4.0', 'gdk_cursor_new_from_name'), /<td><img /g)).toBeGreaterThan(30);
  });

  it("show Popover's CSS nodes and menu example whole, and its summary once", () => {
    const html = htmlFor('Gtk-4.0', 'GtkPopover');
    expect(html).toContain('╰── &lt;child&gt;');
    expect(html).toContain('&lt;attribute name=&quot;label&quot;&gt;Cut&lt;/attribute&gt;');
    expect(count(html, /bubble-like/g)).toBe(1);
  });

  it("spell MenuButton's mentions in the reader's language", () => {
    expect(htmlFor('Gtk-4.0', 'GtkMenuButton')).toContain('<code>Gtk.MenuButton.icon_name</code>');
    expect(htmlFor('Gtk-3.0', 'gtk_menu_button_set_popover')).toContain('<code>null</code>');
  });

  it('report the line on which a malformed link stands', async () => {
    const scope = scopeOf(library, 'Gtk-4.0');
    const lines = (await readFile(scope.namespace.file, 'utf8')).split('\n');
    const malformed = targetsOf(scope.namespace)
      .flatMap((target) => markup.checkTarget(scope, target, library))
      .filter(({ code }) => code === 'malformed-link');
    expect(malformed.length).toBeGreaterThan(0);
    for (const { line, message } of malformed) {
      expect(lines[line - 1]).toContain(/^the link (\S+)/.exec(message)[1]);
    }
  });
});
