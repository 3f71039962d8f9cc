import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { describe, expect, it } from 'vitest';
import {
  checkComment,
  parseGuide,
  renderHtml,
  spellMention,
  splitFrontMatter,
} from '../../src/markup/index.js';
import { propertyRuns } from '../support/damage.js';
import { scopeWith } from '../support/gir.js';
import { context, htmlOf, scope } from './fixtures.js';

const guideHtml = (text) =>
  renderHtml(
    parseGuide(text),
    { scope },
    {
      mention: (mention) => `{${spellMention(mention)}}`,
      href: ({ target }) => `${target.entry.name}.html`,
      image: (file) => (/^[\w.-]+$/.test(file) ? { src: `files/${file}` } : undefined),
      page: (href) => href,
    },
  ).html;

describe('front matter', () => {
  it.each([
    'Title: Dials\nSlug: dials\n\nText',
    '---\ntitle: "Dials"\n---\nText',
    'SPDX-License-Identifier: MIT\r\nTitle: Dials\r\n\r\nText',
  ])('names the page and is not shown: %j', (text) => {
    expect(splitFrontMatter(text).fields.get('title')).toBe('Dials');
    expect(guideHtml(text)).toBe('<p>Text</p>');
  });

  it.each(['Note: turn it gently.', 'Warning: hot\nNote: very'])('is not %j', (text) => {
    expect(guideHtml(text)).toBe(`<p>${text}</p>`);
  });
});

it('lists the headings at [TOC]', () => {
  expect(guideHtml('[TOC]\n\n## One\n\n### Two')).toContain(
    '<li class="level-2"><a href="#one">One</a></li><li class="level-3"><a href="#two">Two</a></li>',
  );
});

it("gives a heading gi-docgen's id too", () => {
  const html = guideHtml('## Version 1.4\n\n## Version 1.4\n\n## Use [class@Demo.Dial]');
  for (const id of ['version-1-4', 'version-14', 'version-14_1', 'use-demodial']) {
    expect(html).toContain(` id="${id}"`);
  }
});

it("has gi-docgen's id beside the one that a heading names", () => {
  const html = guideHtml('## Parameter names # {#canonical}');
  expect(html).toContain(' id="canonical"');
  expect(html).toContain(' id="parameter-names-canonical"');
});

