import fc from 'fast-check';
import colors from 'picocolors';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import * as markup from '../../src/markup/index.js';
import { parseMarkdown } from '../../src/markup/parse/markdown.js';
import { parsePlain } from '../../src/markup/parse/plain.js';
import { propertyRuns } from '../support/damage.js';
import { context, htmlOf } from './fixtures.js';

const { checkComment, parseComment, spellMention } = markup;

const WORDS = [
  ...[
    'a',
    'b c',
    ' ',
    ' ',
    '\n',
    '\n',
    '\n\n',
    '\n  ',
    '.',
    ',',
    '(',
    ')',
    '()',
    ':',
    '::',
    '-',
    '_',
    '`',
    '"',
    "'",
  ],
  ...[
    '#',
    '%',
    '@',
    '#DemoDial',
    ':is-locked',
    '%NULL',
    '@dial',
    'demo_init',
    'DemoDial',
    'Class',
    'TRUE',
  ],
  ...[
    '[',
    ']',
    '[class@Dial]',
    '[method@Dial.',
    'turn_by',
    '`DemoDial`',
    '`a b`',
    '1',
    '\u00a0',
    '\t',
    '!',
  ],
];
const MARKUP = [
  ...[
    '*',
    '**',
    '/',
    '*/',
    '/*',
    '\\',
    '~~',
    '```',
    '|[',
    ']|',
    '|',
    '|---|',
    '\n    ',
    '\n- ',
    '\n> ',
    '\n1. ',
  ],
  ...[
    '\n# ',
    '{#',
    '}',
    '\n: ',
    '\n::: note',
    '\n===',
    '\n::demo a',
    '](',
    '][',
    '![',
    ']: ',
    'http://a.org/',
  ],
  ...[
    'javascript:',
    'data:',
    '//',
    '<',
    '>',
    '</',
    '/>',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    ' language="',
  ],
  ...[
    '&',
    '&#27;',
    '&#0;',
    '&#x2028;',
    '&commat;',
    '&ast;',
    '&sol;',
    '&lt;',
    '&Tab;',
    '{@link ',
    '@deprecated',
  ],
  ...[
    '<script>',
    '<a href="',
    '<img src="',
    '" onerror="',
    '">',
    '<link linkend="',
    '<refsect1 id="',
    '__proto__',
  ],
  ...[
    '\x1b[31m',
    '\x9b',
    '\0',
    '\r',
    '\u2028',
    '\u202e',
    '\ud800',
    '<source srcset="d" media="dark">',
  ],
  ...'para note b a kbd literal title table row entry ul li dl dt picture programlisting refsect1'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
];

const textOf = (pieces, maxLength) =>
  fc.array(pieces, { maxLength, size: 'max' }).map((parts) => parts.join(''));
const anyComment = textOf(
  fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...WORDS) },
    { weight: 12, arbitrary: fc.constantFrom(...MARKUP) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 4 }) },
  ),
  40,
);

const ALLOWED_TAG =
  /^<(\/?)(p|h[2-6]|ul|ol|li|dl|dt|dd|div|span|table|thead|tbody|tr|th|td|blockquote|figure|figcaption|pre|code|em|strong|s|kbd|su[bp]|a|img|br|hr)(?: (?:id|class|href|src|alt|start|tabindex|loading)="[^"<>]*")*>$/;

function expectSafeHtml(text) {
  const html = htmlOf(text, { image: (file) => ({ src: file }), page: (href) => href });
  const open = [];
  for (const [tag] of html.matchAll(/<[^<>]*>?|>/g)) {
    const [, slash, name] = ALLOWED_TAG.exec(tag) ?? expect.unreachable(tag);
    if (name === 'a' && !slash) {
      expect(open).not.toContain('a');
      const url = URL.parse(/href="(.*)"/s.exec(tag)[1].replaceAll('&amp;', '&'), 'https://a.org/');
      expect([undefined, 'https:', 'http:', 'ftp:', 'mailto:']).toContain(url?.protocol);
    }
    if (slash) expect(open.pop()).toBe(name);
    else if (!['img', 'br', 'hr'].includes(name)) open.push(name);
  }
  expect(open).toEqual([]);
}

function expectSafeTerminalText(text) {
  const options = { spell: spellMention, width: 40, colors: colors.createColors(false) };
  const written = markup.renderTerminal(parseComment(text), context, options);
  expect(written).not.toMatch(/[^\P{Cc}\n\t]|[\u202a-\u202e]/u);
}

function expectSafeTsdoc(text) {
  const spell = (mention) => ({ text: spellMention(mention), link: mention.target && 'Demo.Dial' });
  const lines = markup.renderTsdoc(parseComment(text), context, spell).split('\n');
  const source = `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\ndeclare const a: 1;`;
  const file = ts.createSourceFile('a.d.ts', source, ts.ScriptTarget.Latest, true);
  expect(file.parseDiagnostics).toEqual([]);
  expect(file.statements.map((statement) => statement.getText())).toEqual(['declare const a: 1;']);
  expect(ts.getJSDocTags(file.statements[0]).map((tag) => tag.getText())).toEqual([]);
}

function expectSafe(text) {
  expectSafeHtml(text);
  expectSafeTerminalText(text);
  expectSafeTsdoc(text);
  const lines = text.split(/\r\n?|\n/).length;
  for (const { line } of checkComment({ text, line: 1 }, context)) {
    expect(line).toBeLessThanOrEqual(lines);
  }
}

describe('any comment', () => {
  it('gives safe HTML, terminal text without control codes and a .d.ts that parses', () => {
    fc.assert(fc.property(anyComment, expectSafe), propertyRuns(1500));
  });

  it('has the same tree by the short way as by the whole parser', () => {
    const plainComment = textOf(fc.constantFrom(...WORDS), 8);
    fc.assert(
      fc.property(fc.oneof(plainComment, anyComment), (text) => {
        const blocks = parsePlain(text);
        if (blocks) expect(blocks).toEqual(parseMarkdown(text));
      }),
      propertyRuns(5000),
    );
  });

  it.each([
    ['> ', ''],
    ['- ', ''],
    ['**a ', ' a**'],
    ['[', '](http://a.org)'],
    ['<b>', '</b>'],
    ['<note>', '</note>'],
    ['<ul><li>', '</li></ul>'],
  ])('keeps its words under 10,000 levels of %s', (open, close) => {
    const text = `${open.repeat(10_000)}core${close.repeat(10_000)}`;
    expect(htmlOf(text)).toContain('core');
    expectSafeTerminalText(text);
  });
});
