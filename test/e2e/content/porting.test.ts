import { describe, expect, it } from 'vitest';
import { builtinPortingNotes, checkNotes } from '../../../src/diff/index.js';
import { loadLibrary } from '../../../src/gir/load.js';
import { supertypesOf } from '../../../src/model/ancestry.js';
import { findMember } from '../../../src/model/entries.js';
import { findEntry, scopeOf } from '../../../src/model/library.js';
import { findSymbol } from '../../../src/model/symbols.js';
import { BUTTON_FAMILY } from '../../content/builtin-set.js';

const { library } = await loadLibrary(['Gtk-3.0', 'Gtk-4.0']);
const [gtk3, gtk4] = ['Gtk-3.0', 'Gtk-4.0'].map((id) => scopeOf(library, id));
const files = builtinPortingNotes();
const notes = files.flatMap((file) => file.notes);
const noted = notes.flatMap(({ symbols }) => symbols);
const withoutNote = (items) => items.map(({ symbol }) => symbol).filter((s) => !noted.includes(s));

/** The members of a GTK 3 class that its GTK 4 namesake neither declares nor inherits. */
function removedFrom(name) {
  const now = findEntry(gtk4.namespace, name);
  const providers = now ? [now, ...supertypesOf(gtk4, now)] : [];
  const { members } = findEntry(gtk3.namespace, name);
  const parentField = members.find(({ kind }) => kind === 'field');
  return members
    .filter((member) => member !== parentField && !member.private && member.name !== 'priv')
    .filter((member) => !providers.some((type) => findMember(type, member.kind, member.name)));
}

describe('the porting notes', () => {
  it('name old symbols that GTK 3 has, and successors that GTK 4 has', () => {
    expect(files.flatMap((file) => checkNotes(file, gtk3, gtk4))).toEqual([]);
    const successors = notes.flatMap((note) => note.successors);
    expect(successors.filter((symbol) => !findSymbol(gtk4, symbol))).toEqual([]);
  });

  it('give no symbol two successor notes', () => {
    expect(noted.filter((symbol, index) => noted.indexOf(symbol) !== index)).toEqual([]);
  });

  it('mention only symbols that one of the versions has', () => {
    const mentioned = [...notes, ...files.flatMap((file) => file.behaviour)].flatMap(
      ({ note }) =>
        note.match(/(?<=`)(?:(?:gtk|gdk|g|GTK|GDK)_\w+|G(?:tk|dk|[A-Z])[\w:-]+)(?=`)/g) ?? [],
    );
    expect(mentioned.length).toBeGreaterThan(100);
    expect(mentioned.filter((name) => !findSymbol(gtk3, name) && !findSymbol(gtk4, name))).toEqual(
      [],
    );
  });

  it.each([
    ['before', gtk3],
    ['after', gtk4],
  ])('call only functions of the right version in the %s examples', (side, scope) => {
    const called = notes.flatMap(({ example }) => example?.[side].match(/\bg[td]k_\w+/g) ?? []);
    expect(called.length).toBeGreaterThan(50);
    expect(called.filter((name) => !findSymbol(scope, name))).toEqual([]);
  });

  it.each(BUTTON_FAMILY)('cover every removed member of %s', (name) => {
    expect(removedFrom(name)).not.toEqual([]);
    expect(withoutNote(removedFrom(name))).toEqual([]);
  });

  it.each(['Widget', 'Container', 'Bin', 'Box', 'Window'])(
    'cover every removed member of %s, deprecated or not',
    (name) => {
      expect(removedFrom(name)).not.toEqual([]);
      expect(withoutNote(removedFrom(name))).toEqual([]);
    },
  );

  it('cover every removed class and interface', () => {
    const removed = gtk3.namespace.entries
      .filter(({ kind }) => kind === 'class' || kind === 'interface')
      .filter(({ name }) => !findEntry(gtk4.namespace, name));
    expect(removed.length).toBeGreaterThan(100);
    expect(withoutNote(removed)).toEqual([]);
  });
});
