import { describe, expect, it } from 'vitest';
import { fn, klass, method, notesText } from '../diff/fixtures.js';
import { girdoc } from '../support/command.js';
import { scratchFolder } from '../support/folders.js';
import { girText } from '../support/gir.js';

const KEPT = klass('Door', method('open'));
const cwd = scratchFolder({
  'old/Demo-1.0.gir': girText(KEPT + fn('close')),
  'new/Demo-1.0.gir': girText(KEPT + fn('shut')),
  'more/Demo-1.0.gir': girText(KEPT + fn('close') + fn('shut')),
  'notes.yaml': notesText({
    notes: [{ symbols: ['demo_close'], successors: ['demo_shut'], note: 'Renamed.' }],
  }),
  'stale.yaml': notesText({ notes: [{ symbols: ['demo_typo'], successors: [], note: 'Gone.' }] }),
  'broken.yaml': 'format: 1\nfrom: Demo-1.0\nto: Demo-1.0\nnotes: 3\n',
});

const diff = (folder, ...args) =>
  girdoc(['diff', 'old/Demo-1.0.gir', `${folder}/Demo-1.0.gir`, ...args], { cwd });

describe('girdoc diff', () => {
  it("compares two releases with one id, with the user's notes", async () => {
    const { status, stdout, stderr } = await diff(
      'new',
      '--format',
      'json',
      '--notes',
      'notes.yaml',
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout)).toMatchObject({
      schema: 1,
      old: 'Demo-1.0',
      new: 'Demo-1.0',
      changes: [
        {
          kind: 'removed',
          symbol: 'demo_close',
          breaking: true,
          successors: ['demo_shut'],
          note: 'Renamed.',
        },
        { kind: 'added', symbol: 'demo_shut', breaking: false, successors: [], note: null },
      ],
    });
  });

  it.each([
    ['a removal', 'new', [], 1],
    ['an addition', 'more', [], 0],
    ['the same file', 'old', [], 0],
    ['a removal outside the selected type', 'new', ['--type', 'Demo.Door'], 0],
  ])('as a gate, judges %s', async (_, folder, args, status) => {
    const result = await diff(folder, '--fail-on', 'breaking', '--format', 'markdown', ...args);
    expect(result).toMatchObject({
      status,
      stdout: expect.stringMatching(/^# Demo-1.0 → Demo-1.0/),
    });
  });

  it('warns of a note on a symbol that never existed', async () => {
    const { status, stderr } = await diff('new', '--notes', 'stale.yaml', '--strict');
    expect(stderr).toContain('stale.yaml:1: the old version has no demo_typo');
    expect(status).toBe(1);
  });

  it.each([
    [['--type', 'Dor'], /neither version has a type called Dor\n {2}Did you mean Door\?/],
    [['--notes', 'broken.yaml'], /broken\.yaml:1: notes must be a list/],
    [['--notes', 'absent.yaml'], /absent\.yaml/],
  ])('exits 2 for %j', async (args, message) => {
    expect(await diff('new', ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it('compares the built-in set, and says that it is a subset', async () => {
    const { stdout } = await girdoc([
      'diff',
      'Gtk-3.0',
      'Gtk-4.0',
      '--builtin',
      '--type',
      'Popover',
    ]);
    expect(stdout).toMatch(/GtkPopover:modal\b[^-]*→[^-]*GtkPopover:autohide/);
    expect(stdout).toContain('subset');
  });
});
