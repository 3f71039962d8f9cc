import { basename } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fromNote } from '../../../src/diff/advice/find.js';
import { builtinPortingNotes } from '../../../src/diff/index.js';
import { listNamespaces } from '../../../src/gir/find/inputs.js';
import { importLibrary } from '../../../src/gir/load.js';
import { scopeOf } from '../../../src/model/library.js';
import { startDisplay } from '../../support/display.js';
import { needGir } from '../../support/release.js';
import { faultsOf, TRIED } from './snippets.js';

const installed = listNamespaces().map(({ id }) => id);
const libraryOf = async (...ids) =>
  (await importLibrary(ids.filter((id) => installed.includes(id)))).library;

const libraries = { 3: await libraryOf('Gtk-3.0', 'Handy-1'), 4: await libraryOf('Adw-1') };
const LANGUAGES = Object.keys(TRIED);

let display;
beforeAll(async () => (display = await startDisplay()));
afterAll(() => display?.stop());

/** One side of each example that the notes give for the installed release. */
function snippetsOf(files, side) {
  return files.flatMap(({ file, to, notes, behaviour }) => {
    const sides = { new: scopeOf(libraries[4], to) };
    const advice = notes.map((note) => ({ ...fromNote(sides, note), line: note.line }));
    return [...advice, ...behaviour].flatMap(({ example, line }) =>
      (example ? [example, ...(example.translations ?? [])] : []).map((version) => ({
        place: `${basename(file)}:${line}`,
        language: version.language,
        code: version[side],
      })),
    );
  });
}

describe.each([
  { side: 'before', major: 3 },
  { side: 'after', major: 4 },
  { side: 'before', major: 3, extra: 'Handy-1' },
  { side: 'after', major: 4, extra: 'Adw-1' },
])('the examples $side the port, on GTK $major ($extra)', ({ side, major, extra }) => {
  const files = builtinPortingNotes().filter(({ from }) => (from === 'Handy-1') === !!extra);
  const snippets = snippetsOf(files, side);

  it.for(snippets.length > 0 ? LANGUAGES : [])('work in %s', async (language, context) => {
    if (extra) needGir(context, extra);
    const target = { major, extra, library: libraries[major], env: display.env };
    expect(await faultsOf(language, snippets, target)).toEqual([]);
  });

  it.runIf(!extra).each([
    ['c', 'gtk_button_set_label (GTK_BUTTON (button), "a");', 'gtk_button_set_label (button, 1);'],
    ['python', 'button.set_label("a")', 'button.set_lable("a")'],
    ['typescript', "menuButton.set_name('a');", "button.connect('clikced', onClick);"],
  ])('are tried by a harness that tells right %s from wrong', async (language, right, wrong) => {
    const tried = Object.entries({ right, wrong }).map(([place, code]) => ({
      place,
      language,
      code,
    }));
    const target = { major, library: libraries[major], env: display.env };
    const faults = await faultsOf(language, tried, target);
    expect(faults).not.toEqual([]);
    expect(faults.filter((each) => !each.startsWith('wrong'))).toEqual([]);
  });
});
