import { describe, expect, it } from 'vitest';
import { deprecation, fn, klass, method, parameter, takes } from '../diff/fixtures.js';
import { girdoc } from '../support/command.js';
import { scratchFolder } from '../support/folders.js';
import { girText, versionConstants } from '../support/gir.js';

const opening = (cType, attributes) =>
  fn('open', takes(parameter('name', `<type name="utf8" c:type="${cType}"/>`, attributes)));
const accepting = (...accept) => JSON.stringify({ format: 1, accept });
const DOOR = { symbol: 'DemoDoor', kind: 'removed', reason: 'Nobody used it.' };
const OPEN = opening('const char*', 'nullable="1"');
const OLD = OPEN + klass('Door', method('lock'));
const MOUNT = '<function name="mount" c:identifier="demo_unix_mount"/>';

const cwd = scratchFolder({
  'old/Demo-1.0.gir': girText(OLD),
  'c/Demo-1.0.gir': girText(OLD.replace('const char*', 'char*')),
  'bindings/Demo-1.0.gir': girText(OLD.replace('nullable="1"', '')),
  'doorless/Demo-1.0.gir': girText(OPEN),
  'whole/Demo-1.0.gir': girText(fn('unix_mount')),
  'split/Demo-1.0.gir': girText(''),
  'split/DemoUnix-1.0.gir': girText(MOUNT, { name: 'DemoUnix', includes: ['Demo-1.0'] }),
  'dated/Demo-1.0.gir': girText(
    versionConstants('1.6.0') +
      fn('open', deprecation('Use demo_unlock().'), 'deprecated="1" deprecated-version="1.4"') +
      fn('knock', '', 'version="1.2"') +
      fn('unlock', '', 'version="1.4"') +
      fn('slam', '', 'version="1.6"'),
  ),
  'door.yaml': accepting(DOOR),
  'other-kind.yaml': accepting({ ...DOOR, kind: 'renamed' }),
  'no-reason.yaml': accepting({ ...DOOR, reason: undefined }),
  'later.yaml': 'format: 2\naccept: []\n',
});

const diff = (old, current, ...args) =>
  girdoc(['diff', `${old}/Demo-1.0.gir`, `${current}/Demo-1.0.gir`, ...args], { cwd });

describe('--fail-on', () => {
  it.each([
    ['c', { c: 1, bindings: 0, breaking: 1 }],
    ['bindings', { c: 0, bindings: 1, breaking: 1 }],
  ])('fails for a break of %s only where that is guarded', async (folder, statuses) => {
    for (const [level, status] of Object.entries(statuses)) {
      expect(await diff('old', folder, '--fail-on', level), level).toMatchObject({ status });
    }
  });

  it('lets C pass when a function moves to a companion namespace', async () => {
    const { status, stdout } = await diff('whole', 'split', '--fail-on', 'c', '--format', 'json');
    expect(JSON.parse(stdout).changes).toMatchObject([{ kind: 'moved', breaks: ['bindings'] }]);
    expect(status).toBe(0);
  });
});

describe('--accept', () => {
  const gate = (file, ...args) =>
    diff('old', 'doorless', '--fail-on', 'breaking', '--accept', file, ...args);

  it('lets a removed type pass with its members, and reports the reason', async () => {
    const { status, stdout, stderr } = await gate('door.yaml', '--format', 'json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout).changes).toMatchObject([
      { symbol: 'DemoDoor', breaking: true, accepted: DOOR.reason },
      { symbol: 'demo_door_lock', breaking: true, accepted: DOOR.reason },
    ]);
    expect((await gate('door.yaml')).stdout).toContain(DOOR.reason);
  });

  it('warns of an entry that matches no break, which still fails', async () => {
    const { status, stderr } = await gate('other-kind.yaml');
    expect(stderr).toContain('DemoDoor is accepted as renamed, but has no such break');
    expect(status).toBe(1);
  });

  it.each([
    ['no-reason.yaml', /no-reason\.yaml:1: .*reason/],
    ['later.yaml', /later\.yaml:1: .*format/],
    ['absent.yaml', /absent\.yaml/],
  ])('exits 2 for %s', async (file, message) => {
    expect(await gate(file)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

describe('releases from one file', () => {
  const between = (old, current, ...args) =>
    girdoc(['diff', `dated/Demo-1.0.gir@${old}`, `dated/Demo-1.0.gir@${current}`, ...args], {
      cwd,
    });

  it('reports what the later release added and deprecated, with dates', async () => {
    const { stdout } = await between('1.2', '1.4', '--format', 'json');
    expect(JSON.parse(stdout).changes).toMatchObject([
      { kind: 'deprecated', deprecatedSince: '1.4', successors: ['demo_unlock'] },
      { kind: 'added', symbol: 'demo_unlock', since: '1.4' },
    ]);
  });

  it('names the releases in its heading', async () => {
    expect((await between('1.2', '1.4')).stdout).toMatch(/^Demo 1\.2 → Demo 1\.4\n/);
  });

  it.each([
    ['1.8', 'describes Demo 1.6.0, so it knows nothing of 1.8'],
    ['next', '"next" in dated/Demo-1.0.gir@next is not a release'],
  ])('refuses @%s', async (release, message) => {
    const refusal = { status: 2, stderr: expect.stringContaining(message) };
    expect(await between('1.2', release)).toMatchObject(refusal);
  });
});
