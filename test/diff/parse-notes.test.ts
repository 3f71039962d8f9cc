import { describe, expect, it } from 'vitest';
import { parsePortingNotes } from '../../src/diff/index.js';

const HEAD = 'format: 1\nfrom: Demo-1.0\nto: Demo-2.0\n';
const NOTE = '  - symbols: [demo_open]\n    successors: []\n    note: Gone.\n';

function problemIn(text) {
  try {
    parsePortingNotes(text, 'notes.yaml');
  } catch (error) {
    return error.diagnostic;
  }
}

describe('parsePortingNotes', () => {
  it('gives plain data, with the line of each note', () => {
    const text = `${HEAD}notes:
${NOTE}
  # A comment between notes.
  - symbols: [demo_close, "DemoDoor::closed"]
    successors: [demo_shut]
    note: >
      Call \`demo_shut\`.
    example:
      before: |
        demo_close ();
      after: |
        demo_shut ();
behaviour:
  - symbols: [DemoDoor:open]
    note: It starts open.
`;
    expect(parsePortingNotes(text, 'notes.yaml')).toStrictEqual({
      file: 'notes.yaml',
      from: 'Demo-1.0',
      to: 'Demo-2.0',
      notes: [
        { symbols: ['demo_open'], successors: [], note: 'Gone.', line: 5 },
        {
          symbols: ['demo_close', 'DemoDoor::closed'],
          successors: ['demo_shut'],
          note: 'Call `demo_shut`.',
          example: { language: 'c', before: 'demo_close ();', after: 'demo_shut ();' },
          line: 10,
        },
      ],
      behaviour: [{ symbols: ['DemoDoor:open'], note: 'It starts open.', line: 20 }],
    });
  });

  const withExample = (example) =>
    `${HEAD}behaviour:\n  - symbols: [a]\n    note: b\n    example:\n${example}`;
  const written = (language) => `      - { language: ${language}, before: x, after: y }\n`;

  it('reads a list of examples as the first with its translations', () => {
    const { behaviour } = parsePortingNotes(withExample(written('c') + written('ts')), 'n.yaml');
    expect(behaviour[0].example).toStrictEqual({
      ...{ language: 'c', before: 'x', after: 'y' },
      translations: [{ language: 'ts', before: 'x', after: 'y' }],
    });
  });

  it.each([
    [written('py') + written('Python'), /example\[1\] repeats Python/],
    [`${written('c')}      - { language: ts, before: x }`, /example\[1\].after is missing/],
    ['      - { befor: x, after: y }', /example\[0\] has an unknown key, "befor"/],
    ['      before: x', /example.after is missing/],
    ['      []', /example must have at least one/],
    ['      text', /example must be a mapping/],
  ])('names the fault in the example %j', (example, message) => {
    expect(() => parsePortingNotes(withExample(example), 'n.yaml')).toThrow(message);
  });

  it.each([
    ['an empty file', '', 1, /^format is missing/],
    ['a list', '- 1', 1, /^the file must be a mapping/],
    ['a later format', 'format: 2\nrules: []', 1, /^format must be 1/],
    ['a name without a version', HEAD.replace('Demo-1.0', 'Demo'), 1, /^from must be a namespace/],
    ['broken YAML', `${HEAD}notes:\n  - note: \`x\` went`, 5, /not valid YAML/],
    ['two documents', `${HEAD}---\n${HEAD}`, 1, /not valid YAML/],
    ['a tag that would run code', `${HEAD}notes: !!js/function f`, 4, /not valid YAML/],
    [
      'a missing key',
      `${HEAD}notes:\n${NOTE}  - symbols: [a]\n    note: b`,
      8,
      /^notes\[1\]\.successors is missing/,
    ],
    ['a symbol with two notes', `${HEAD}notes:\n${NOTE}${NOTE}`, 8, /demo_open .* on line 5/],
  ])('refuses %s, and says where', (_, text, line, message) => {
    expect(problemIn(text)).toMatchObject({
      file: 'notes.yaml',
      line,
      message: expect.stringMatching(message),
    });
  });

  it('suggests the key that a misspelt one meant', () => {
    expect(problemIn(`${HEAD}notes:\n${NOTE.replace('successors', 'sucessor')}`)).toMatchObject({
      message: 'notes[0] has an unknown key, "sucessor"',
      hint: 'Did you mean successors?',
    });
  });
});
