import { describe, expect, it } from 'vitest';
import { fromNote } from '../../../src/diff/advice/find.js';
import {
  builtinPortingNotes,
  checkNotes,
  compareScopes,
  listChanges,
} from '../../../src/diff/index.js';
import { subjectsOf } from '../../../src/diff/notes/parse.js';
import { listNamespaces } from '../../../src/gir/find/inputs.js';
import { importLibrary } from '../../../src/gir/load.js';
import { findCName } from '../../../src/markup/index.js';
import { isA } from '../../../src/model/ancestry.js';
import { itemOf } from '../../../src/model/entries.js';
import { findEntry, scopeOf } from '../../../src/model/library.js';
import { findSymbol } from '../../../src/model/symbols.js';
import { needGir } from '../../support/release.js';
import { useRealGtk } from './gjs.js';

const runOnGtk = useRealGtk();

const PAIRS = [
  ['Gtk-3.0', 'Gtk-4.0'],
  ['Gdk-3.0', 'Gdk-4.0'],
  ['Handy-1', 'Adw-1'],
];

const installed = listNamespaces().map(({ id }) => id);
const { library } = await importLibrary(PAIRS.flat().filter((id) => installed.includes(id)));
const [gtk3, gtk4] = PAIRS[0].map((id) => scopeOf(library, id));
const files = builtinPortingNotes();

const WIDGET = { namespace: 'Gtk', name: 'Widget' };
const C_NAME = /(?<=`)(?:(?:g[td]k|g|adw|G[TD]K|ADW)_\w+|(?:G(?:tk|dk|[A-Z])|Adw)[\w:-]+)(?=`)/g;
const briefly = (changes) => [...new Set(changes.map(({ kind, symbol }) => `${kind} ${symbol}`))];

it('give no symbol two notes', () => {
  const subjects = files.flatMap(({ to, notes }) =>
    notes.flatMap(subjectsOf).map((subject) => `${to} ${subject}`),
  );
  expect(subjects.filter((each, index) => subjects.indexOf(each) !== index)).toEqual([]);
});

describe.each(PAIRS)('the notes from %s to %s', (from, to) => {
  const own = files.filter((file) => file.from === from);
  let prepared;

  /** `advice` is what each note recommends for the installed release. */
  function prepare(context) {
    needGir(context, from);
    if (prepared) return prepared;
    const [old, current] = [scopeOf(library, from), scopeOf(library, to)];
    const comparison = compareScopes(old, current, files);
    const advice = own.flatMap(({ notes }) => notes).map((note) => fromNote(comparison, note));
    return (prepared = { old, current, advice, changes: listChanges(comparison) });
  }

  it('name only old symbols that exist', (context) => {
    const { old, current } = prepare(context);
    const warnings = own.flatMap((file) => checkNotes(file, old, current));
    expect(warnings.map(({ message }) => message)).toEqual([]);
  });

  it('advise on every break of public API', (context) => {
    const breaks = prepare(context).changes.filter(
      ({ breaking, symbol }) => breaking && !symbol.startsWith('_'),
    );
    // A deprecation text counts only if it leads to something that replaces what is gone.
    const isAdvised = ({ noteSource, successors, kind }) =>
      noteSource === 'notes' ||
      (successors.length > 0 && ['removed', 'moved', 'no-longer-inherited'].includes(kind));
    expect(breaks.length).toBeGreaterThan(1000);
    expect(briefly(breaks.filter((change) => !isAdvised(change)))).toEqual([]);
  });

  it('lead only to successors that exist, and mark those that are deprecated', (context) => {
    const { changes, current } = prepare(context);
    const faults = changes.flatMap(({ successors, deprecatedSuccessors }) =>
      successors.flatMap((symbol) => {
        const target = findSymbol(current, symbol);
        if (!target) return `${symbol} is missing`;
        const isUnmarked = itemOf(target).deprecated && !deprecatedSuccessors.includes(symbol);
        return isUnmarked ? `${symbol} is deprecated` : [];
      }),
    );
    expect([...new Set(faults)]).toEqual([]);
  });

  it('say what is current, or when it changed, where all their successors are deprecated', (context) => {
    const isDeadEnd = ({ successors, note }) =>
      successors.length > 0 &&
      successors.every(({ deprecated }) => deprecated) &&
      !/New code|(GTK 4|libadwaita 1)\.\d+|that replace/.test(note);
    const { advice } = prepare(context);
    expect(advice.filter(isDeadEnd).map(({ symbols }) => symbols[0])).toEqual([]);
  });

  it("lead from what a widget no longer inherits to its own members, not another's", (context) => {
    const { changes, old, current } = prepare(context);
    const faults = changes
      .filter(({ kind }) => kind === 'no-longer-inherited')
      .flatMap(({ symbol, owner, successors }) => {
        const type = findEntry(current.namespace, findSymbol(old, owner).entry.name);
        const [first] = successors.map((each) => findSymbol(current, each));
        const isOnWidget =
          first?.member && first.entry.kind === 'class' && isA(current, first.entry, WIDGET);
        const isCalled = isOnWidget && ['method', 'property'].includes(first.member.kind);
        return isCalled && !isA(current, type, first.entry)
          ? `${symbol} on ${owner} leads to ${successors[0]}`
          : [];
      });
    expect(faults).toEqual([]);
  });

  it('mention only symbols that one of the versions has', (context) => {
    const { advice, old, current } = prepare(context);
    const mentioned = [...advice, ...own.flatMap((file) => file.behaviour)].flatMap(
      ({ note }) => note.match(C_NAME) ?? [],
    );
    const isKnown = (name) => [old, current, gtk3, gtk4].some((scope) => findCName(scope, name));
    expect(mentioned.length).toBeGreaterThan(10);
    expect(mentioned.filter((name) => !isKnown(name))).toEqual([]);
  });
});

