import colors from 'picocolors';
import { describe, expect, it } from 'vitest';
import { parseComment, renderTerminal, renderText, renderTsdoc } from '../../src/markup/index.js';
import { spellMention, summaryOf } from '../../src/markup/index.js';
import { context } from './fixtures.js';

describe('TSDoc', () => {
  const spell = (mention) => ({
    text: spellMention(mention),
    link: mention.target && `Demo.${mention.target.entry.name}`,
  });
  it.each([
    ['#DemoDial or %NULL', '{@link Demo.Dial DemoDial} or `NULL`'],
    ['|[<!-- language="C" -->\n/* a */\n@b\n]|', '```c\n/* a *\\/\n\\@b\n```'],
    ['a &commat;deprecated <child>', 'a \\@deprecated \\<child>'],
    ['::: note\n    - a\n      b', '> **Note**\n>\n> - a\n>   b'],
    ['[a](http://a.org/(b)) [c](page.html) ![d](d.png)', '[a](http://a.org/%28b%29) c'],
    ['a %NULL-terminated list\n\\- no item', 'a `NULL`-terminated list\n\\- no item'],
    ['<kbd>Esc</kbd>', '`Esc`'],
  ])('writes %j', (text, tsdoc) => {
    expect(renderTsdoc(parseComment(text), context, spell)).toBe(tsdoc);
  });
});

describe('terminal text', () => {
  const write = (text, isColoured = false) =>
    renderTerminal(parseComment(text), context, {
      spell: spellMention,
      width: 24,
      colors: colors.createColors(isColoured),
    });

  it('wraps prose and list items, but not code', () => {
    expect(write('- one two three four five six\n\n```\none two three four five six\n```')).toBe(
      '• one two three four\n  five six\n\n    one two three four five six',
    );
  });

  it('counts no colour code towards the width', () => {
    expect(write('#DemoDial and #DemoDial', true)).toBe(
      '\x1b[36mDemoDial\x1b[39m and \x1b[36mDemoDial\x1b[39m',
    );
  });

  it('lines up columns', () => {
    expect(write('| a | b |\n|---|---|\n| long | c |')).toBe('a     b\nlong  c');
  });
});

describe('summaries', () => {
  it.each([
    ['Turns a #DemoDial. More.', 'Turns a DemoDial.'],
    ['Keys, e.g. Up, since 1.2 work.\nMore.', 'Keys, e.g. Up, since 1.2 work.'],
    ['![a](a.png)\n\n# Title\n\nno full stop\n\nMore.', 'no full stop'],
    ['|[\nx\n]|', ''],
  ])('of %j', (text, summary) => {
    expect(renderText(summaryOf(parseComment(text)), context, spellMention)).toBe(summary);
  });
});
