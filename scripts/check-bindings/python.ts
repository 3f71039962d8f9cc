/** Asks PyGObject itself about every name that girdoc shows. */
import { execFileSync } from 'node:child_process';
import { python } from '../../src/bindings/python/index.js';
import type { Scope } from '../../src/model/library.js';
import { packageFile } from '../../src/package-files.js';
import { GTK, type Checker } from './checker.js';
import { showAll, type Shown } from './shown.js';

/** See probe.py. */
interface Answer {
  readonly exists: boolean;
  readonly overridden?: boolean;
  readonly arguments?: string;
}

function questionFor(scope: Scope, { entry, item, target, presentation }: Shown): object {
  return {
    kind: item.kind,
    owner: entry.name,
    name: presentation.available && presentation.name,
    mention: python.mention(scope, target),
  };
}

/** `2`, or `2+` where the last takes any number of values, as read from the printed declaration. */
function argumentsIn(declaration: string): string {
  const list = declaration.slice(declaration.indexOf('('), declaration.lastIndexOf(') ->'));
  return `${list.split(':').length - 1}${list.includes('*') ? '+' : ''}`;
}

export const pythonChecker: Checker = {
  binding: 'python',
  namespaces: ['Gtk-3.0', 'Gtk-4.0', 'Gdk-4.0', 'Gio-2.0', 'Pango-1.0', 'Adw-1'],
  held: GTK,
  check(scope) {
    const offered = showAll(python, scope).filter(({ presentation }) => presentation.available);
    const { name, version } = scope.namespace;
    const output = execFileSync(
      '/usr/bin/python3',
      [packageFile('scripts/check-bindings/probe.py'), name, version],
      {
        input: JSON.stringify(offered.map((shown) => questionFor(scope, shown))),
        encoding: 'utf8',
        stdio: 'pipe',
        maxBuffer: Infinity,
        env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', NO_AT_BRIDGE: '1' },
      },
    );
    const { answers, symbols } = JSON.parse(output) as { answers: Answer[]; symbols: string[] };
    const misses = offered.flatMap(({ item, declarations: [text = ''] }, index) => {
      const answer = answers[index];
      if (!answer?.exists) return [`${item.symbol}: ${text} does not exist`];
      const isRight = answer.arguments === undefined || answer.arguments === argumentsIn(text);
      return isRight ? [] : [`${item.symbol}: ${text} takes ${answer.arguments} arguments`];
    });
    const shown = new Set(offered.map(({ item }) => item.symbol));

    const denied = symbols.filter((symbol) => !shown.has(symbol));
    misses.push(...denied.map((symbol) => `${symbol}: exists, but is not shown`));
    const overridden = answers.filter((answer) => answer.overridden).length;
    const what = `names exist, with the right number of arguments (${overridden} are overridden by hand)`;
    return [{ what, total: offered.length + denied.length, misses, threshold: 0.99 }];
  },
};
