/** The small programs of the .txt files: reading them, compiling them and running them on GJS. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { scratchFolder } from '../../support/folders.js';
import { programOf, projectWith, toJavaScript } from '../../support/typings.js';

const CHECKS = `
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export const typed = <Wanted>() => <Actual>(value: Actual, ..._: Equal<Actual, Wanted> extends true ? [] : [never]) => value;
export function same(actual: unknown, expected: unknown): void {
  const [a, b] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (a !== b) throw new Error(a + ' is not ' + b);
}`;

export const BASIC = ['Gtk', 'Gdk', 'Gio', 'GLib', 'GObject'];

/** A heading is `=== verdict gtk title`, then any marks in the form `key=value`. */
export function readCases(name, libraries = [...BASIC, 'Pango']) {
  const text = readFileSync(new URL(`${name}.txt`, import.meta.url), 'utf8');
  return text
    .replace(/^#.*/gm, '')
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [heading, ...body] = block.trim().split('\n');
      const [verdict, gtk, title, ...marks] = heading.split(' ');
      const imports = libraries.map((library) => {
        const version = { Gtk: gtk, Gdk: gtk, Pango: 1 }[library] ?? 2;
        return `import ${library} from 'gi://${library}?version=${version}.0';`;
      });
      const lines = [`${imports.join(' ')} import { same, typed } from './checks.js';`, ...body];
      return {
        ...Object.fromEntries(marks.map((mark) => mark.split('='))),
        verdict,
        gtk,
        id: `${name}-${gtk}-${title}`,
        lines,
        source: lines.join('\n'),
      };
    });
}

export const withVerdict = (cases, wanted) => cases.filter(({ verdict }) => verdict === wanted);

export const filesOf = (cases) => ({
  ...Object.fromEntries(cases.map(({ id, source }) => [`${id}.ts`, source])),
  'checks.ts': CHECKS,
});

/** One program of all the cases, in which `ID.ts` is each one's file. */
export async function compile(library, cases, typings = {}, compiler = {}) {
  const files = filesOf(cases);
  const folder = await projectWith(library, files, { comments: false, ...typings });
  return programOf(folder, Object.keys(files), { noImplicitOverride: true, ...compiler });
}

/** Runs cases in one `gjs`, and gives `ran` or `threw …` for each by its id. Throws if `gjs` dies. */
export async function runOnGjs(gtk, cases) {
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
  const display = await startDisplay();
  const options = { env: display.env, timeout: 240_000 };
  const { status, stdout, stderr } = await run(
    'gjs',
    ['-m', join(folder, 'main.js')],
    options,
  ).finally(display.stop);
  if (status !== 0)
    throw new Error(`gjs ended with ${status}:\n${stdout.slice(-500)}\n${stderr.slice(-3000)}`);
  const lines = stdout.split('\n');
  const outcomeOf = (id) => lines.find((line) => line.startsWith(`${id} `))?.slice(id.length + 1);
  return { outcomeOf, stderr };
}
