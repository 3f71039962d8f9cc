/** Asks PyGObject itself about every name that girdoc shows. */
import { execFileSync } from 'node:child_process';
import { isFunction } from '../../src/bindings/common/presenter.js';
import { splitList } from '../../src/bindings/common/written.js';
import { python } from '../../src/bindings/python/index.js';
import { compareVersions, type Scope } from '../../src/model/library.js';
import { packageFile } from '../../src/package-files.js';
import { GTK, type Checker, type Figure } from './checker.js';
import { showAll, type Shown } from './shown.js';

/** See probe.py. */
interface Answer {
  readonly exists: boolean;
  readonly arguments?: string;
  /** For an override: the parameters that `inspect.signature` gives, or '' if they are ours. */
  readonly override?: string | null;
  readonly isAwaitable?: boolean;
  readonly hasBases?: boolean | null;
}

interface Reply {
  readonly release: string;
  readonly answers: readonly Answer[];
  readonly symbols: readonly string[];
  readonly overrides: readonly string[];
}

export const OVERRIDES = 'overridden functions have the parameters that inspect.signature gives';

const listIn = (text: string): string =>
  text.slice(text.indexOf('(') + 1, text.lastIndexOf(') ->'));

function questionFor(scope: Scope, shown: Shown): object {
  const {
    entry,
    item,
    target,
    presentation,
    declarations: [text = ''],
  } = shown;
  return {
    kind: item.kind,
    owner: entry.name,
    name: presentation.available && presentation.name,
    mention: python.mention(scope, target),
    parameters: `(${listIn(text)})`,
    bases: splitList(/^class \w+\((.*)\)$/.exec(text)?.[1] ?? ''),
  };
}

/** `2`, or `2+` where the last takes any number of values, as read from the printed declaration. */
function argumentsIn(declaration: string): string {
  const list = listIn(declaration);
  return `${list.split(':').length - 1}${list.includes('*') ? '+' : ''}`;
}

function ask(scope: Scope, offered: readonly Shown[], lacking: readonly Shown[]): Reply {
  const { name, version } = scope.namespace;
  const mentions = new Set(offered.map(({ target }) => python.mention(scope, target)));
  const denied = lacking
    .filter(({ item }) => isFunction(item))
    .map(({ entry, item }) => [name, ...(item === entry ? [] : [entry.name]), item.name].join('.'))
    .filter((path) => !mentions.has(`${path}()`));
  const questions = offered.map((shown) => questionFor(scope, shown));
  const output = execFileSync(
    '/usr/bin/python3',
    [packageFile('scripts/check-bindings/probe.py'), name, version],
    {
      input: JSON.stringify({ questions, denied }),
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
      env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', NO_AT_BRIDGE: '1' },
    },
  );
  return JSON.parse(output) as Reply;
}

function check(scope: Scope): Figure[] {
  const all = showAll(python, scope);
  const offered = all.filter(({ presentation }) => presentation.available);
  const lacking = all.filter(({ presentation }) => !presentation.available);
  const { release, answers, symbols, overrides } = ask(scope, offered, lacking);

  /** `judge` gives a miss, '' for a hit, or nothing for a symbol that it doesn't count. */
  const figure = (
    what: string,
    judge: (answer: Answer, declarations: readonly string[]) => string | null | undefined,
    unshown: readonly string[] = [],
  ): Figure => {
    const verdicts = offered.flatMap(({ item, declarations }, index) => {
      const verdict = judge(answers[index] ?? { exists: false }, declarations);
      return typeof verdict === 'string'
        ? [verdict && `${item.symbol}: ${declarations[0]} ${verdict}`]
        : [];
    });
    const misses = [
      ...verdicts.filter(Boolean),
      ...unshown.map((each) => `${each}: exists, but is not shown`),
    ];
    return { what, total: verdicts.length + unshown.length, misses };
  };

  const shown = new Set(offered.map(({ item }) => item.symbol));
  const names = figure(
    'names exist, with the right number of arguments',
    ({ exists, arguments: count }, [text = '']) => {
      if (!exists) return 'does not exist';
      return count === undefined || count === argumentsIn(text) ? '' : `takes ${count} arguments`;
    },
    symbols.filter((symbol) => !shown.has(symbol)),
  );
  const overridden = figure(OVERRIDES, ({ override }) => override && `≠ ${override}`, overrides);
  const awaitable = figure('functions that either side calls awaitable are', (answer, forms) => {
    const isShown = forms.some((text) => text.startsWith('await '));
    if (answer.isAwaitable === undefined || (!answer.isAwaitable && !isShown)) return undefined;
    return answer.isAwaitable === isShown ? '' : `is ${isShown ? 'not ' : ''}awaitable`;
  });
  const hasPlainEnums = compareVersions(release, '3.52') >= 0;
  const bases = figure('types have the bases shown', ({ hasBases }, [text = '']) => {
    if (typeof hasBases !== 'boolean' || (!hasPlainEnums && text.includes('(enum.')))
      return undefined;
    return hasBases ? '' : 'has other bases';
  });
  return [
    { ...names, threshold: 0.99 },
    { ...overridden, threshold: 0.98 },
    { ...bases, threshold: 0.99 },
    { ...awaitable, threshold: 0.99 },
  ].filter(({ total }, index) => total > 0 || index === 0);
}

export const pythonChecker: Checker = {
  binding: 'python',
  namespaces: [...GTK, 'Gdk-4.0', 'GLib-2.0', 'GObject-2.0', 'Gio-2.0', 'Pango-1.0', 'Adw-1'],
  held: GTK,
  check,
};
