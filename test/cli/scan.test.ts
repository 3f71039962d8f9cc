import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import Ajv from 'ajv';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { KIT_FOLDER, PYTHON } from '../scan/kit.js';
import { girdoc } from '../support/command.js';
import { scratchFolder } from '../support/folders.js';

const cwd = scratchFolder({
  'src/app.py': `${PYTHON}Kit.Menu()\nbox = Kit.Box()\nbox.add(a)\nbox.add(b)\nKit.Window().add(box)\n`,
  'src/main.vala': '',
  'src/data.c': Buffer.from([1, 2, 3, 4, 0]),
  'old/app.py': `${PYTHON}Kit.Box().hide()\n`,
  'doubt/app.py': `${PYTHON}def f(x): x.show_all()\n`,
  'odd/<b>[a](b)\n\x1b[2J#.py': `${PYTHON}Kit.Menu("\x1b[2J\` <script>x</script> [a](http://b) @you")\n`,
  'empty/README': '',
});

const KIT = ['-g', KIT_FOLDER, '--notes', join(KIT_FOLDER, 'notes.yaml')];
const scan = (...args) =>
  girdoc(['scan', '--from', 'Kit-1.0', '--to', 'Kit-2.0', ...KIT, ...args], { cwd });

describe('girdoc scan', () => {
  it('opens with totals, and then gives each symbol its advice once, the most used first', async () => {
    expect(await scan('src')).toEqual({
      status: 0,
      stderr: '',
      stdout: `Kit-1.0 → Kit-2.0

Must change: 4 uses of 2 symbols in 1 file.
Read 1 Python file.
Passed over 1 Vala file, which girdoc can't read.
Passed over 1 file for these reasons:
  src/data.c: it is binary

Must change
───────────

kit_holder_add (Kit.Holder.add()), 3 uses: the method is gone
  On Kit.Box → Kit.Box.append()
  Call Kit.Box.append().
    src/app.py:4:5  box.add(a)
    src/app.py:5:5  box.add(b)
  On Kit.Window → Kit.Window.set_child()
  It has one child.
    src/app.py:6:14  Kit.Window().add(box)

KitMenu (Kit.Menu), 1 use: the class is gone
    src/app.py:2:5  Kit.Menu()
`,
    });
  });

  it.each(['text', 'markdown'])(
    'gives a note that several receivers share once, in %s',
    async (format) => {
      const files = {
        'app.py': `${PYTHON}Gtk.Box().add(a)\nGtk.Window().add(b)\n`.replaceAll('Kit', 'Gtk'),
      };
      const versions = ['--builtin', '--from', 'Gtk-3.0', '--to', 'Gtk-4.0'];
      const { stdout } = await girdoc(['scan', ...versions, '--format', format], {
        cwd: scratchFolder(files),
      });
      expect(stdout.match(/own method|Box\.append|Window\.set_child/g)).toEqual([
        'own method',
        'Box.append',
        'Window.set_child',
      ]);
    },
  );

  it('gives Markdown a check box for each use, and keeps doubts apart', async () => {
    const { stdout } = await scan('src', 'doubt', '--format', 'markdown');
    expect(stdout.match(/^(##? .*|- \[ \] `[^`]*`)/gm)).toEqual([
      ...['# Kit-1.0 → Kit-2.0', '## Must change'],
      ...['4:5', '5:5', '6:14', '2:5'].map((place) => `- [ ] \`src/app.py:${place}\``),
      ...['## Not certain', '- [ ] `doubt/app.py:2:13`'],
    ]);
  });

  it('prints JSON', async () => {
    const report = JSON.parse((await scan('src', '--format', 'json')).stdout);
    expect(report).toMatchObject({ schema: 1, from: 'Kit-1.0', to: 'Kit-2.0', filesRead: 1 });
    expect(report.findings[1]).toEqual({
      ...{ file: 'src/app.py', line: 4, column: 5, symbol: 'kit_holder_add', kind: 'removed' },
      ...{
        breaking: true,
        certain: true,
        successors: ['Kit.Box.append()'],
        note: 'Call Kit.Box.append().',
      },
      ...{
        successorSymbols: ['kit_box_append'],
        deprecatedSuccessors: [],
        message: 'the method is gone',
      },
      ...{ language: 'python', name: 'Kit.Holder.add()', receiver: 'Kit.Box', code: 'box.add(a)' },
    });
  });

  it('prints SARIF that is valid by its schema', async () => {
    const file = createRequire(import.meta.url).resolve(
      '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
    );
    const validate = new Ajv({ schemaId: 'auto', validateSchema: false, meta: false }).compile(
      JSON.parse(readFileSync(file, 'utf8')),
    );
    const log = JSON.parse((await scan('.', '--format', 'sarif')).stdout);
    expect(validate(log) || validate.errors).toBe(true);
    expect(validate({ ...log, runs: [{ ...log.runs[0], results: [{ level: 'bad' }] }] })).toBe(
      false,
    );
    const results = log.runs[0].results.map(
      ({ ruleId, level, locations: [{ physicalLocation: at }] }) =>
        [ruleId, level, decodeURIComponent(at.artifactLocation.uri), at.region.startLine].join(' '),
    );
    expect(results).toEqual(
      expect.arrayContaining([
        'kit_part_show_all note doubt/app.py 2',
        'kit_part_hide warning old/app.py 2',
        'KitMenu error src/app.py 2',
      ]),
    );
  });

  it.each([
    ['src', 'breaking', 1],
    ['src', 'deprecated', 1],
    ['old', 'breaking', 0],
    ['old', 'deprecated', 1],
    ['doubt', 'deprecated', 0],
  ])('on %s with --fail-on %s exits %i', async (folder, level, status) => {
    expect((await scan(folder, '--fail-on', level)).status).toBe(status);
  });

  it("keeps a file's name and code as text in every report", async () => {
    for (const format of ['text', 'markdown', 'json', 'sarif']) {
      const { stdout } = await scan('odd', '--format', format);
      expect(stdout).toContain('KitMenu');
      expect(stdout).not.toContain('\x1b');
      if (format === 'text')
        expect(stdout).toContain('    odd/<b>[a](b)\\n\\u001b[2J#.py:2:5  Kit.Menu(');
      if (format === 'markdown')
        expect(new MarkdownIt({ html: true, linkify: true }).render(stdout)).not.toMatch(
          /<(b|a|script)\b/,
        );
    }
  });

  it('names a path that is missing, and warns of a folder without code', async () => {
    expect(await scan('nowhere')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('nowhere: the path was not found'),
    });
    expect(await scan('empty')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: no C, Python/),
    });
  });

  it('finds the same in a project that is large enough to be parsed on several threads', async () => {
    const padding = 'total = total + 1\n'.repeat(500);
    const code = `${PYTHON}Kit.Menu()\nKit.Menu()  # girdoc-ignore\n${padding}`;
    const names = Array.from({ length: 80 }, (_, index) => `page${100 + index}.py`);
    const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, code])));
    const { findings } = JSON.parse((await scan(folder, '--format', 'json')).stdout);
    const line = PYTHON.split('\n').length;
    expect(findings.map((each) => [basename(each.file), each.line, each.symbol])).toEqual(
      names.map((name) => [name, line, 'KitMenu']),
    );
  });

  it('is the only command that loads the parsers, and only for scripts', async () => {
    const hooks = `export async function resolve(name, context, next) {
      if (name === 'web-tree-sitter') throw new Error('a parser was loaded');
      return next(name, context);
    }`;
    const register = `import { register } from 'node:module'; register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});`;
    const env = {
      NODE_OPTIONS: `--import ${join(scratchFolder({ 'spy.mjs': register }), 'spy.mjs')}`,
    };
    const errorsOf = async (...args) =>
      (await girdoc([...args, '-q', '-g', KIT_FOLDER], { cwd, env })).stderr;
    expect(await errorsOf('scan', 'src', '--to', 'Kit-2.0')).toContain('a parser was loaded');
    for (const line of [
      'scan src/data.c --to Kit-2.0',
      'diff Kit-1.0 Kit-2.0',
      'show Kit-2.0 Box',
      'list',
      'types Kit-2.0',
    ])
      expect(await errorsOf(...line.split(' '))).toBe('');
  });
});
