import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadLibrary } from '../../../src/gir/load.js';
import { run } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { scratchFolder } from '../../support/folders.js';
import { errorsOf, programOf, projectWith, toJavaScript } from '../../support/typings.js';

const CHECKS = `
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export const typed = <Wanted>() => <Actual>(value: Actual, ..._: Equal<Actual, Wanted> extends true ? [] : [never]) => value;
export function same(actual: unknown, expected: unknown): void {
  const [a, b] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (a !== b) throw new Error(a + ' is not ' + b);
}`;

function readCases(name, libraries) {
  const text = readFileSync(new URL(`${name}.txt`, import.meta.url), 'utf8');
  return text
    .replace(/^#.*/gm, '')
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [heading, ...body] = block.trim().split('\n');
      const [verdict, gtk, title] = heading.split(' ');
      const imports = libraries.map((library) => {
        const version = { Gtk: gtk, Gdk: gtk, Pango: 1 }[library] ?? 2;
        return `import ${library} from 'gi://${library}?version=${version}.0';`;
      });
      const lines = [`${imports.join(' ')} import { same, typed } from './checks.js';`, ...body];
      return { verdict, gtk, id: `${name}-${gtk}-${title}`, lines, source: lines.join('\n') };
    });
}

const BASIC = ['Gtk', 'Gdk', 'Gio', 'GLib', 'GObject'];
const showcase = readCases('showcase', BASIC);
const everything = [
  ...readCases('cases', [...BASIC, 'Pango']),
  ...readCases('rules', [...BASIC, 'Pango']),
  ...showcase,
];
const withVerdict = (cases, wanted) => cases.filter(({ verdict }) => verdict === wanted);

describe.each([
  { files: 'the installed files', builtin: false, cases: everything },
  { files: 'the built-in set', builtin: true, cases: showcase },
])('the typings of $files', ({ builtin, cases }) => {
  let program;

  beforeAll(async () => {
    const { library } = await loadLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin });
    const files = Object.fromEntries(cases.map(({ id, source }) => [`${id}.ts`, source]));
    const folder = await projectWith(
      library,
      { ...files, 'checks.ts': CHECKS },
      { comments: false },
    );
    program = programOf(folder, Object.keys(files), { noImplicitOverride: true });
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
  let display, result;

  beforeAll(async () => {
    display = await startDisplay();
    const main = `import Gtk from 'gi://Gtk?version=${gtk}.0';
      Gtk.init(${gtk === '3' ? 'null' : ''});
      for (const id of ${JSON.stringify(cases.map(({ id }) => id))}) {
        print(id, await import('./' + id + '.js').then(() => 'ran', (error) => 'threw ' + error));
      }`;
    const folder = scratchFolder({
      ...Object.fromEntries(cases.map(({ id, source }) => [`${id}.js`, toJavaScript(source)])),
      'checks.js': toJavaScript(CHECKS),
      'main.js': main,
    });
    result = await run('gjs', ['-m', join(folder, 'main.js')], { env: display.env });
  });
  afterAll(() => display?.stop());

  it.each(cases)('runs $id', ({ id }) => {
    const line = result.stdout.split('\n').find((each) => each.startsWith(`${id} `));
    expect(line, result.stderr).toBe(`${id} ran`);
  });

  it('logs no JavaScript error', () => {
    expect(result.stderr).not.toMatch(/JS ERROR|Gjs-CRITICAL/);
    expect(result.status).toBe(0);
  });
});
