/** The .d.ts files of a library, laid out as ts-for-gir lays them out. */
import { readFile } from 'node:fs/promises';
import { additionsTo, sharedAdditions } from '../bindings/typescript/additions.js';
import { rootObject } from '../bindings/typescript/hierarchy.js';
import type { GjsTarget } from '../bindings/typescript/releases.js';
import { countEntries } from '../model/contents.js';
import type { FileSet, OutputFile } from '../model/file-set.js';
import type { Library } from '../model/library.js';
import { packageFile } from '../package-files.js';
import { droppedNames } from './dropped.js';
import { flatEntries, layoutOf, listing, sharedFolder } from './layout.js';
import { namespaceFile } from './namespace.js';
import { gjsPackage, namespacePackage } from './packages.js';
import { targetOf } from './target.js';

/** What the typings hold. Each option has a flag of `girdoc types`. */
export interface TypingsOptions {
  /** Whether declarations get their descriptions. They do unless this is false. */
  readonly comments?: boolean;
  /** Lets `connect` and `emit` take any signal name. */
  readonly looseSignals?: boolean;
  /** Names, ids or globs of namespaces to leave out. Their types become `unknown`. */
  readonly ignore?: readonly string[];
  /**
   * The release of GJS to write for, such as `1.82`. What it lacks is left out. By default the
   * GLib file decides what throws or has changed, and later additions are declared with `@since`.
   */
  readonly gjs?: string;
  /** Writes an `@girs/NAME` package for each namespace, and `@girs/gjs`, in folders of their own. */
  readonly package?: boolean;
}

/** The part for GJS's own declarations. No namespace can have this id, since it has no version. */
const SHARED_PART = 'gjs';

const ALWAYS = [
  'globals',
  'web',
  'imports',
  'gtype',
  'system',
  'gettext',
  'console',
  'cairo',
  'application',
  'application-globals',
];
const LOOSE_SIGNALS = 'loose-signals.d.ts';

/** `ignore` holds ids here: the caller has matched any patterns. */
export function createTypings(library: Library, options: TypingsOptions = {}): FileSet {
  const target = targetOf(library, options.gjs);
  const isPackage = options.package === true;
  const layout = layoutOf(library, options.ignore ?? [], target, isPackage);
  const shared = sharedFolder(isPackage);
  const bySize = [...layout.values()]
    .map(({ scope }) => scope.namespace)
    .sort((a, b) => countEntries(b) - countEntries(a));
  return {
    parts: [...bySize.map(({ id }) => id), SHARED_PART],
    async render(part) {
      const unit = layout.get(part);
      if (!unit) {
        const entries = isPackage ? gjsPackage(layout) : flatEntries(layout);
        return { files: [...entries, ...(await sharedFiles(shared, target))], diagnostics: [] };
      }
      const additions = additionsTo(unit.scope).map(({ file }) => file);
      if (options.looseSignals && rootObject(unit.scope)?.namespaceId === part) {
        additions.push(LOOSE_SIGNALS);
      }
      const content = namespaceFile(layout, unit, additions, options.comments ?? true);
      const files = [
        { path: unit.file, content },
        ...(await copied(additions, shared)),
        ...(isPackage ? namespacePackage(unit) : []),
      ];
      return { files, diagnostics: droppedNames(unit.scope) };
    },
  };
}

async function sharedFiles(folder: string, target: GjsTarget): Promise<OutputFile[]> {
  const own = [
    ...ALWAYS.map((name) => `${name}.d.ts`),
    ...sharedAdditions(target).map(({ file }) => file),
  ];
  const files = await copied(own, folder);
  return [
    listing(
      `${folder}/index.d.ts`,
      files.map(({ path }) => path),
    ),
    ...files,
  ];
}

function copied(files: readonly string[], folder: string): Promise<OutputFile[]> {
  return Promise.all(
    files.map(async (file) => ({
      path: `${folder}/${file}`,
      content: await readFile(packageFile('src', 'typings', 'gjs', file), 'utf8'),
    })),
  );
}