describe('the examples in the notes', () => {
  const comparison = compareScopes(gtk3, gtk4, files);
  const examples = files
    .filter(({ from }) => from === 'Gtk-3.0')
    .flatMap(({ notes }) => notes.flatMap((note) => fromNote(comparison, note).example ?? []));
  const callsIn = (side) => examples.flatMap((each) => each[side].match(/\bg[td]k_\w+/g) ?? []);

  it.each([
    ['before', gtk3],
    ['after', gtk4],
  ])('call only functions of the right version %s the port', (side, scope) => {
    expect(callsIn(side).length).toBeGreaterThan(50);
    expect(callsIn(side).filter((name) => !findSymbol(scope, name))).toEqual([]);
  });

  it('call nothing deprecated after the port', () => {
    expect(callsIn('after').filter((name) => itemOf(findSymbol(gtk4, name)).deprecated)).toEqual(
      [],
    );
  });

  it('each exist in C, Python and TypeScript, for older releases too', () => {
    const within = (note) => (note ? [note.example ?? [], within(note.otherwise)].flat() : []);
    const all = files.flatMap(({ notes, behaviour }) => [...notes, ...behaviour].flatMap(within));
    const languages = all.map((each) => [each, ...each.translations].map((it) => it.language));
    expect(new Set(languages.map(String))).toEqual(new Set(['c,python,typescript']));
  });

  const parenting = examples
    .flatMap((each) => [each, ...each.translations])
    .filter(({ after }) => after.includes('set_parent'));

  it('unparent every popover that they parent, as that parent is unrealized', () => {
    expect(parenting.length).toBeGreaterThan(6);
    expect(parenting.filter(({ after }) => !/unrealize.*unparent/.test(after))).toEqual([]);
  });

  // A text view and a list box never get as far as `destroy` while they have a child of yours.
  it('free any parent of its popover when the window closes', async () => {
    const trials = parenting
      .filter(({ language }) => language === 'typescript')
      .map(
        ({ after }) => `for (const widget of [new Gtk.TextView(), new Gtk.ListBox()]) {
          const [window, popover] = [new Gtk.Window({ child: widget }), new Gtk.Popover()];
          const [model, x, y] = [new Gio.Menu(), 1, 1];
          window.present();
          { ${after}\n window.destroy(); print(popover.get_parent()); }
        }`,
      );
    const lines = trials.flatMap(() => ['null', 'null']);
    expect(await runOnGtk(4, trials.join('\n'))).toEqual({ lines, complaints: [] });
  });
});

it("sends to code the settings of a notebook's page that a UI file loses", async () => {
  const values = { position: 1, 'tab-expand': 1, 'tab-fill': 0, reorderable: 1, detachable: 1 };
  const { lines } = await runOnGtk(
    4,
    `for (const [name, value] of Object.entries(${JSON.stringify(values)})) {
      const page = (id, more) => \`<child><object class="GtkNotebookPage" id="\${id}">
        <property name="child"><object class="GtkLabel"/></property>\${more}</object></child>\`;
      const pages = page('a', \`<property name="\${name}">\${value}</property>\`) + page('b', '');
      const xml = \`<interface><object class="GtkNotebook">\${pages}</object></interface>\`;
      if (Gtk.Builder.new_from_string(xml, -1).get_object('a')[name] != value) print(name);
    }`,
  );
  const { symbols } = files
    .flatMap(({ notes }) => notes)
    .find(({ note }) => note.startsWith("Set it from code on the child's `GtkNotebookPage`"));
  expect(lines.map((name) => `GtkNotebook:child:${name}`)).toEqual(symbols);
});
