import { execFileSync } from 'node:child_process';
import { beforeAll, expect, it } from 'vitest';
import { shareOf } from '../../../scripts/check-bindings/checker.js';
import { CHECKERS } from '../../../scripts/check-bindings/checkers.js';
import { python } from '../../../src/bindings/python/index.js';
import { importLibrary } from '../../../src/gir/load.js';
import { createLibrary, scopeOf } from '../../../src/model/library.js';
import { readerOf } from '../../bindings/depot.js';

let library;

beforeAll(async () => {
  ({ library } = await importLibrary([...new Set(CHECKERS.flatMap(({ held }) => held))]));
});

/** Leaves a test out, with the package's name, where the release has no such reference. */
function needReference(context, checker, id) {
  const reason = checker.whyNoReference?.(id);
  context.skip(reason !== undefined, reason);
}

const CASES = CHECKERS.flatMap((checker) =>
  checker.held.map((id) => [checker.binding, id, checker]),
);

it.for(CASES)('%s agrees with the real binding over all of %s', ([, id, checker], context) => {
  needReference(context, checker, id);
  const figures = checker.check(scopeOf(library, id));
  const held = figures.filter(({ threshold }) => threshold);
  expect(held).not.toEqual([]);
  // Nothing is proved by a share of a few symbols.
  expect(held[0].total, held[0].what).toBeGreaterThan(id.startsWith('Gtk') ? 3000 : 500);
  for (const figure of held) {
    const sample = figure.misses.slice(0, 20).join('\n');
    expect(shareOf(figure), `${figure.what}\n${sample}`).toBeGreaterThanOrEqual(figure.threshold);
  }
  const { what, unchecked } = figures.find((figure) => figure.unchecked) ?? {};
  context.skip(unchecked !== undefined, `${unchecked}, to tell whether ${what}`);
});

/** Pango, with one parameter too many on one function. */
function misstatedPango() {
  const pango = scopeOf(library, 'Pango-1.0').namespace;
  const lengthen = (member) =>
    member.symbol === 'pango_layout_set_width'
      ? { ...member, parameters: [...member.parameters, { ...member.parameters[0], name: 'more' }] }
      : member;
  const entries = pango.entries.map((entry) =>
    entry.name === 'Layout' ? { ...entry, members: entry.members.map(lengthen) } : entry,
  );
  return scopeOf(createLibrary([...library.namespaces, { ...pango, entries }], []), 'Pango-1.0');
}

it.for(CHECKERS.filter(({ namespaces }) => namespaces.includes('Pango-1.0')))(
  'the check of $binding notices a wrong signature',
  (checker, context) => {
    needReference(context, checker, 'Pango-1.0');
    const missesIn = (scope) =>
      checker
        .check(scope)
        .flatMap(({ misses }) => misses)
        .filter((miss) => /pango_layout_set_width\b/.test(miss));
    expect(missesIn(scopeOf(library, 'Pango-1.0'))).toEqual([]);
    expect(missesIn(misstatedPango())).toHaveLength(1);
  },
);

it('gives Python handlers the arguments that PyGObject passes, array lengths included', () => {
  const program = `
from gi.repository import Gio
class App(Gio.Application):
    def do_open(*arguments): print(len(arguments))
app = App(flags=Gio.ApplicationFlags.HANDLES_OPEN)
app.connect('open', lambda *arguments: print(len(arguments)), 'user data')
app.register()
app.open([Gio.File.new_for_path('a')], '')`;
  const env = { ...process.env, DBUS_SESSION_BUS_ADDRESS: 'disabled:' };
  const printed = execFileSync('/usr/bin/python3', ['-c', program], { encoding: 'utf8', env });
  const { parameters } = readerOf(python, scopeOf(library, 'Gio-2.0'));
  const self = 1;
  expect(printed.trim().split('\n').map(Number)).toEqual([
    parameters('GApplication::open').length,
    self + parameters('GApplicationClass.open').length,
  ]);
});
