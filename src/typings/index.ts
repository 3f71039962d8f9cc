/** The .d.ts files of a library, laid out as ts-for-gir lays them out. */
import { readFile } from 'node:fs/promises';
import { additionsTo } from '../bindings/typescript/additions.js';
import { rootObject } from '../bindings/typescript/hierarchy.js';
import type { FileSet, OutputFile } from '../model/file-set.js';
import type { Library } from '../model/library.js';
import { packageFile } from '../package-files.js';
import { indexFile, layoutOf, librariesFile, type Layout } from './layout.js';
import { namespaceFile } from './namespace.js';

/** What the typings hold. Each option has a flag of `girdoc types`. */
export interface TypingsOptions {
  /** Whether declarations get their descriptions. They do unless this is false. */
  readonly comments?: boolean;
  /** Lets `connect` and `emit` take any signal name. */
  readonly looseSignals?: boolean;
  /** The ids of namespaces to leave out. Their types become `unknown`. */
  readonly ignore?: readonly string[];
}

/** No namespace has this id, since it has no version. */
const SHARED_PART = 'gjs';

const ALWAYS = [
  'index',
  'globals',
  'web',
  'imports',
  'gtype',
  'system',
  'gettext',
  'console',
  'cairo',
];
const LOOSE_SIGNALS = 'loose-signals.d.ts';

export function createTypings(library: Library, options: TypingsOptions = {}): FileSet {
  const layout = layoutOf(library, options.ignore ?? []);
  const bySize = [...layout.values()]
    .map(({ scope }) => scope.namespace)
    .sort((a, b) => b.entries.length - a.entries.length);
  return {
    parts: [...bySize.map(({ id }) => id), SHARED_PART],
    async render(part) {
      const unit = layout.get(part);
      if (!unit) return { files: await sharedFiles(layout), diagnostics: [] };
      const additions = additionsTo(unit.scope).map(({ file }) => file);
      if (options.looseSignals && rootObject(unit.scope)?.namespaceId === part) {
        additions.push(LOOSE_SIGNALS);
      }
      const content = namespaceFile(layout, unit, additions, options.comments ?? true);
      const files = [{ path: unit.file, content }, ...(await Promise.all(additions.map(copied)))];
      return { files, diagnostics: [] };
    },
  };
}

async function sharedFiles(layout: Layout): Promise<OutputFile[]> {
  return [
    { path: 'index.d.ts', content: indexFile(layout) },
    { path: 'gi.d.ts', content: librariesFile(layout) },
    ...(await Promise.all(ALWAYS.map((name) => copied(`${name}.d.ts`)))),
  ];
}

async function copied(file: string): Promise<OutputFile> {
  const content = await readFile(packageFile('src', 'typings', 'gjs', file), 'utf8');
  return { path: `gjs/${file}`, content };
}
