import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadHighlighter } from '../../src/markup/highlight.js';
import { parseComment, parseGuide, renderHtml } from '../../src/markup/index.js';
import { packageFile } from '../../src/package-files.js';
import { context, htmlOf } from './fixtures.js';

const code = (text, label) =>
  `<figure class="code">${label ? `<figcaption>${label}</figcaption>` : ''}<pre tabindex="0"><code>${text}</code></pre></figure>`;
const box = (type, title, body) =>
  `<div class="admonition ${type}"><p class="admonition-title">${title}</p>${body}</div>`;
const table = (inside) => `<div class="table" tabindex="0"><table>${inside}</table></div>`;

describe('code blocks', () => {
  it.each([
    [
      'A:\n|[<!-- language="C" -->\n  f (a);\n\n  g (@b);\n]|\nB',
      `<p>A:</p>${code('f (a);\n\ng (@b);', 'C')}<p>B</p>`,
    ],
    ['A: |[ x ]| B', `<p>A:</p>${code('x')}<p>B</p>`],
    ['|[<!-- language="plain" -->\nbox\n╰── <child>\n]|', code('box\n╰── &lt;child&gt;')],
    [
      '|[\n<object><title>&amp;</title></object>\n]|',
      code('&lt;object&gt;&lt;title&gt;&amp;&lt;/title&gt;&lt;/object&gt;', 'XML'),
    ],
    ['``` { .c }\n&amp; #DemoDial\n```', code('&amp;amp; #DemoDial', 'C')],
    ['```JS\nx\n```', code('x', 'JavaScript')],
    ['A:\n\n    x = 1', `<p>A:</p>${code('x = 1')}`],
    [
      '<informalexample><programlisting>\n&sol;* a *&sol;\n</programlisting></informalexample>',
      code('/* a */'),
    ],
    ['<programlisting><link linkend="gint">gint</link> a</programlisting>', code('gint a')],
    ['<programlisting><![CDATA[\na &amp; b\n]]></programlisting>', code('a &amp;amp; b')],
    ['- a\n  |[\n  x\n  ]|\n- b', `<ul><li><p>a</p>${code('x')}</li><li>b</li></ul>`],
  ])('reads %j', (text, html) => expect(htmlOf(text)).toBe(html));

  it('takes no hanging indent for code', () => {
    expect(htmlOf('     the list')).toBe('the list');
    expect(htmlOf('one of\n    these:\n    - a\n\n    More.')).toBe(
      '<p>one of\nthese:</p><ul><li>a</li></ul><p>More.</p>',
    );
  });

  it('colours a known language by class, and leaves any other plain', async () => {
    const text = '```c\nreturn "<a>";\n```\n\n```cobol\n<b>\n```';
    const highlight = await loadHighlighter(['c', 'cobol']);
    expect(htmlOf(text, { highlight })).toBe(
      code(
        '<span class="hl-k">return</span> <span class="hl-s">&quot;&lt;a&gt;&quot;</span>;',
        'C',
      ) + code('&lt;b&gt;', 'cobol'),
    );
  });

  it('has colours that pass WCAG AA on near-white and near-black', () => {
    const luminance = (hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const value = parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0.05);
    const css = readFileSync(packageFile('src/markup/markup.css'), 'utf8');
    const pairs = [...css.matchAll(/light-dark\((#\w+), (#\w+)\)/g)];
    expect(pairs).toHaveLength(7);
    for (const [, light, dark] of pairs) {
      expect(luminance('#eeeeee') / luminance(light)).toBeGreaterThan(4.5);
      expect(luminance(dark) / luminance('#333333')).toBeGreaterThan(4.5);
    }
  });
});

describe('blocks', () => {
  it.each([
    [
      '::: warning "Mind"\n    a\n\n    b\n\nc',
      `${box('warning', 'Mind', '<p>a</p><p>b</p>')}<p>c</p>`,
    ],
    ['::: note\n    a', box('note', 'Note', '<p>a</p>')],
    ['> [!TIP]\n> a', box('tip', 'Tip', '<p>a</p>')],
    [
      'a <note><para>b</para>\n\n<para>c</para></note>',
      `<p>a</p>${box('note', 'Note', '<p>b</p><p>c</p>')}`,
    ],
    ['<example><title>T</title>a</example>', box('example', 'T', '<p>a</p>')],
    ['a\n: one\n  more\n\nb\n: two', '<dl><dt>a</dt><dd>one\nmore</dd><dt>b</dt><dd>two</dd></dl>'],
    [
      '<variablelist>\n<varlistentry><term>a</term>\n\n      <listitem>b</listitem></varlistentry></variablelist>',
      '<dl><dt>a</dt><dd>b</dd></dl>',
    ],
    ['<orderedlist><listitem><para>a</para></listitem></orderedlist>', '<ol><li>a</li></ol>'],
    ['3. a\n4. b', '<ol start="3"><li>a</li><li>b</li></ol>'],
    [
      '| A |\n|---|\n| %NULL |',
      table('<thead><tr><th>A</th></tr></thead><tbody><tr><td>{NULL}</td></tr></tbody>'),
    ],
    [
      '<informaltable><tgroup cols="1"><tbody><row><entry>a</entry></row></tbody></tgroup></informaltable>',
      table('<tbody><tr><td>a</td></tr></tbody>'),
    ],
    ['<refsect2 id="s"><title>T</title>a</refsect2>', '<h2 id="s">T</h2><p>a</p>'],
  ])('reads %j', (text, html) => expect(htmlOf(text)).toBe(html));

  it('gives headings unused ids and levels without gaps', () => {
    const blocks = parseComment('## CSS nodes\n\n#### In ## {#own}\n\n# Index\n\nIndex\n---');
    const { headings } = renderHtml(blocks, context, { headingLevel: 3, ids: new Set(['index']) });
    expect(headings).toEqual([
      { level: 3, id: 'css-nodes', text: 'CSS nodes' },
      { level: 4, id: 'own', text: 'In' },
      { level: 3, id: 'index-2', text: 'Index' },
      { level: 4, id: 'index-3', text: 'Index' },
    ]);
  });

  it("keeps a guide's signs and line breaks", () => {
    expect(renderHtml(parseGuide('@types  \n#main'), context, {}).html).toBe(
      '<p><code>@types</code>  <br><code>#main</code></p>',
    );
  });

  it('reads a demo line in a guide only', () => {
    expect(parseGuide('Try:\n::demo menu-button\n')[1]).toEqual({
      kind: 'demo',
      name: 'menu-button',
    });
    expect(htmlOf('::demo button')).toBe('<code>::demo</code> button');
  });
});

describe('tags and text', () => {
  it.each([
    ['a <child> with <Control>q', 'a &lt;child&gt; with &lt;Control&gt;q'],
    ['a <type> and <b>bold</b>', 'a &lt;type&gt; and <strong>bold</strong>'],
    ['<title>a</title> <link>b</link>', '&lt;title&gt;a&lt;/title&gt; &lt;link&gt;b&lt;/link&gt;'],
    ['<script>x</script>', '&lt;script&gt;x&lt;/script&gt;'],
    ['<kbd>Tab</kbd>` moves', '<kbd>Tab</kbd> moves'],
    ['<kbd>`</kbd> quotes', '<kbd>`</kbd> quotes'],
    ['picture>\n  <source srcset="d.png">\n  a\n</picture>', 'a'],
    ['<kbd onclick="x">\\</kbd>', '<kbd>\\</kbd>'],
    [
      '<keycombo><keycap>Alt</keycap><keycap>Up</keycap></keycombo>',
      '<kbd>Alt</kbd>+<kbd>Up</kbd>',
    ],
    ['<literal>&lt;Shift&gt;</literal> &mdash; &num;1', '<code>&lt;Shift&gt;</code> — #1'],
    [
      '"*" or "a::*" is *any*, __all__',
      '&quot;*&quot; or &quot;a::*&quot; is <em>any</em>, <strong>all</strong>',
    ],
  ])('reads %s', (text, html) => expect(htmlOf(text)).toBe(html));
});

describe('images', () => {
  const image = (file) => (file === 'gone.png' ? undefined : { src: `i/${file}` });
  const img = (file, more = '') => `<img${more} src="i/${file}" alt="A" loading="lazy">`;

  it('has both variants of a picture', () => {
    const text = `<picture>\n  <source srcset="d.png" media="(prefers-color-scheme: dark)">\n  <img src="l.png" alt="A">\n</picture>`;
    expect(htmlOf(text, { image })).toBe(
      img('l.png', ' class="light"') + img('d.png', ' class="dark"'),
    );
  });

  it('leaves the alt text of a missing one', () => {
    expect(htmlOf('![A](gone.png)', { image })).toBe('<span class="missing-image">A</span>');
  });

  it('keeps the cells of a table of images', () => {
    expect(htmlOf('| |\n|---|\n| ![A](a.png) a |', { image })).toBe(
      table(`<tbody><tr><td>${img('a.png')} a</td></tr></tbody>`),
    );
  });
});
