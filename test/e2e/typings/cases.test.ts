import { beforeAll, describe, expect, it } from 'vitest';
import { importLibrary } from '../../../src/gir/load.js';
import { errorsOf } from '../../support/typings.js';
import { BASIC, compile, readCases, runOnGjs, withVerdict } from './programs.js';

const showcase = readCases('showcase', BASIC);
const everything = [...['cases', 'rules', 'apps'].flatMap((name) => readCases(name)), ...showcase];

describe.each([
  { files: 'the installed files', builtin: false, cases: everything },
  { files: 'the built-in set', builtin: true, cases: showcase },
])('the typings of $files', ({ builtin, cases }) => {
  let program;

  beforeAll(async () => {
    const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin });
    program = await compile(library, cases);
  });

  it.each(withVerdict(cases, 'accept'))('accept $id', ({ id }) => {
    expect(errorsOf(program, `${id}.ts`)).toEqual([]);
  });

  it.each(withVerdict(cases, 'reject'))('reject $id', ({ id, lines }) => {
    const errors = errorsOf(program, `${id}.ts`);
    expect([...new Set(errors.map(({ line }) => line))]).toEqual([lines.length]);
  });
});

describe.each(['3', '4'])('GJS with GTK %s', (gtk) => {
  const cases = withVerdict(everything, 'accept').filter((each) => each.gtk === gtk);
  let result;

  beforeAll(async () => {
    result = await runOnGjs(gtk, cases);
  });

  it.each(cases)('runs $id', ({ id }) => {
    expect(result.outcomeOf(id), result.stderr).toBe('ran');
  });

  it('logs no JavaScript error', () => {
    expect(result.stderr).not.toMatch(/JS ERROR|Gjs-CRITICAL/);
  });
});
