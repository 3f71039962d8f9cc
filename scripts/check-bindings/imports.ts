/** Tries each namespace's import lines, as the site shows them, with the language's own tools. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBinding } from '../../src/bindings/index.js';
import { textOf } from '../../src/bindings/tokens.js';
import { isCompound } from '../../src/model/entries.js';
import type { Scope } from '../../src/model/library.js';
import type { Figure } from './checker.js';

interface Trial {
  readonly file: string;
  /** What follows the lines, to make a program of them. */
  readonly rest?: (scope: Scope) => string;
  /** A shell command. `flags` are those of the lines' comment, such as `--pkg gtk4`. */
  readonly command: (flags: string) => string;
}

const TRIALS: Record<string, Trial> = {
  typescript: { file: 'main.js', command: () => 'gjs -m main.js' },
  python: { file: 'main.py', command: () => '/usr/bin/python3 main.py' },
  c: {
    file: 'main.c',
    // The lines must declare the namespace's largest type, and not only compile.
    rest: ({ namespace }) => {
      const [type] = namespace.entries
        .filter(isCompound)
        .sort((a, b) => b.members.length - a.members.length);
      return `${type ? `${type.symbol} *used;` : ''}\nint main (void) { return 0; }`;
    },
    command: (flags) => `flags=$(${flags ? `pkg-config ${flags}` : ''}) && gcc main.c $flags`,
  },
  vala: {
    file: 'main.vala',
    rest: () => 'void main () {}',
    command: (flags) => `valac -C ${flags} main.vala`,
  },
};

export const IMPORTERS = Object.keys(TRIALS);

function faultOf(trial: Trial, scope: Scope, lines: readonly string[]): string | undefined {
  const cwd = mkdtempSync(join(tmpdir(), 'girdoc-import-'));
  try {
    const text = lines.join('\n');
    writeFileSync(join(cwd, trial.file), `${text}\n${trial.rest?.(scope) ?? ''}\n`);
    const flags = /^\/\/ (?:pkg-config|valac) ([\w .+-]*)$/m.exec(text)?.[1] ?? '';
    const run = spawnSync('sh', ['-c', trial.command(flags)], { cwd, encoding: 'utf8' });
    if (run.status === 0) return undefined;
    const said = `${run.stderr}${run.stdout}`.trim().split('\n');
    return said.findLast((line) => /error|not found/i.test(line)) ?? said.at(-1);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** A namespace for which the site shows only a remark has nothing to try, and is not counted. */
export function checkImports(binding: string, scopes: readonly Scope[]): Figure {
  const trial = TRIALS[binding];
  const outcomes = scopes.flatMap((scope) => {
    const lines = findBinding(binding).imports(scope).map(textOf);
    if (!trial || lines.every((line) => /^(?:\/\/|# )/.test(line))) return [];
    const fault = faultOf(trial, scope, lines);
    return [fault && `${scope.namespace.id}: ${fault}`];
  });
  const misses = outcomes.flatMap((each) => each ?? []);
  return { what: 'import lines work', total: outcomes.length, misses };
}