describe("a guide's HTML", () => {
  it.each([
    [
      '<table><tr><td colspan="2" rowspan=3>a</td></tr></table>',
      '<td colspan="2" rowspan="3">a</td>',
    ],
    [
      '<details open><summary>a</summary>b</details>',
      '<details open><summary>a</summary>b</details>',
    ],
    [
      '<div class="x">\n\n*a* [class@Demo.Dial]\n\n    b\n</div>',
      '<div class="x">\n\n*a* {DemoDial}\n\n    b\n</div>',
    ],
    ['a <a id="here"></a> b', '<a id="here"></a>'],
    [
      '<video controls src="a.webm" width="80"></video>',
      '<video controls src="files/a.webm" width="80">',
    ],
    [
      '<svg viewBox="0 0 2 2"><circle r="1"/></svg>',
      '<svg viewbox="0 0 2 2"><circle r="1"></circle></svg>',
    ],
    [
      '<img src="a.png" srcset="a.png, b.png 2x" width="9">',
      'srcset="files/a.png, files/b.png 2x" width="9"',
    ],
    [
      '<picture><source srcset="d.png" media="(prefers-color-scheme: dark)"><img src="a.png"></picture>',
      '<img class="dark" src="files/d.png"',
    ],
    [
      '<style>.pill, p { color: red }</style>',
      '<style>.article .pill,.article p{color:red}</style>',
    ],
    ['Write <child> in <div>it</div>', 'Write &lt;child&gt; in'],
    ['<div><marquee>a</marquee></div>', '&lt;marquee&gt;a&lt;/marquee&gt;'],
  ])('keeps %j', (text, html) => expect(guideHtml(text)).toContain(html));

  it.each([
    'body, ~ footer { display: none }',
    '@import "a.css"; @font-face { src: url(a.woff) }',
    'p { background: url(a.png); b: \\75rl(a.png); c: image-set("a.png" 1x) }',
  ])('has no style that loads a file or leaves the article: %s', (css) => {
    expect(guideHtml(`<style>${css}</style>`)).toMatch(
      /^(<style>\.article (body\{display:none\}|p\{\})<\/style>)?$/,
    );
  });

  it('is not allowed in a comment', () => {
    expect(htmlOf('<div style="color:red">a</div>')).toBe(
      '&lt;div style=&quot;color:red&quot;&gt;a&lt;/div&gt;',
    );
  });

  const PIECES = [
    ...[
      'script',
      'style',
      'svg',
      'div',
      'a',
      'math',
      'title',
      'table',
      'td',
      'iframe',
      'video',
      'textarea',
      'foreignObject',
      'p',
    ].flatMap((tag) => [`<${tag}>`, `<${tag} `, `</${tag}>`]),
    ...[
      '<img src=a.png ',
      '<use ',
      '<animate ',
      '<base ',
      '<form ',
      '<meta ',
      '<!--',
      '-->',
      '<![CDATA[',
      '>',
      '/>',
      '"',
      "'",
    ],
    ...[
      ' onload="x()" ',
      ' onerror=x() ',
      ' href="javascript:x()" ',
      ' href=" jav&#x09;ascript:x()" ',
      ' xlink:href="javascript:x()" ',
    ],
    ...[
      ' src="javascript:x()" ',
      ' srcdoc="a" ',
      ' style="a:url(b)" ',
      ' href="data:text/html,a" ',
      '[a](javascript:x())',
    ],
    ...['a{content:"</style><script>"}', '\n', '\n\n', 'a', '&lt;script&gt;'],
  ];

  it('never yields a script, a handler or an address that runs', () => {
    const isSafe = (pieces) => {
      const onopentag = (tag, attributes) => {
        expect(tag).not.toMatch(
          /^(script|iframe|base|form|meta|animate|math|textarea|foreignobject)$/i,
        );
        for (const [name, value] of Object.entries(attributes)) {
          expect(name).not.toMatch(/^on|srcdoc/);
          if (/href|src|style/.test(name))
            expect(value.replace(/\s/g, '')).not.toMatch(/^(javascript|data):|url\(/i);
        }
      };
      new Parser({ onopentag }).end(guideHtml(pieces.join('')));
    };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }), isSafe),
      propertyRuns(1500),
    );
  });

  it.each(['<div>', '<svg><g>', '<details>\n', '<style>@media a{'])(
    'survives 10,000 levels of %j',
    (opening) => {
      expect(guideHtml(`${opening.repeat(10_000)}</div></svg></style>\n\nword`)).toContain('word');
    },
  );
});

describe('the check of names', () => {
  const messages = (text, where = context) =>
    checkComment({ text, line: 1 }, where).map(({ message, hint }) => [message, hint]);

  it('passes over a macro, which a GIR file lacks, but not over a lost value or function', () => {
    expect(messages('Wrap it in %DEMO_BEGIN_DECLS and DEMO_STATIC_ASSERT().')).toEqual([]);
    expect(messages('%DEMO_WAY_UP or demo_dial_twirl()')).toHaveLength(2);
  });

  it('suggests only what exists', () => {
    expect(messages('[method@Dail.turn_by]')[0][1]).toContain('Dial.turn_by');
    expect(messages('[method@Dail.explode]')[0][1]).toBeUndefined();
  });

  it('takes a C name for the type of a link', () => {
    const cart = scopeWith(
      '<class name="Cart" c:type="DemoCart"><constructor name="new" c:identifier="demo_cart_new"/></class>',
    );
    expect(messages('[ctor@DemoCart.new]', { scope: cart })).toEqual([]);
  });
});
