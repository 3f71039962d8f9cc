/**
 * Small programs that work on GTK 3. The first line that must change is the one on which real
 * GTK 4 stops them, and one that runs there has none.
 */
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { scratchFolder } from '../../support/folders.js';
import { gcc, mustChange, portingFindings } from './gtk.js';

const beside = (name) => new URL(name, import.meta.url).pathname;

/** A file holds shared lines, and then programs that each open with `=== title`. */
function programsIn(name, extension) {
  const [shared, ...parts] = readFileSync(beside(name), 'utf8').split(/^=== (.*)\n/m);
  return Array.from({ length: parts.length / 2 }, (_, index) => ({
    title: parts[index * 2],
    file: `case${index}.${extension}`,
    text: shared + parts[index * 2 + 1],
  }));
}

const PROGRAMS = {
  python: programsIn('python.txt', 'py'),
  javascript: programsIn('javascript.txt', 'js'),
  c: programsIn('c.txt', 'c'),
};

const object = (className, id) => `<child><object class="${className}" id="${id}"/></child>`;
const folder = scratchFolder({
  ...Object.fromEntries(
    Object.values(PROGRAMS).flatMap((all) => all.map(({ file, text }) => [file, text])),
  ),
  'helpers.py':
    'from gi.repository import Gtk\nclass Row(Gtk.Box): pass\ndef fill(parent, child):\n    return parent\n',
  'helpers.js':
    "import Gtk from 'gi://Gtk';\nexport const make = () => new Gtk.Box();\nexport default new Gtk.Window();\n",
  'plain.ui': `<interface><object class="GtkBox" id="outer">${object('GtkGrid', 'the_grid')}</object></interface>`,
  'template.ui': `<interface><template class="Page" parent="GtkBox">${object('GtkHeaderBar', 'bar')}</template></interface>`,
});

let display, findings;
beforeAll(
  async () => ([display, findings] = await Promise.all([startDisplay(), portingFindings(folder)])),
);
afterAll(() => display.stop());

/** Runs a language's programs in one process. Gives the line on which each stopped, if it did. */
async function stops(command, major, programs) {
  const options = { cwd: folder, env: display.env, timeout: 200_000 };
  const args = [...command.slice(1), `${major}.0`, ...programs.map(({ file }) => file)];
  const { status, stdout, stderr } = await run(command[0], args, options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

async function compilerStops(major, programs) {
  const args = [
    '-fsyntax-only',
    '-Werror',
    '-Wno-deprecated-declarations',
    ...programs.map(({ file }) => file),
  ];
  const { stderr } = await gcc(major === 3 ? 'gtk+-3.0' : 'gtk4', args, { cwd: folder });
  const errors = [
    ...stderr.matchAll(/^(case\d+\.c):(\d+):\d+: (?:error: |note: in expansion)(.*)/gm),
  ];
  return Object.fromEntries(
    errors.reverse().map(([, file, line, message]) => [file, { line: Number(line), message }]),
  );
}

describe.each([
  ['python', (...args) => stops(['/usr/bin/python3', '-B', beside('run-programs.py')], ...args)],
  ['javascript', (...args) => stops(['gjs', '-m', beside('run-programs.js')], ...args)],
  ['c', compilerStops],
])('%s', (language, stopsOn) => {
  const programs = PROGRAMS[language];
  let onGtk4;
  beforeAll(async () => {
    expect(await stopsOn(3, programs)).toEqual({});
    onGtk4 = await stopsOn(4, programs);
    expect(Object.keys(onGtk4).length).toBeGreaterThan(programs.length / 2);
  });

  it.each(programs)('$title', ({ file }) => {
    const first = findings.find((each) => each.file === file && mustChange(each));
    expect(first?.line, onGtk4[file]?.message ?? first?.symbol).toBe(onGtk4[file]?.line);
  });
});
