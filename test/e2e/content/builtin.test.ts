import { describe, expect, it } from 'vitest';
import { importLibrary } from '../../../src/gir/load.js';
import { allMembers, findMember, membersOf } from '../../../src/model/entries.js';
import { findEntry, findType, resolveType, scopeOf } from '../../../src/model/library.js';
import { BUTTON_FAMILY, builtin, descriptionsOf } from '../../content/builtin-set.js';
import { useRealGtk } from './gjs.js';
import { releasesOf } from './release-differences.js';

const { library: installed } = await importLibrary(['Gtk-3.0', 'Gtk-4.0']);
const runOnGtk = useRealGtk();

const NOT_FACTS = new Set(['doc', 'line', 'source', 'members', 'nested', 'attributes']);
// These name another member, so the subset has them only when it has that member.
const CROSS_REFERENCES = ['getter', 'setter', 'invoker', 'getsProperty', 'setsProperty'];

/** The paths at which two items differ, such as `parameters.0.nullable`. */
function differences(ours, real, path = []) {
  if (typeof ours !== 'object' || typeof real !== 'object') {
    return ours === real ? [] : [path.join('.')];
  }
  return [...new Set([...Object.keys(ours), ...Object.keys(real)])]
    .filter((key) => !NOT_FACTS.has(key))
    .flatMap((key) => differences(ours[key], real[key], [...path, key]));
}

const isComplete = (entry) => entry.attributes?.['org.girdoc.complete'] === '1';
const memberNames = (members) => members.map(({ kind, name }) => `${kind} ${name}`);

describe.each(builtin.namespaces)('the built-in $id', ({ id, entries }) => {
  const real = scopeOf(installed, id).namespace;
  const { isInstalled, isDescribed, mayDiffer } = releasesOf(id);
  const hasInterface = (name) => isInstalled(findType(scopeOf(builtin, id), name).since);

  /** An item as the installed release should declare it. Defaults are held to real GTK below. */
  function expectedOf(item, realItem, owner) {
    const expected = { ...item, defaultValue: realItem.defaultValue };
    for (const key of CROSS_REFERENCES) {
      if (!item[key] && !isComplete(owner)) expected[key] = realItem[key];
    }
    if (item.implements) {
      expected.implements = item.implements.filter(
        (name) => hasInterface(name) || findType(scopeOf(installed, id), name),
      );
    }
    if (!isInstalled(item.deprecated?.since)) expected.deprecated = undefined;
    return expected;
  }

  function faultsOf(item, realItem, owner) {
    if (!realItem) {
      const isDue = isInstalled(item.since) && !mayDiffer(item.symbol, 'presence');
      return isDue ? [`${item.symbol} is missing`] : [];
    }
    return differences(expectedOf(item, realItem, owner), realItem)
      .filter((path) => !mayDiffer(item.symbol, path))
      .map((path) => `${item.symbol} ${path}`);
  }

  it('has the names, types and annotations of the installed file', () => {
    const faults = entries.flatMap((entry) => {
      const realEntry = findEntry(real, entry.name);
      const members = realEntry ? allMembers(entry) : [];
      return [
        ...faultsOf(entry, realEntry, entry),
        ...members.flatMap((member) =>
          faultsOf(member, findMember(realEntry, member.kind, member.name), entry),
        ),
      ];
    });
    expect(faults).toEqual([]);
  });

  it('has every member of each type that is marked complete', () => {
    for (const entry of entries.filter(isComplete)) {
      const ours = allMembers(entry).filter(({ since }) => isInstalled(since));
      const theirs = allMembers(findEntry(real, entry.name)).filter(
        ({ since, symbol }) => isDescribed(since) && !mayDiffer(symbol, 'presence'),
      );
      expect(memberNames(ours), entry.name).toEqual(memberNames(theirs));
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
      const ours = memberNames(allMembers(findEntry(scope.namespace, typeStruct)));
      expect(ours).toEqual(memberNames(allMembers(findEntry(real, typeStruct))));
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
      .flatMap((entry) => membersOf(entry, 'property').map((property) => ({ entry, property })))
      .filter(({ entry, property }) => releasesOf(entry.namespaceId).isInstalled(property.since));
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
