import { checkLibrary } from '../model/check.js';
import { GirdocError, type Diagnostic } from '../model/diagnostics.js';
import { createLibrary, type Library } from '../model/library.js';
import type { Namespace } from '../model/types.js';
import { absentFolders, isIgnored, selectInputs, type SearchOptions } from './find/inputs.js';
import { MAX_DEPTH } from './files/limits.js';
import { notFound } from './find/missing.js';
import { createParser } from './parse-ahead.js';
import { parseGir } from './parse.js';

/** A library, with the warnings that loading it gave. */
export interface Loaded {
  readonly library: Library;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Source {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** The two costly steps of loading, for a caller that can do them on threads or from a cache. */
export interface Importer {
  /** The namespace of a file that need not be read, as it is known and has not changed. */
  recall?(file: string): Namespace | undefined;
  /** Gives a namespace for each source, in order. */
  parse(sources: readonly Source[]): Promise<Namespace[]>;
  check(library: Library): readonly Diagnostic[];
}

export const DIRECT_IMPORTER: Importer = {
  parse: async (sources) => sources.map(({ file, bytes }) => parseGir(bytes, file)),
  check: (library) => checkLibrary(library, MAX_DEPTH),
};

/**
 * Loads namespaces, given by name, glob or path, with all that they include. A file that only a
 * glob selects is passed over, with a warning, if it or one of its includes can't be loaded.
 *
 * @throws GirdocError if any other file is missing or broken, or if none is left.
 */
export async function importLibrary(
  inputs: readonly string[],
  options: SearchOptions = {},
  importer: Importer = DIRECT_IMPORTER,
): Promise<Loaded> {
  const { files, named, available } = selectInputs(inputs, options);
  const fileOf = new Map(available.map(({ id, file }) => [id, file]));
  // A file given by path stands in for any installed file of the same name.
  for (const file of files) fileOf.set(idInName(file), file);
  const parser = createParser(importer, fileOf, named);
  await parser.parseAll(files);

  /** A namespace with all that it includes, apart from what `loaded` has. */
  async function follow(root: Namespace, loaded: Namespaces): Promise<Namespaces> {
    const found = new Map([[root.id, root]]);
    for (const { includes, file: neededBy } of found.values()) {
      for (const { name, version } of includes) {
        const id = `${name}-${version}`;
        const file = fileOf.get(id);
        if (found.has(id) || loaded.has(id)) continue;
        if (!file && isIgnored({ id, name }, options.ignore)) continue;
        if (!file) throw notFound(id, available, { ...options, neededBy });
        const included = await parser.namespaceIn(file);
        if (included.id !== id) throw misnamed(included, id);
        found.set(id, included);
      }
    }
    return found;
  }

  async function gather(): Promise<{ library: Library; passedOver: Diagnostic[] }> {
    const failures = new Map<string, GirdocError>();
    const attempt = async (file: string, step: () => Promise<void>): Promise<void> =>
      step().catch((error: unknown) => {
        if (named.has(file) || !(error instanceof GirdocError)) throw error;
        failures.set(file, error);
      });

    // If two files define one namespace, a file that the user named wins. Next comes a file whose
    // name matches the namespace's id.
    const rank = (file: string): number =>
      named.has(file) ? 0 : parser.idIn(file) === idInName(file) ? 1 : 2;
    const roots: Namespaces = new Map();
    for (const file of files.toSorted((a, b) => rank(a) - rank(b))) {
      await attempt(file, async () => {
        const namespace = await parser.namespaceIn(file);
        const earlier = roots.get(namespace.id);
        if (earlier) throw givenTwice(earlier, namespace);
        roots.set(namespace.id, namespace);
        fileOf.set(namespace.id, file);
      });
    }

    const loaded: Namespaces = new Map();
    const rootIds: string[] = [];
    const inOrder = [...roots.values()].sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file),
    );
    for (const root of inOrder) {
      await attempt(root.file, async () => {
        for (const [id, namespace] of await follow(root, loaded)) loaded.set(id, namespace);
        rootIds.push(root.id);
      });
    }
    const [firstFailure] = failures.values();
    if (firstFailure && rootIds.length === 0) throw firstFailure;
    return {
      library: createLibrary([...loaded.values()], rootIds),
      passedOver: [...failures].map(([file, error]) => passedOver(file, error)),
    };
  }

  for (;;) {
    const { library, passedOver } = await gather();
    try {
      const diagnostics = [...absentFolders(options), ...passedOver, ...importer.check(library)];
      return { library, diagnostics };
    } catch (error) {
      if (files.length === named.size || !parser.condemn(error)) throw error;
    }
  }
}

type Namespaces = Map<string, Namespace>;

function idInName(file: string): string {
  return /([^\\/]*)\.gir$/.exec(file)?.[1] ?? '';
}

function passedOver(file: string, { diagnostic, message }: GirdocError): Diagnostic {
  const isOwnFault = diagnostic.file === file;
  return {
    ...(isOwnFault ? diagnostic : { file, hint: diagnostic.hint }),
    code: 'passed-over',
    message: `passed over: ${isOwnFault ? diagnostic.message : message}`,
  };
}

function givenTwice(earlier: Namespace, { id, file }: Namespace): GirdocError {
  return new GirdocError({
    code: 'duplicate',
    file,
    message: `this file and ${earlier.file} both hold ${id}`,
    hint: 'Pass one of them. To compare the two, use `girdoc diff`.',
  });
}

function misnamed({ id, file }: Namespace, expected: string): GirdocError {
  return new GirdocError({
    code: 'misnamed',
    file,
    message: `the file is included as ${expected}, but it holds ${id}`,
    hint: `Rename it to ${id}.gir, or correct its <namespace>.`,
  });
}
