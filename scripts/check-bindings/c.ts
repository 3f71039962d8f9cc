/** Declares everything again after the real headers: a compiler rejects a second, different type. */
import { execFileSync, spawnSync } from 'node:child_process';
import { c } from '../../src/bindings/c/index.js';
import type { Namespace } from '../../src/model/types.js';
import { GTK, type Checker, type Figure } from './checker.js';
import { showAll, type Shown } from './shown.js';

/** Public headers that a GIR file covers without naming them. */
const MORE_HEADERS = new Map([
  ['Gtk-4.0', ['gtk/gtkunixprint.h']],
  ['Gio-2.0', ['gio/gsettingsbackend.h', 'gio/gnetworking.h']],
]);
const MORE_PACKAGES = new Map([['Gtk-4.0', ['gtk4-unix-print']]]);

/** The messages of the compiler, by the index of the line that caused them. */
function compile(namespace: Namespace, lines: readonly string[]): Map<number, string> {
  const headers = [...namespace.cIncludes, ...(MORE_HEADERS.get(namespace.id) ?? [])];
  const packages = [...namespace.packages, ...(MORE_PACKAGES.get(namespace.id) ?? [])];
  const flags = execFileSync('pkg-config', ['--cflags', ...packages], { encoding: 'utf8' });
  const includes = headers.map((header) => `#include <${header}>`);
  const options = [
    '-DG_SETTINGS_ENABLE_BACKEND',
    '-fsyntax-only',
    '-w',
    '-fno-diagnostics-show-caret',
    '-ftrack-macro-expansion=0',
  ];
  const { stderr, error, status } = spawnSync(
    'gcc',
    [...options, ...flags.trim().split(/\s+/), '-x', 'c', '-'],
    { input: [...includes, '#line 1 "ours"', ...lines].join('\n'), encoding: 'utf8' },
  );
  if (error) throw error;
  const errors = [...stderr.matchAll(/^(.*?):(\d+):\d+: (?:fatal )?error: (.*)$/gm)];
  if (errors.some(([, file]) => file !== 'ours') || (status !== 0 && errors.length === 0)) {
    throw new Error(`The headers of ${namespace.id} do not compile:\n${stderr.slice(0, 2000)}`);
  }
  return new Map(errors.map(([, , line, message = '']) => [Number(line) - 1, message]));
}

function figure(what: string, namespace: Namespace, lines: string[], threshold?: number): Figure {
  const misses = [...compile(namespace, lines)].map(([at, why]) => `${lines[at]}: ${why}`);
  return { what, total: lines.length, misses, threshold };
}

/**
 * A line that redeclares a function. Taking its address first proves that the headers declare it,
 * and the parentheses keep a macro of that name from expanding.
 */
function prototypeLine({ item: { symbol }, declarations: [text = ''] }: Shown, at: number): string {
  return `void *use_${at} = &${symbol}; ${text.replace(`${symbol} (`, `(${symbol}) (`)}`;
}

function typeLine({ item, declarations: [text = ''] }: Shown, at: number): string {
  if (item.kind === 'callback') return `${item.symbol} *use_${at}; ${text}`;
  const [struct] = item.symbol.split('.');
  const real = `__typeof__ (((${struct} *) 0)->${item.name})`;
  return `extern ${real} use_${at}; extern ${text.replace(`(*${item.name})`, `(*use_${at})`)}`;
}

/** The cast is for flags, which GIR files write as unsigned. */
function valueLine({ declarations: [text = ''] }: Shown): string {
  return `_Static_assert ((int) ${text.replace(' = ', ' == (int) ')}, "the value differs");`;
}

export const cChecker: Checker = {
  binding: 'c',
  namespaces: ['Gtk-3.0', 'Gtk-4.0', 'Gdk-4.0', 'Gio-2.0', 'Pango-1.0', 'Adw-1'],
  held: GTK,
  check(scope) {
    const all = showAll(c, scope);
    const ofKinds = (...kinds: string[]): Shown[] =>
      all.filter(({ item }) => kinds.includes(item.kind));
    const prototypes = ofKinds('constructor', 'method', 'function').map(prototypeLine);
    const pointers = ofKinds('callback', 'vfunc').map(typeLine);
    return [
      figure('prototypes compile against the headers', scope.namespace, prototypes, 1),
      figure('callbacks and virtual functions have the same type', scope.namespace, pointers),
      figure('enum members have the same value', scope.namespace, ofKinds('member').map(valueLine)),
    ];
  },
};
