import { describe, expect, it } from 'vitest';
import { loadLibrary } from '../../../src/gir/load.js';
import { allMembers, findMember, membersOf } from '../../../src/model/entries.js';
import { findEntry, resolveType, scopeOf } from '../../../src/model/library.js';
import { BUTTON_FAMILY, builtin, descriptionsOf } from '../../content/builtin-set.js';
import { useRealGtk } from './gjs.js';

const { library: installed } = await loadLibrary(['Gtk-3.0', 'Gtk-4.0']);
const runOnGtk = useRealGtk();

const NOT_FACTS = new Set(['doc', 'line', 'source', 'members', 'nested', 'attributes']);
// These name another member, so the subset has them only when it has that member.
const CROSS_REFERENCES = ['getter', 'setter', 'invoker', 'getsProperty', 'setsProperty'];

/** What an item declares. Defaults are held to real GTK, since older GIR files have none. */
function factsOf(item) {
  const facts = { ...item, defaultValue: undefined };
  for (const key of CROSS_REFERENCES) facts[key] = undefined;
  return JSON.parse(
    JSON.stringify(facts, (key, value) => (NOT_FACTS.has(key) ? undefined : value)),
  );
}

const isComplete = (entry) => entry.attributes?.['org.girdoc.complete'] === '1';
const memberNames = (entry) => allMembers(entry).map(({ kind, name }) => `${kind} ${name}`);

describe.each(builtin.namespaces)('the built-in $id', ({ id, entries }) => {
  const real = scopeOf(installed, id).namespace;

  it('has the names, types and annotations of the installed file', () => {
    for (const entry of entries) {
      const realEntry = findEntry(real, entry.name);
      expect(factsOf(entry)).toEqual(factsOf(realEntry));
      for (const member of allMembers(entry)) {
        const realMember = findMember(realEntry, member.kind, member.name);
        expect(factsOf(member)).toEqual(factsOf(realMember));
        for (const key of CROSS_REFERENCES.filter((each) => member[each] || isComplete(entry))) {
          expect(member[key], `${member.symbol} ${key}`).toBe(realMember[key]);
        }
      }
    }
  });

  it('has every member of each type that is marked complete', () => {
    for (const entry of entries.filter(isComplete)) {
      expect(memberNames(entry), entry.name).toEqual(memberNames(findEntry(real, entry.name)));
    }
  });
});

describe.each([3, 4])('the built-in GTK %i', (major) => {
  const scope = scopeOf(builtin, `Gtk-${major}.0`);
  const real = scopeOf(installed, `Gtk-${major}.0`).namespace;

  it('has the whole button family, class structures included', () => {
    for (const { name, typeStruct } of BUTTON_FAMILY.flatMap((n) => findEntry(real, n) ?? [])) {
      expect(isComplete(findEntry(scope.namespace, name)), name).toBe(true);
      if (!typeStruct) continue;
      const ours = memberNames(findEntry(scope.namespace, typeStruct));
      expect(ours).toEqual(memberNames(findEntry(real, typeStruct)));
    }
  });

  /** The default in the form that GJS reports it. Objects and the like have none. */
  function declaredDefault({ type, defaultValue }) {
    if (defaultValue === undefined) return null;
    const enumeration = resolveType(scope, type);
    if (enumeration) {
      return Number(enumeration.members.find(({ symbol }) => symbol === defaultValue).value);
    }
    if (type.name === 'gboolean') return { TRUE: true, FALSE: false }[defaultValue];
    if (type.name === 'utf8') return defaultValue === 'NULL' ? null : defaultValue;
    return Number(defaultValue);
  }

  it('has the property defaults of the running library', async () => {
    const properties = [...scope.visible.values()]
      .flatMap(({ entries }) => entries)
      .flatMap((entry) => membersOf(entry, 'property').map((property) => ({ entry, property })));
    const probes = properties.map(({ entry, property }) => {
      const lookUp = entry.kind === 'interface' ? 'ofInterface' : 'ofClass';
      return `report('${property.symbol}', ${lookUp}(${entry.namespace}.${entry.name}, '${property.name}'));`;
    });
    const { lines } = await runOnGtk(
      major,
      `const ofClass = (type, name) => GObject.Object.find_property.call(type, name);
      const ofInterface = (type, name) => {
        const implementer = [Gtk.Button, Gtk.Box, Gio.SimpleAction].find((each) => GObject.type_is_a(each, type));
        return ofClass(implementer, name);
      };
      function report(symbol, spec) {
        const hasDefault = [GObject.TYPE_OBJECT, GObject.TYPE_BOXED, GObject.TYPE_VARIANT]
          .every((kind) => !GObject.type_is_a(spec.value_type, kind));
        print(JSON.stringify([symbol, hasDefault ? spec.get_default_value() : null]));
      }
      ${probes.join('\n')}`,
    );
    expect(properties.length).toBeGreaterThan(100);
    expect(properties.map(({ property }) => [property.symbol, declaredDefault(property)])).toEqual(
      lines.map((line) => JSON.parse(line)),
    );
  });
});

describe('the built-in descriptions', () => {
  const wordsOf = (text) => text.toLowerCase().match(/[a-z0-9_]+/g) ?? [];
  const proseOf = (library) =>
    library.namespaces
      .flatMap(descriptionsOf)
      .map(({ doc }) => (doc?.text ?? '').replace(/```[^]*?```|<\/?kbd>/g, '.'));
  const runsOf = (words, length) =>
    words.slice(length - 1).map((_, start) => words.slice(start, start + length).join(' '));

  /** Those of the phrases, all of one length, that the installed files contain. */
  function foundUpstream(phrases, length) {
    const wanted = new Set(phrases);
    return [
      ...new Set(
        upstream.flatMap((words) => runsOf(words, length).filter((run) => wanted.has(run))),
      ),
    ];
  }
  const upstream = [...new Set(proseOf(installed))].map(wordsOf);
  const ours = proseOf(builtin);

  // Shorter texts are labels such as “the new button”, which have only one natural wording.
  it('share no sentence of five words or more with the installed files', () => {
    const sentences = ours.flatMap((text) => text.split(/\.(?:\s|$)/)).map(wordsOf);
    const shared = [5, 6, 7, 8].flatMap((length) => {
      const ofLength = sentences.filter((words) => words.length === length);
      return foundUpstream(
        ofLength.map((words) => words.join(' ')),
        length,
      );
    });
    expect(shared).toEqual([]);
  });

  it('share no run of nine words with them, which rules out longer sentences', () => {
    const withoutLinks = ours.map((text) => wordsOf(text.replace(/\[\w+@[^\]]*\]/g, 'link')));
    expect(
      foundUpstream(
        withoutLinks.flatMap((words) => runsOf(words, 9)),
        9,
      ),
    ).toEqual([]);
  });
});
