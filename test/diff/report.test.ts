import MarkdownIt from 'markdown-it';
import colors from 'picocolors';
import { describe, expect, it } from 'vitest';
import { listChanges, selectTypes } from '../../src/diff/index.js';
import { jsonReport } from '../../src/diff/report/json.js';
import { markdownReport } from '../../src/diff/report/markdown.js';
import { outlineOf } from '../../src/diff/report/outline.js';
import { textReport } from '../../src/diff/report/text.js';
import {
  comparisonOf,
  deprecation,
  fn,
  klass,
  method,
  parameter,
  signal,
  takes,
} from './fixtures.js';

const TERMINAL = { colors: colors.createColors(false), width: 60 };

const BIN = klass('Bin', method('add') + method('clear') + signal('filled'));
const COMPARISON = comparisonOf(
  BIN + klass('Door', method('get_modal') + method('set_modal') + method('open'), 'parent="Bin"'),
  klass('Door', method('hide') + method('open', takes(parameter('angle', 'gint')))),
  {
    notes: [
      {
        symbols: ['demo_door_get_modal', 'demo_door_set_modal'],
        successors: ['demo_door_hide'],
        note: 'A door now hides itself, so call `demo_door_hide` only to hurry it.',
        example: { before: 'set_modal (door);', after: 'hide (door);' },
      },
      { symbols: ['DemoBin'], successors: [], note: 'Nothing holds children.' },
    ],
  },
);

describe('the text report', () => {
  it('folds inherited losses and the members of a removed type', () => {
    expect(textReport(outlineOf(COMPARISON), TERMINAL)).toBe(`Demo-1.0 → Demo-1.0

DemoDoor (class)
  ~ DemoDoor [breaking]
      now derives from nothing, not DemoBin

  Removed
  - demo_door_get_modal, demo_door_set_modal
      → demo_door_hide
      A door now hides itself, so call demo_door_hide only
      to hurry it.
      before │ set_modal (door);
       after │ hide (door);

  Changed
  ~ demo_door_open [breaking]
      parameter angle (gint) is new

  Added
  + demo_door_hide

  No longer inherited
  - DemoBin (3 members)

Removed types
  - DemoBin (3 members)
      → no replacement
      Nothing holds children.

9 symbols: 6 removed, 2 changed, 1 added. 8 can break callers.
`);
  });

  it("leaves a deprecation text's markup out", () => {
    const text = 'Give @door to &lt;ulink url="a"&gt;#DemoDoor::shut&lt;/ulink&gt;: |[shut ();]|';
    const report = textReport(
      outlineOf(comparisonOf(fn('close', deprecation(text)), '')),
      TERMINAL,
    );
    expect(report).toContain('Give door to DemoDoor::shut: shut ();');
  });

  it("says a renamed symbol's successor once, and a note on a kind of change once", () => {
    const door = (prefix) =>
      klass(
        'Door',
        ['open', 'shut']
          .map((name) => method(name, '', `c:identifier="${prefix}_${name}"`))
          .join(''),
      );
    const notes = [{ symbols: ['old_*'], kinds: ['renamed'], successors: [], note: 'New prefix.' }];
    const renamed = comparisonOf(door('old'), door('new'), { notes });
    const report = textReport(outlineOf(renamed, selectTypes(renamed, ['Door'])), TERMINAL);
    expect(report.match(/→ new_\w+|New prefix/g)).toEqual([
      '→ new_open',
      'New prefix',
      '→ new_shut',
    ]);
  });

  it('names the folded members of a selected type', () => {
    const report = textReport(outlineOf(COMPARISON, selectTypes(COMPARISON, ['Door'])), TERMINAL);
    expect(report).toContain('demo_bin_add, demo_bin_clear, DemoDoor::filled');
    expect(report).not.toContain('Removed types');
  });
});

describe('text from a file', () => {
  const NASTY =
    '\u009b31m\u202e`<img src=x>` <script>[a](b) **c** https://x.test @me\n# d\n\n- e ```';
  const xml = NASTY.replaceAll('<', '&lt;').replaceAll('\n', '&#10;');
  const example = { language: 'c\n<b>', before: `\u001b[2J\n\`\`\`\n<script>`, after: '````' };
  const nasty = comparisonOf(
    fn(xml, deprecation(xml)) + fn('a') + fn('b') + klass(`T${xml}`, method('m')),
    klass(`T${xml}`) + fn('b', takes(parameter(xml, 'gint'))),
    { notes: [{ symbols: ['demo_a'], successors: [NASTY], note: `- \u001b${NASTY}`, example }] },
  );
  const outline = outlineOf(nasty);

  it.each([
    ['text', textReport(outline, TERMINAL)],
    ['Markdown', markdownReport(outline)],
    ['JSON', jsonReport(nasty, listChanges(nasty))],
  ])('sends no control code through %s', (_, report) => {
    expect(report).toContain('\\u009b');
    expect([...report].filter((each) => '\u001b\u009b\u202e'.includes(each))).toEqual([]);
  });

  it('stays text in Markdown', () => {
    const page = new MarkdownIt({ html: true, linkify: true }).render(markdownReport(outline));
    const tags = new Set(page.match(/(?<=<)\w+/g));
    expect([...tags].sort().join(' ')).toBe('br code h1 h2 h3 li p pre strong ul');
    expect(page.match(/<h1>/g)).toHaveLength(1);
    expect(page.match(/<strong>(?!breaking)/)).toBeNull();
  });

  it('survives JSON unchanged', () => {
    const { changes } = JSON.parse(jsonReport(nasty, listChanges(nasty)));
    expect(changes.find(({ symbol }) => symbol === 'demo_a').successors).toEqual([NASTY]);
  });
});
