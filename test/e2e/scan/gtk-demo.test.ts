/** The scanner on GTK 3's own demo, held to GTK 4's headers and to a running GTK 4. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { run } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';
import { gcc, mustChange, portingFindings } from './gtk.js';

const DEMO = '/usr/bin/gtk3-demo';
const gresource = (...args) => execFileSync('gresource', args, { encoding: 'utf8' });
const paths = gresource('list', DEMO)
  .split('\n')
  .filter((path) => /\.(c|h|ui)$/.test(path));
const folder = scratchFolder(
  Object.fromEntries(paths.map((path) => [path, gresource('extract', DEMO, path)])),
);
const textOf = (file) => readFileSync(join(folder, file), 'utf8');
const placeOf = ({ file, line, column }) => `${file}:${line}:${column}`;

let findings;
beforeAll(async () => (findings = await portingFindings(folder)));

/** What real GTK says of each name that a probe is given. */
async function ask(major, probe, input) {
  const display = await startDisplay();
  const file = join(scratchFolder({ 'input.json': JSON.stringify(input) }), 'input.json');
  const script = packageFile('test', 'e2e', 'scan', probe);
  const { status, stdout, stderr } = await run(
    '/usr/bin/python3',
    ['-B', script, `${major}.0`, file],
    { env: display.env, timeout: 200_000 },
  );
  display.stop();
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('C', () => {
  const headers = {};
  beforeAll(async () => {
    const cwd = scratchFolder({ 'all.c': '#include <gtk/gtk.h>\n' });
    for (const library of ['gtk+-3.0', 'gtk4']) {
      const { stdout } = await gcc(library, ['-E', '-dD', '-P', 'all.c'], { cwd });
      const code = stdout.replace(/"(\\.|[^"\\\n])*"/g, '""');
      const [names, callables] = [/\w+/g, /\w+(?=\s*\()/g].map((each) => new Set(code.match(each)));
      headers[library] = { code, names, callables };
    }
  });
  const isLost = (name) => headers['gtk+-3.0'].names.has(name) && !headers.gtk4.names.has(name);

  it("finds at least 99% of the calls that GTK 4's headers lack", () => {
    const calls = filesUnder(folder)
      .filter((file) => !file.endsWith('.ui'))
      .flatMap((file) =>
        textOf(file)
          .replace(/\/\*[^]*?\*\/|\/\/.*|"(\\.|[^"\\\n])*"|^#if 0[^]*?^#e/gm, (text) =>
            text.replace(/./g, ' '),
          )
          .split('\n')
          .flatMap((text, index) =>
            [...text.matchAll(/(?<![\w>.])\w+(?=\s*\()/g)]
              .filter(([name]) => isLost(name) && headers['gtk+-3.0'].callables.has(name))
              .map((match) => `${file}:${index + 1}:${match.index + 1} ${match[0]}`),
          ),
      );
    const found = new Set(findings.filter(mustChange).map(placeOf));
    const missed = calls.filter((call) => !found.has(call.split(' ')[0]));
    console.log(
      `Found ${calls.length - missed.length} of ${calls.length} calls. Missed: ${missed}`,
    );
    expect(calls.length).toBeGreaterThan(1000);
    expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(calls.length * 0.01);
  });

  it('gives no certain finding that is false', async () => {
    const declarationOf = (library, pattern) =>
      new RegExp(pattern)
        .exec(headers[library].code)?.[0]
        .replace(/\s+/g, '')
        .replace(/\bg(?=int|char|double)/g, '');
    const isChanged = (pattern) =>
      declarationOf('gtk4', pattern) !== declarationOf('gtk+-3.0', pattern);
    const inC = findings.filter((each) => each.language === 'c' && mustChange(each));
    const named = inC.filter(({ symbol }) => symbol.includes(':'));
    const answers = await ask(
      4,
      'members.py',
      named.map(({ symbol, receiver }) => [receiver, symbol]),
    );
    const isTrue = (finding) => {
      const { file, line, column, symbol, kind, receiver } = finding;
      const lines = textOf(file).split('\n');
      const [word] = /^[\w-]+/.exec(lines[line - 1].slice(column - 1));
      if (symbol.includes(':')) return answers[named.indexOf(finding)] !== 'writable';
      if (symbol.includes('.')) {
        const struct =
          new RegExp(`struct _${symbol.split('.')[0]}\\s*\\{[^}]*\\}`).exec(
            headers.gtk4.code,
          )?.[0] ?? '';
        return (
          !new RegExp(`\\b${word}\\b`).test(struct) ||
          isChanged(`\\(\\s*\\*\\s*${word}\\)\\s*\\(GtkWidget[^)]*\\)`)
        );
      }
      // A check button is no longer a toggle button, so the cast fails when it runs.
      if (word.startsWith('gtk_toggle_button_') && /Check|Radio/.test(receiver)) return true;
      return kind.startsWith('signature') ? isChanged(`\\b${word}\\s*\\([^)]*\\)`) : isLost(word);
    };
    console.log(`${inC.length} certain findings in C`);
    expect(
      inC
        .filter((each) => !isTrue(each))
        .map((each) => `${placeOf(each)} ${each.symbol} ${each.message}`),
    ).toEqual([]);
  });
});

it('finds in the UI files just what a running GTK 4 refuses', async () => {
  const files = filesUnder(folder).filter((file) => file.endsWith('.ui'));
  const verdictsOf = (major) =>
    ask(
      major,
      'ui-files.py',
      files.map((file) => join(folder, file)),
    );
  // What GTK 3 doesn't know either is the demo's own.
  const own = new Set((await verdictsOf(3)).refused);
  const verdicts = await verdictsOf(4);
  const refused = verdicts.refused.filter((place) => !own.has(place));
  // GTK says nothing of the members of a class that it lacks.
  const found = findings
    .filter((each) => each.language === 'ui' && mustChange(each))
    .map(({ file, line }) => `${join(folder, file)}:${line}`)
    .filter((place) => !verdicts.ofUnknownClass.includes(place));
  console.log(`GTK 4 refuses ${refused.length} lines of ${files.length} UI files`);
  expect(refused.length).toBeGreaterThan(300);
  expect({
    missed: refused.filter((place) => !found.includes(place)),
    extra: found.filter((place) => !refused.includes(place)),
  }).toEqual({ missed: [], extra: [] });
});

it("finds something in each of our GTK 3 demos, and nothing breaking in GTK 4's", async () => {
  const demos = packageFile('content', 'demos');
  const breaking = (await portingFindings(demos)).filter((each) => each.breaking);
  const inGtk4 = breaking.filter(({ file }) => file.endsWith('gtk4.ts'));
  expect(inGtk4.map((each) => `${placeOf(each)} ${each.symbol}`)).toEqual([]);
  const withFindings = new Set(breaking.filter(mustChange).map(({ file }) => file));
  expect([...withFindings].sort()).toEqual(
    filesUnder(demos).filter((file) => file.endsWith('gtk3.ts')),
  );
});
