import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { findType, scopeOf } from '../../src/model/library.js';
import { scratchFolder } from '../support/folders.js';
import { girText } from '../support/gir.js';

function filesFor(includesById, body = '') {
  return Object.fromEntries(
    Object.entries(includesById).map(([id, includes]) => {
      const [name, version] = id.split('-');
      return [`${id}.gir`, girText(body, { name, version, includes })];
    }),
  );
}

const ids = (namespaces) => namespaces.map(({ id }) => id);
const folder = scratchFolder(
  filesFor(
    { 'Kit-3.9': ['Base-1'], 'Kit-3.10': ['Base-2'], 'Base-1': [], 'Base-2': [], 'KitExtra-1': [] },
    '<class name="Thing"/>',
  ),
);
const load = (inputs, options) =>
  importLibrary(inputs, { girDirs: [folder], builtin: true, ...options });

afterEach(() => vi.unstubAllEnvs());

describe('inputs', () => {
  it.each([
    ['Kit-3.9', ['Kit-3.9']],
    ['Kit', ['Kit-3.10']],
    ['Kit*', ['Kit-3.9', 'Kit-3.10', 'KitExtra-1']],
    ['Base-?', ['Base-1', 'Base-2']],
    [join(folder, 'Kit-3.9.gir'), ['Kit-3.9']],
    [join(folder, 'Base*.gir'), ['Base-1', 'Base-2']],
  ])('%s selects %j', async (input, expected) => {
    expect(ids((await load([input])).library.roots)).toEqual(expected);
  });

  it('leaves out ignored namespaces', async () => {
    const { library } = await load(['Kit*'], { ignore: ['Kit-3.9', '*Extra*'] });
    expect(ids(library.namespaces)).toEqual(['Base-2', 'Kit-3.10']);
  });

  it('suggests the namespace that a misspelt one meant', async () => {
    const { diagnostic } = await load(['kitextra']).catch((error) => error);
    expect(diagnostic.hint).toContain('Did you mean KitExtra?');
  });

  it('searches -g, then beside a file, then GI_GIR_PATH, then the data folders', async () => {
    const places = ['flag', 'beside é', 'path', 'home/gir-1.0', 'shared/gir-1.0'];
    const names = ['A-1', 'B-1', 'C-1', 'D-1', 'E-1'];
    // Each place has one more namespace than the place before it.
    const root = scratchFolder({
      'beside é/App-1.gir': filesFor({ 'App-1': names })['App-1.gir'],
      ...Object.fromEntries(
        places.flatMap((place, index) =>
          names
            .slice(0, index + 1)
            .map((id) => [`${place}/${id}.gir`, filesFor({ [id]: [] })[`${id}.gir`]]),
        ),
      ),
    });
    vi.stubEnv('GI_GIR_PATH', join(root, 'path'));
    vi.stubEnv('XDG_DATA_HOME', join(root, 'home'));
    vi.stubEnv('XDG_DATA_DIRS', join(root, 'shared'));
    const { library } = await importLibrary([join(root, 'beside é/App-1.gir')], {
      girDirs: [join(root, 'flag')],
    });
    expect(names.map((id) => scopeOf(library, id).namespace.file)).toEqual(
      names.map((id, index) => join(root, places[index], `${id}.gir`)),
    );
  });
});

describe('includes', () => {
  const loadOwn = (includesById, body) =>
    importLibrary(['A'], {
      girDirs: [scratchFolder(filesFor(includesById, body)), folder],
      builtin: true,
    });

  it('resolve in the version that each namespace asks for', async () => {
    const { library } = await load(['Kit-3.9', 'Kit-3.10']);
    const thingIn = (id) => findType(scopeOf(library, id), { namespace: 'Base', name: 'Thing' });
    expect([thingIn('Kit-3.9').namespaceId, thingIn('Kit-3.10').namespaceId]).toEqual([
      'Base-1',
      'Base-2',
    ]);
  });

  it('may form a cycle', async () => {
    const { library } = await loadOwn({ 'A-1': ['B-1'], 'B-1': ['A-1', 'B-1'] });
    expect([...scopeOf(library, 'B-1').visible.keys()]).toEqual(['B', 'A']);
  });

  it('warn when two versions of one namespace meet', async () => {
    const { diagnostics } = await loadOwn({ 'A-1': ['Base-1', 'Kit-3.10'] });
    expect(diagnostics).toMatchObject([{ code: 'version-conflict', message: /Base-1 and Base-2/ }]);
  });

  it('name the package of one that is missing', async () => {
    vi.stubEnv('XDG_DATA_DIRS', folder);
    const own = scratchFolder(filesFor({ 'A-1': ['GtkSource-5'] }));
    const { diagnostic } = await importLibrary(['A'], { girDirs: [own] }).catch((error) => error);
    expect(diagnostic.message).toBe('GtkSource-5.gir was not found (needed by A-1.gir)');
    expect(diagnostic.hint).toContain('libgtksourceview-5-dev');
  });

  it('give one warning for a type that none of them defines', async () => {
    const use = (name) => `<constant name="${name}" value="0"><type name="Base.Lost"/></constant>`;
    const { diagnostics } = await loadOwn({ 'A-1': ['Base-1'] }, use('X') + use('Y'));
    expect(diagnostics).toMatchObject([{ code: 'unresolved-type', line: 4, symbol: 'A_X' }]);
  });

  it('resolve a type that valac refers to by its C name', async () => {
    const body = '<class name="Box" c:type="AToolsBox"/><class name="Crate" parent="A.AToolsBox"/>';
    expect((await loadOwn({ 'A-1': [] }, body)).diagnostics).toEqual([]);
  });
});
