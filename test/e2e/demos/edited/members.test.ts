import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { packageFile } from '../../../../src/package-files.js';
import { startRendition } from './both-sides.js';
import { loadShowcase } from './showcase.js';

let rendition;
beforeAll(async () => void (rendition = await startRendition()));
afterAll(() => rendition?.stop());

/** The members that the manual says throw, such as `Gtk.Button.get_event_window`. */
function listedIn(gtk) {
  const manual = readFileSync(packageFile('docs', 'demos.md'), 'utf8');
  const rows = manual.matchAll(/^\| `(Gtk\.\w+\.\w+)` +\| GTK (\d) /gm);
  return [...rows].filter(([, , version]) => Number(version) === gtk).map(([, name]) => name);
}

/** A member as GJS spells it, and the list of the editor's completion that it belongs in. */
function inGjs({ kind, name }) {
  if (kind === 'signal') return { key: name, list: 'signals' };
  if (kind === 'property') return { key: name.replaceAll('-', '_'), list: 'properties' };
  if (kind === 'vfunc') return { key: `vfunc_${name}` };
  return { key: name, list: kind === 'method' ? 'methods' : 'statics' };
}

/** A program that reaches for a member, and says nothing if it is there. */
function reachFor(type, { key, list }) {
  const use = {
    signals: `object.connect('${key}', () => {})`,
    properties: `object.${key}, object.connect('notify::${key.replaceAll('_', '-')}', () => {})`,
    statics: `Gtk.${type}.${key}.call`,
  };
  return `({ Gtk }) => { const object = new Gtk.${type}(); ${use[list] ?? `object.${key}.call`}; }`;
}

it.each([3, 4])(
  'has each member of the showcase classes of GTK %i, or lists it as one that throws',
  async (gtk) => {
    const { classes } = await loadShowcase(gtk);
    expect(classes).toHaveLength(gtk === 3 ? 8 : 6);
    const members = classes.flatMap(({ name: type, members }) =>
      members.map(inGjs).map((member) => ({ ...member, type, name: `Gtk.${type}.${member.key}` })),
    );
    const results = await rendition.run(
      gtk,
      members.map((member) => reachFor(member.type, member)),
    );
    const lacking = members.filter((_, index) => results[index].length > 0).map(({ name }) => name);
    expect(lacking.toSorted()).toEqual(listedIn(gtk).toSorted());
    expect(results.flat()).toEqual(
      lacking.map((name) => `threw Error: ${name} is not in the browser rendition of GTK`),
    );

    const { Gtk } = await rendition.api(gtk);
    const completed = members.filter(({ name, list }) => list && !lacking.includes(name));
    expect(completed.length).toBeGreaterThan(90);
    expect(completed.filter(({ type, key, list }) => !Gtk[type][list].includes(key))).toEqual([]);
  },
);
