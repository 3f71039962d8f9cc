import { readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  builtinPortingNotes,
  compareScopes,
  listChanges,
  selectTypes,
} from '../../../src/diff/index.js';
import { importLibrary } from '../../../src/gir/load.js';
import { itemOf } from '../../../src/model/entries.js';
import { scopeOf } from '../../../src/model/library.js';
import { findSymbol } from '../../../src/model/symbols.js';
import { needGir } from '../../support/release.js';
import { releasesOf } from '../content/release-differences.js';

const SHOWCASE = ['Button', 'RadioButton', 'MenuButton', 'Popover'];

let library, comparison, changes;

function compare(loaded, from, to) {
  return compareScopes(scopeOf(loaded, from), scopeOf(loaded, to), builtinPortingNotes());
}

beforeAll(async () => {
  ({ library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0']));
  comparison = compare(library, 'Gtk-3.0', 'Gtk-4.0');
  changes = listChanges(comparison);
});

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  transformTagName: (tag) => (tag === 'constructor' ? 'ctor' : tag),
});

const PROSE = ['doc', 'doc-deprecated', 'source-position', 'attribute'];
const SPELLING =
  /^(c:type|version|deprecated-version|invoker|[gs]etter|glib:[gs]et-property|construct)$/;

/** An element without what the manual says is not API. */
function essence(element) {
  const tag = Object.keys(element).find((key) => key !== ':@');
  const attributes = Object.entries(element[':@'] ?? {}).filter(
    ([key]) => !SPELLING.test(key) && !(key === 'name' && tag.endsWith('parameter')),
  );
  const children = element[tag].filter((child) => !PROSE.some((each) => each in child));
  return [tag, attributes.sort(), children.map(essence)];
}

/** A class's members by symbol, read from the XML without girdoc's importer. */
function declaredIn(id, name) {
  const text = readFileSync(scopeOf(library, id).namespace.file, 'utf8');
  const start = text.indexOf(`<class name="${name}"`);
  if (start === -1) return new Map();
  const [{ class: children }] = parser.parse(
    text.slice(start, text.indexOf('</class>', start) + 8),
  );
  const members = children.flatMap((child) => {
    const { name: member, 'c:identifier': identifier } = child[':@'] ?? {};
    const symbol =
      identifier ??
      (child.property && `Gtk${name}:${member}`) ??
      (child['glib:signal'] && `Gtk${name}::${member}`) ??
      (child['virtual-method'] && `Gtk${name}Class.${member}`);
    return symbol ? [[symbol, JSON.stringify(essence(child))]] : [];
  });
  return new Map(members);
}

describe('GTK 3 to 4', () => {
  it.each(SHOWCASE)('reports exactly the members of %s whose XML differs', (name) => {
    const [old, current] = [declaredIn('Gtk-3.0', name), declaredIn('Gtk-4.0', name)];
    const differing = [...old.keys(), ...current.keys()].filter(
      (symbol) => old.get(symbol) !== current.get(symbol),
    );
    const reported = listChanges(comparison, selectTypes(comparison, [name]))
      .filter(
        ({ owner, kind, role }) =>
          owner && !role && kind !== 'no-longer-inherited' && kind !== 'behaviour-changed',
      )
      .map(({ symbol }) => symbol);
    expect(differing.length).toBeGreaterThan(10);
    expect(new Set(reported)).toEqual(new Set(differing));
  });

  it('has a note for all that those types lost', () => {
    const losses = listChanges(comparison, selectTypes(comparison, SHOWCASE)).filter(
      ({ kind }) => kind === 'removed' || kind === 'no-longer-inherited',
    );
    expect(losses.length).toBeGreaterThan(200);
    expect(losses.filter(({ noteSource }) => noteSource !== 'notes')).toEqual([]);
  });

  it.each([
    ['gtk_button_set_focus_on_click', 'moved', 'gtk_widget_set_focus_on_click'],
    ['gtk_entry_set_text', 'moved', 'gtk_editable_set_text'],
    ['GtkPopover:modal', 'removed', 'GtkPopover:autohide'],
    ['GtkRadioButton', 'removed', 'GtkCheckButton'],
    ['GtkMenuButton::toggled', 'no-longer-inherited', 'GtkPopover::closed'],
  ])('reports %s as %s', (symbol, kind, successor) => {
    const declared = changes.filter((change) => change.kind !== 'behaviour-changed');
    expect(declared.filter((change) => change.symbol === symbol)).toMatchObject([
      { kind, successors: expect.arrayContaining([successor]) },
    ]);
  });

  it('does not count as lost what CheckButton now declares', () => {
    const lost = changes
      .filter(({ kind, owner }) => kind === 'no-longer-inherited' && owner === 'GtkCheckButton')
      .map(({ symbol }) => symbol);
    expect(lost).toContain('GtkCheckButton::clicked');
    for (const kept of [
      'GtkCheckButton:active',
      'GtkCheckButton::toggled',
      'gtk_toggle_button_set_active',
    ]) {
      expect(lost).not.toContain(kept);
    }
  });

  it('claims nothing from the built-in subset that the full files contradict', async () => {
    const subset = await importLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true });
    const brief = ({ kind, symbol, owner = '', interface: face = '' }) =>
      `${kind} ${symbol} ${owner}${face}`;
    const real = new Set(changes.map(brief));
    const { isInstalled, isReannotated } = releasesOf('Gtk-4.0');
    function isAhead({ kind, symbol }) {
      const target = findSymbol(scopeOf(subset.library, 'Gtk-4.0'), symbol);
      const { since, deprecated } = target ? itemOf(target) : {};
      if (kind === 'added') return !isInstalled(since);
      return kind === 'deprecated' ? !isInstalled(deprecated.since) : isReannotated(symbol);
    }
    // The installed files may be too old to state defaults, and the built-in ones do.
    const claimed = listChanges(compare(subset.library, 'Gtk-3.0', 'Gtk-4.0'))
      .filter((change) => change.kind !== 'default-changed' && !isAhead(change))
      .map(brief);
    expect(claimed.length).toBeGreaterThan(200);
    expect(claimed.filter((claim) => !real.has(claim))).toEqual([]);
  });
});

describe('other pairs', () => {
  it('compares GTK 2 with GTK 3, taking successors from deprecation texts', async (context) => {
    needGir(context, 'Gtk-2.0');
    const older = await importLibrary(['Gtk-2.0', 'Gtk-3.0']);
    const found = listChanges(compare(older.library, 'Gtk-2.0', 'Gtk-3.0'));
    expect(found).toEqual(
      expect.arrayContaining(
        [
          { kind: 'removed', symbol: 'GtkCList' },
          { kind: 'added', symbol: 'GtkPopover' },
          { kind: 'parent-changed', symbol: 'GtkWidget' },
          {
            kind: 'removed',
            symbol: 'gtk_toolbar_insert_widget',
            successors: ['gtk_toolbar_insert'],
          },
          {
            kind: 'deprecated',
            symbol: 'gtk_color_button_get_color',
            successors: ['gtk_color_chooser_get_rgba'],
          },
        ].map((change) => expect.objectContaining(change)),
      ),
    );
  });

  it('finds nothing between any installed namespace and itself', () => {
    for (const { id } of library.namespaces)
      expect(listChanges(compare(library, id, id))).toEqual([]);
  });
});
