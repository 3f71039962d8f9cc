/** The `@girs/*` packages: the entry points of ts-for-gir's, as fronts for the `gi://` modules. */
import { moduleName, quoted } from '../bindings/typescript/names.js';
import type { OutputFile } from '../model/file-set.js';
import { HEADER, listing, sharedFolder, type Layout, type Unit } from './layout.js';

interface EntryPoint {
  /** As `exports` has it. */
  readonly subpath: string;
  /** The files' name, without an ending. */
  readonly name: string;
  /** The lines of its declarations. Absent if the file is written elsewhere. */
  readonly types?: readonly string[];
  /** The lines of its code, for bundlers. */
  readonly code: readonly string[];
}

const NOTHING = ['export {};'];

function reexport(module: string, hasNames = true): string[] {
  const from = `from ${quoted(module)};`;
  return [...(hasNames ? [`export * ${from}`] : []), `export { default } ${from}`];
}

/** Packages refer to each other by relative paths, so npm has no dependency to look for. */
function packageOf(
  folder: string,
  description: string,
  declarations: readonly string[],
  entries: readonly EntryPoint[],
): OutputFile[] {
  const manifest = {
    name: `@girs/${folder}`,
    version: '0.0.0',
    description,
    private: true,
    type: 'module',
    main: 'index.js',
    types: 'index.d.ts',
    exports: Object.fromEntries(
      entries.map(({ subpath, name }) => [
        subpath,
        { types: `./${name}.d.ts`, default: `./${name}.js` },
      ]),
    ),
  };
  return [
    { path: `${folder}/package.json`, content: `${JSON.stringify(manifest, undefined, 2)}\n` },
    ...entries.flatMap(({ subpath, name, types, code }) => [
      { path: `${folder}/${name}.js`, content: [HEADER, ...code, ''].join('\n') },
      ...(types ? [listing(`${folder}/${name}.d.ts`, declarations, ...types)] : []),
      // `paths` in a tsconfig.json looks for a file, and never reads `exports`.
      ...(subpath === '.' || subpath === `./${name}`
        ? []
        : [listing(`${folder}/${subpath.slice(2)}.d.ts`, declarations, ...NOTHING)]),
    ]),
  ];
}

export function namespacePackage({ scope: { namespace }, stem, file }: Unit): OutputFile[] {
  const module = moduleName(namespace);
  // `export *` lets a package such as `@girs/gnome-shell` add members to the library's types.
  const front = { types: reexport(module), code: reexport(module, false) };
  return packageOf(
    stem,
    `Typings for ${namespace.id} on GJS`,
    [file],
    [
      // TypeScript augments only a file that something loads.
      { subpath: '.', name: 'index', ...front, types: [`import './${stem}.js';`, ...front.types] },
      { subpath: `./${stem}`, name: stem, ...front },
      { subpath: './ambient', name: `${stem}-ambient`, code: NOTHING },
      { subpath: './import', name: `${stem}-import`, types: NOTHING, code: NOTHING },
    ],
  );
}

export function gjsPackage(layout: Layout): OutputFile[] {
  const libraries = ['GLib-2.0', 'GObject-2.0'].flatMap((id) => layout.get(id)?.file ?? []);
  const front = {
    types: [
      'declare const importer: Gjs.Imports;',
      'export type SignalMethods = Gjs.SignalMethods;',
      'export { importer as imports, importer as default };',
    ],
    code: ['export const { imports } = globalThis;', 'export default imports;'],
  };
  const modules = ['cairo', 'console', 'gettext', 'gi', 'system'].map((name) => ({
    subpath: `./${name}`,
    name,
    types: reexport(name),
    code: reexport(name),
  }));
  return packageOf(
    'gjs',
    'Typings for GJS',
    [`${sharedFolder(true)}/index.d.ts`, ...libraries],
    [
      { subpath: '.', name: 'index', ...front },
      { subpath: './gjs', name: 'gjs', ...front },
      { subpath: './ambient', name: 'gjs-ambient', types: NOTHING, code: NOTHING },
      { subpath: './dom', name: 'dom', types: NOTHING, code: NOTHING },
      ...modules,
    ],
  );
}
