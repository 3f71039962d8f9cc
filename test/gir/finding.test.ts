import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { listNamespaces } from '../../src/gir/find/inputs.js';
import { importLibrary } from '../../src/gir/load.js';
import { systemFolders } from '../../src/gir/find/search-path.js';
import { scratchFolder } from '../support/folders.js';
import { girText } from '../support/gir.js';

const gir = (name, options = {}) => girText('', { name, ...options });
const idsOf = (namespaces) => namespaces.map(({ id }) => id);

afterEach(() => vi.unstubAllEnvs());

describe("Flatpak's GNOME SDK", () => {
  const at = (root, branch) => `${root}/runtime/org.gnome.Sdk/x86_64/${branch}/active/files`;
  const folder = scratchFolder({
    [`${at('home/flatpak', 50)}/share/gir-1.0/Mine-1.0.gir`]: gir('Mine'),
    [`${at('home/flatpak', 50)}/lib/x86_64-linux-gnu/gir-1.0/Low-1.0.gir`]: gir('Low'),
    [`${at('system', 50)}/share/gir-1.0/Hidden-1.0.gir`]: gir('Hidden'),
    [`${at('system', 49)}/share/gir-1.0/Ours-1.0.gir`]: gir('Ours'),
  });

  function namespacesOf(sdk) {
    vi.stubEnv('XDG_DATA_HOME', join(folder, 'home'));
    vi.stubEnv('FLATPAK_USER_DIR', '');
    vi.stubEnv('FLATPAK_SYSTEM_DIR', join(folder, 'system'));
    vi.stubEnv('FLATPAK_CONFIG_DIR', folder);
    return idsOf(listNamespaces({ sdk }));
  }

  it("is the user's or else the system's, and replaces the installed files", () => {
    expect(namespacesOf('50')).toEqual(['Low-1.0', 'Mine-1.0']);
    expect(namespacesOf('49')).toEqual(['Ours-1.0']);
  });

  it('is refused if it is not installed, with those that are', () => {
    const hint = expect.stringMatching(/flatpak install org\.gnome\.Sdk\/\/48.*50, 49/);
    expect(() => namespacesOf('48')).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining({ hint }) }),
    );
  });
});

describe('the installed files', () => {
  it("are also in GNOME Shell's and Mutter's own folders, and always in /usr/share", () => {
    const hidden = ['share/gnome-shell', 'lib64/mutter-17', 'lib/x86_64-linux-gnu/mutter-18'];
    const prefix = scratchFolder(Object.fromEntries(hidden.map((each) => [`${each}/a`, ''])));
    const env = { XDG_DATA_DIRS: join(prefix, 'share') };
    expect(systemFolders({ env, platform: 'linux' })).toEqual(
      expect.arrayContaining(['/usr/share/gir-1.0', ...hidden.map((each) => join(prefix, each))]),
    );
  });

  it("are under MSYS2's prefix, and in lists that Windows separates by semicolons", () => {
    const env = {
      GI_GIR_PATH: 'C:/a;D:/b',
      XDG_DATA_DIRS: 'C:/c;D:/d',
      MSYSTEM_PREFIX: 'C:/msys64/ucrt64',
      PATH: 'C:/Windows;C:/msys64/clang64/bin',
    };
    const shares = ['C:/c', 'D:/d', 'C:/msys64/ucrt64/share', 'C:/msys64/clang64/share'];
    expect(systemFolders({ env, platform: 'win32' })).toEqual(
      expect.arrayContaining(['C:/a', 'D:/b', ...shares.map((share) => `${share}/gir-1.0`)]),
    );
  });
});

describe('a folder to search', () => {
  it('may have wildcards, and gives a warning if it is absent', async () => {
    const folder = scratchFolder({
      'lib/mutter-1/Aa-1.0.gir': gir('Aa', { includes: ['Bb-1.0'] }),
      'share/deep/er/Bb-1.0.gir': gir('Bb'),
    });
    const girDirs = ['lib/mutter-*', 'share/**', 'nowhere'].map((each) => join(folder, each));
    const { library, diagnostics } = await importLibrary(['Aa'], { girDirs, builtin: true });
    expect(idsOf(library.namespaces)).toEqual(['Aa-1.0', 'Bb-1.0']);
    expect(diagnostics).toMatchObject([{ code: 'no-such-folder', file: girDirs[2] }]);
  });
});

describe('a faulty file', () => {
  const folder = scratchFolder({
    'ZGood-1.0.gir': gir('ZGood'),
    'ZBroken-1.0.gir': '<repository><namespace',
    'ZLonely-1.0.gir': gir('ZLonely', { includes: ['Absent-1.0'] }),
    'ZOnBroken-1.0.gir': gir('ZOnBroken', { includes: ['ZBroken-1.0'] }),
    'ZCycle-1.0.gir': girText('<class name="A" parent="A"/>', { name: 'ZCycle' }),
  });
  const faulty = ['ZBroken', 'ZCycle', 'ZLonely', 'ZOnBroken'];
  const load = (...inputs) => importLibrary(inputs, { girDirs: [folder], builtin: true });

  it('is named and passed over under a glob', async () => {
    const { library, diagnostics } = await load('Z*');
    expect(idsOf(library.namespaces)).toEqual(['ZGood-1.0']);
    expect(diagnostics.map(({ code, file }) => `${code} ${file}`).sort()).toEqual(
      faulty.map((name) => `passed-over ${join(folder, `${name}-1.0.gir`)}`),
    );
  });

  it.each(faulty)('ends the run if it is named too: %s', async (name) => {
    await expect(load('Z*', name)).rejects.toMatchObject({ name: 'GirdocError' });
  });

  it('ends the run if the glob leaves nothing else', async () => {
    await expect(load('ZBr*')).rejects.toThrow(/ZBroken-1\.0\.gir.*cut short/);
  });
});
