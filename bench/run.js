// `npm run bench [-- [-g DIR] NAME…]`: girdoc beside its peers. Run it on an idle machine.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, setUp } from '../scripts/steps.js';
import { enlarge } from './enlarge.js';
import { measure, report } from './measure.js';
import { installPeers } from './peers.js';
import { LANGUAGES, writeProject } from './projects.js';

const { values, positionals: picked } = parseArgs({
  options: { 'gir-dir': { type: 'string', short: 'g' } },
  allowPositionals: true,
});
/** The folder whose GIR files all contenders read before the installed ones. */
const girDirs = values['gir-dir'] ? [resolve(process.env.INIT_CWD ?? '.', values['gir-dir'])] : [];
const searching = (flag) => girDirs.flatMap((each) => [flag, each]);

setUp();
const tsForGir = installPeers();
const { listNamespaces } = await import('../dist/index.js');
const installed = (id) => listNamespaces({ girDirs }).find((found) => found.id === id).file;
const folder = mkdtempSync(join(tmpdir(), 'girdoc-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** A contender that starts each round without an output folder. */
function contender(name, ...command) {
  return {
    name,
    command,
    before: () => rmSync(join(folder, 'out'), { recursive: true, force: true }),
  };
}

const girdoc = (line) => [
  process.execPath,
  join(ROOT, 'dist', 'girdoc.js'),
  ...line.split(' '),
  ...searching('-g'),
];
const ours = (line, name = `\`girdoc ${line.replace(' -o out', '')}\``) =>
  contender(name, ...girdoc(line));
const peerTypes = (out) => [
  ...tsForGir,
  'generate',
  'Gtk-4.0',
  '--ignoreVersionConflicts',
  ...searching('-g'),
  '-o',
  out,
];
const compare = (title, rounds, ...contenders) =>
  report(title, measure(contenders, { rounds, folder }));

function warmUp(each) {
  measure([each], { rounds: 1, folder });
  return each;
}

function typeCheck(name, typings) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    types: [],
    lib: ['es2023'],
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
  };
  const project = join(folder, `tsconfig.${typings}.json`);
  writeFileSync(
    project,
    JSON.stringify({ compilerOptions, files: ['app.ts', `${typings}/index.d.ts`] }),
  );
  return contender(
    name,
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '-p',
    project,
  );
}

const BENCHMARKS = {
  types() {
    const warm = warmUp(ours('types Gtk-4.0 -o out', 'the same with a warm cache'));
    compare(
      'Typings',
      5,
      contender('`ts-for-gir generate Gtk-4.0`', ...peerTypes('out')),
      ours('types Gtk-4.0 --no-cache -o out'),
      warm,
    );
  },

  site() {
    const peer = contender(
      '`gi-docgen generate Gtk-4.0.gir`',
      'gi-docgen',
      'generate',
      '-q',
      ...searching('--add-include-path'),
      '--output-dir',
      'out',
      installed('Gtk-4.0'),
    );
    compare('Site', 3, peer, ours('site Gtk-4.0 --no-deps --no-cache -o out'));
  },

  tsc() {
    for (const [program, ...args] of [
      peerTypes('theirs'),
      girdoc('types Gtk-4.0 --no-cache -o ours'),
    ]) {
      execFileSync(program, args, { cwd: folder, stdio: 'ignore' });
    }
    copyFileSync(join(ROOT, 'bench', 'app.ts'), join(folder, 'app.ts'));
    compare(
      'Checking a small app with `tsc`',
      5,
      typeCheck("ts-for-gir's typings", 'theirs'),
      typeCheck("girdoc's typings", 'ours'),
    );
  },

  show() {
    const bare = contender('`node -e 0`', process.execPath, '-e', '0');
    const shows = ['Popover.set_offset', 'Popover'].map((symbol) =>
      warmUp(ours(`show Gtk-4.0 ${symbol}`)),
    );
    compare('One symbol, with a warm cache', 21, bare, ...shows);
  },

  scan() {
    const diff = ours('diff Gtk-3.0 Gtk-4.0 --no-cache');
    const scanOf = (language, lines) => {
      const name = `${language}-${lines}`;
      writeProject(join(folder, name), language, lines);
      const line = `scan ${name} --from Gtk-3.0 --to Gtk-4.0 --no-cache`;
      return ours(line, `\`scan\` of ${lines.toLocaleString('en')} lines of ${language}`);
    };
    const small = LANGUAGES.map((language) => scanOf(language, 100_000));
    compare('Scanning', 3, diff, ...small);
    LANGUAGES.forEach((language, index) =>
      compare(`Ten times the lines of ${language}`, 1, small[index], scanOf(language, 1_000_000)),
    );
  },

  scale() {
    mkdirSync(join(folder, 'large'));
    for (const id of ['Gtk-3.0', 'Gtk-4.0']) {
      writeFileSync(
        join(folder, 'large', `${id}.gir`),
        enlarge(readFileSync(installed(id), 'utf8'), 10),
      );
    }
    for (const line of [
      'types Gtk-4.0 -o out',
      'site Gtk-4.0 --no-deps -o out',
      'diff Gtk-3.0 Gtk-4.0',
    ]) {
      const title = `Ten times the input: \`${line.split(' ')[0]}\``;
      compare(
        title,
        3,
        ours(`${line} --no-cache`),
        ours(`${line} --no-cache -g large`, 'the same, ten times the size'),
      );
    }
  },
};

const unknown = picked.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown)
  throw new Error(
    `No benchmark is called ${unknown}. They are: ${Object.keys(BENCHMARKS).join(', ')}.`,
  );

console.log(
  `${availableParallelism()} cores (${cpus()[0].model}), Node ${process.version}, ${girDirs[0] ?? 'the installed files'}`,
);
for (const name of picked.length > 0 ? picked : Object.keys(BENCHMARKS)) BENCHMARKS[name]();
